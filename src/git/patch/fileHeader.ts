// The lines of a patch that come before a file's hunks.
import { unquotePath } from '../paths/quoting';
import type { FilePatch } from './filePatch';

export type FileHeader = { -readonly [Name in keyof Omit<FilePatch, 'hunks'>]: FilePatch[Name] };

const NO_FILE = '/dev/null';
const withoutPrefix = (path: string): string => path.slice(path.indexOf('/') + 1);

export function newHeader(path = '', more?: Partial<FileHeader>): FileHeader {
  return {
    ...{ path, oldPath: path, status: 'modified', isBinary: false, isCombined: false },
    ...{ oldMode: undefined, newMode: undefined, oldId: undefined, newId: undefined },
    ...more,
  };
}

/** The two paths after `diff --git`, which can have spaces, and any prefixes or none. */
function splitPaths(both: string): [oldPath: string, path: string] {
  const splits = Array.from(both.matchAll(/ /g), ({ index }): [string, string] => [
    unquotePath(both.slice(0, index)),
    unquotePath(both.slice(index + 1)),
  ]);
  const bare = splits.find(([first, second]) => first === second);
  if (bare) return bare;
  const [first, second] = splits.find(([a, b]) => withoutPrefix(a) === withoutPrefix(b)) ??
    splits.find(([, b]) => /^[a-z12]\//.test(b)) ??
    splits[0] ?? [both, both];
  return [withoutPrefix(first), withoutPrefix(second)];
}

/** The header that `line` begins, if it is such a line of git's. */
export function startHeader(line: string): FileHeader | undefined {
  const [, kind, rest] =
    /^(diff --git|diff --cc|diff --combined|\* Unmerged path) (.+)/s.exec(line) ?? [];
  if (!kind) return undefined;
  if (kind[0] === '*') return newHeader(unquotePath(rest!), { status: 'unmerged' });
  if (kind !== 'diff --git') return newHeader(unquotePath(rest!), { isCombined: true });
  const [oldPath, path] = splitPaths(rest!);
  return newHeader(path, { oldPath });
}

/** The header of a patch that has only the lines `---` and `+++`, as from `diff -u`. */
export function plainHeader(oldLine: string, newLine: string): FileHeader {
  let paths = [oldLine, newLine].map((line) => unquotePath(line.slice(4).split('\t')[0]!));
  const status = paths[0] === NO_FILE ? 'added' : paths[1] === NO_FILE ? 'deleted' : 'modified';
  if (paths.every((path, at) => path === NO_FILE || path.startsWith(at ? 'b/' : 'a/')))
    paths = paths.map(withoutPrefix);
  return newHeader(paths[+(status !== 'deleted')], { status });
}

/** Notes what a further line of git's header says. Returns false if it is no such line. */
export function readHeaderLine(header: FileHeader, line: string): boolean {
  const [, name, value = ''] =
    /^((?:old|new|new file|deleted file) mode|(?:rename|copy) (?:from|to)|(?:dis)?similarity index|index|mode|Binary files|GIT binary|---|\+\+\+) (.*)/s.exec(
      line,
    ) ?? [];
  // A combined diff lists a mode or an id for each parent.
  const sides = (text: string): string[] => text.split('..').map((side) => side.split(',')[0]!);
  switch (name) {
    case 'new file mode':
    case 'new mode':
      header.newMode = value;
      if (name === 'new file mode') header.status = 'added';
      break;
    case 'deleted file mode':
    case 'old mode':
      [header.oldMode] = sides(value);
      if (name === 'deleted file mode') header.status = 'deleted';
      break;
    case 'mode':
      [header.oldMode, header.newMode] = sides(value);
      break;
    case 'rename from':
    case 'copy from':
      header.oldPath = unquotePath(value);
      header.status = name === 'copy from' ? 'copied' : 'renamed';
      break;
    case 'rename to':
    case 'copy to':
      header.path = unquotePath(value);
      break;
    case 'index': {
      const [ids, mode] = value.split(' ');
      [header.oldId, header.newId] = sides(ids!).map((id) => (/^0+$/.test(id) ? undefined : id));
      if (mode) header.oldMode = header.newMode = mode;
      break;
    }
    case 'Binary files':
    case 'GIT binary':
      header.isBinary = true;
  }
  return name !== undefined;
}
