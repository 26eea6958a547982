import type { Ref } from './types';

const KINDS: Record<string, Ref['kind']> = { heads: 'branch', remotes: 'remote' };

/** Describes the ref of a full name. */
export function makeRef(fullName: string, commit: string, current: boolean): Ref {
  const [, folder = '', ...name] = fullName.split('/');
  return { fullName, name: name.join('/'), kind: KINDS[folder] ?? 'tag', commit, current };
}
