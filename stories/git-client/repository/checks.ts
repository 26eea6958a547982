// What the server and the sample both refuse.
import { RepositoryError } from './RepositoryError';
import type { FileDiff, GitPath } from './types';

/** Throws if a file has changed since its diff was shown: git would look for the lines elsewhere. */
export function checkVersion(diff: FileDiff, version: string, path: GitPath): void {
  if (diff.version !== version)
    throw new RepositoryError('stale', `${path} has changed since these lines were shown.`);
  if (!diff.isDivisible) throw new RepositoryError('invalid', `${path} can only be moved whole.`);
}

/** Throws if one of these texts still has the markers of a conflict. */
export function checkMarkers(files: [path: GitPath, text: string][]): void {
  const marked = files.filter(([, text]) => /^(<{7,}|>{7,})( |\r?$)/m.test(text));
  const paths = marked.map(([path]) => path).join('\n');
  if (paths) throw new RepositoryError('markers', `Conflict markers are still in:\n${paths}`);
}
