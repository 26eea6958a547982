import type { Commit, Ref } from './types';

const KINDS: Record<string, Ref['kind']> = { heads: 'branch', remotes: 'remote' };

/** Describes the ref of a full name. */
export function makeRef(fullName: string, commit: string, current: boolean): Ref {
  const [, folder = '', ...name] = fullName.split('/');
  return { fullName, name: name.join('/'), kind: KINDS[folder] ?? 'tag', commit, current };
}

/** Gives each commit the refs that point at it. */
export function withRefs(commits: Commit[], refs: Ref[]): Commit[] {
  const byId = new Map(commits.map((commit) => [commit.id, commit]));
  for (const ref of refs) {
    const commit = byId.get(ref.commit);
    if (commit) (commit.refs ??= []).push(ref);
  }
  return commits;
}
