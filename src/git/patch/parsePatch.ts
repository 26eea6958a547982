import { newHeader, plainHeader, readHeaderLine, startHeader, type FileHeader } from './fileHeader';
import type { FilePatch, PatchHunk, PatchLine } from './filePatch';

const HUNK_HEADER = /^(@{2,}) ((?:-\d+(?:,\d+)? )+\+\d+(?:,\d+)?) \1/;
const COLOR_ESCAPE = '\x1b[';

const problemAt = (at: number, problem: string): SyntaxError =>
  new SyntaxError(`Line ${at + 1} of the patch ${problem}`);

const withoutReturn = (line: string): string => (line.endsWith('\r') ? line.slice(0, -1) : line);

/** The hunk whose header is `rows[first]`, and the number of the row after it. */
function readHunk(rows: readonly string[], first: number): [PatchHunk, number] {
  const header = withoutReturn(rows[first]!);
  const ranges = HUNK_HEADER.exec(header)?.[2]!.split(' ');
  if (!ranges) throw problemAt(first, 'is no header of a hunk, such as "@@ -1,3 +1,4 @@".');
  // For each parent and then for the result: how many lines are still to come.
  const left = ranges.map((range) => Number(range.split(',')[1] ?? 1));
  const parents = ranges.length - 1;
  const startOf = (side: number): number => parseInt(ranges[side]!.slice(1)) + +!left[side];
  const [oldStart, newStart] = [startOf(0), startOf(parents)];
  const lines: PatchLine[] = [];
  let [oldNumber, newNumber, at] = [oldStart, newStart, first + 1];
  for (; left.some((count) => count > 0); at++) {
    if (at >= rows.length) throw problemAt(first, 'begins a hunk that is cut short.');
    // Editors, and `diff.suppressBlankEmpty`, drop the space before an empty line of context.
    const row = withoutReturn(rows[at]!) ? rows[at]! : ' '.repeat(parents) + rows[at];
    const signs = row.slice(0, parents);
    const kind = signs.includes('-') ? 'removed' : signs.includes('+') ? 'added' : 'context';
    const inParent = kind === 'removed' ? '-' : ' ';
    let fits = kind === 'removed' || left[parents]!-- > 0;
    for (let side = 0; side < parents; side++)
      fits &&= signs[side] === inParent ? left[side]!-- > 0 : ' +'.includes(signs[side] ?? '?');
    if (!fits) throw problemAt(at, `does not fit the hunk that begins in line ${first + 1}.`);
    const hasNewline = rows[at + 1]?.[0] !== '\\';
    const ending = !hasNewline ? '' : row.endsWith('\r') ? '\r\n' : '\n';
    lines.push({
      kind,
      signs,
      text: row.slice(parents, ending === '\r\n' ? -1 : undefined),
      ending,
      oldNumber: signs[0] === inParent ? oldNumber++ : undefined,
      newNumber: kind === 'removed' ? undefined : newNumber++,
    });
    if (!hasNewline) at++;
  }
  return [{ header, oldStart, newStart, lines }, at];
}

/**
 * Reads a unified diff of any number of files, as `git diff`, `git show` or `diff -u` writes it. Text around
 * the files, such as a commit's message, is passed over. A damaged hunk throws a `SyntaxError` that names its line.
 */
export function parsePatch(text: string): FilePatch[] {
  if (typeof text !== 'string')
    throw new TypeError('parsePatch() needs a string. For bytes, call textFromBytes() first.');
  const rows = text.split('\n');
  if (!rows.at(-1)) rows.pop();
  const files: { header: FileHeader; hunks: PatchHunk[] }[] = [];
  let place: 'outside' | 'header' | 'hunks' = 'outside';
  for (let at = 0; at < rows.length;) {
    const row = withoutReturn(rows[at]!);
    const started = startHeader(row);
    if (started) {
      files.push({ header: started, hunks: [] });
      place = started.status === 'unmerged' ? 'outside' : 'header';
    } else if (/^@@+ -/.test(row) && (place !== 'outside' || at === 0)) {
      // Web services give the hunks of a file alone.
      if (at === 0) files.push({ header: newHeader(), hunks: [] });
      const [hunk, next] = readHunk(rows, at);
      files.at(-1)!.hunks.push(hunk);
      [place, at] = ['hunks', next];
      continue;
    } else if (place === 'header' && readHeaderLine(files.at(-1)!.header, row)) {
      // The header goes on.
    } else if (row.startsWith('--- ') && rows[at + 1]?.startsWith('+++ ')) {
      files.push({ header: plainHeader(row, withoutReturn(rows[at + 1]!)), hunks: [] });
      place = 'header';
    } else if (place === 'hunks' && rows[at - 1] && /^[-+]/.test(row) && !/^-- ?$/.test(row)) {
      throw problemAt(at, 'is one more than its hunk has room for.');
    } else if (row.startsWith(COLOR_ESCAPE)) {
      throw problemAt(at, 'has colour codes. Ask git for --no-color.');
    } else if (row || place === 'header') place = 'outside';
    at++;
  }
  return files.map(({ header, hunks }) => ({ ...header, hunks }));
}
