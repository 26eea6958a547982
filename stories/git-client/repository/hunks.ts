import { displayPath } from './paths';
import { RepositoryError } from './RepositoryError';
import type { DiffLine, DiffTarget, GitPath, Hunk } from './types';

/** A hunk as git writes it. `body` has the lines after the header, each with its line feed. */
export interface RawHunk {
  header: string;
  oldStart: number;
  oldCount: number;
  newStart: number;
  newCount: number;
  body: string;
}

const HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@[^\n]*/;

/** Cuts one file's patch into hunks. */
export function splitHunks(patch: string): RawHunk[] {
  // Not /^/m, which also matches after a carriage return inside a line.
  return patch.split(/(?<=\n)(?=@@ )/).flatMap((text) => {
    const match = HEADER.exec(text);
    if (!match) return [];
    const [header, oldStart, oldCount = 1, newStart, newCount = 1] = match;
    return {
      header,
      oldStart: Number(oldStart),
      oldCount: Number(oldCount),
      newStart: Number(newStart),
      newCount: Number(newCount),
      body: text.slice(header.length + 1),
    };
  });
}

/** The lines of a text, each with its line feed if it has one. */
export function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** One line of a file as a line of a patch. */
export function patchLine(sign: string, line: string): string {
  return sign + line + (line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n');
}

/** A 53-bit hash in hexadecimal: it tells edits apart and is no defence against forgery. */
export function hashText(text: string): string {
  let low = 0x811c9dc5;
  let high = text.length;
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ (high >>> 15) ^ low, 0x5bd1e995);
  }
  return ((high >>> 11) * 2 ** 32 + (low >>> 0)).toString(16).padStart(14, '0');
}

/** Counts lines on the side that is not the index, which staging other hunks does not move. */
function hunkId(hunk: RawHunk, area: DiffTarget['area']): string {
  return `${area === 'unstaged' ? hunk.newStart : hunk.oldStart}-${hashText(hunk.body)}`;
}

/** The hunk that an id names; throws if the file has changed there. */
export function findHunk(
  hunks: RawHunk[],
  area: DiffTarget['area'],
  id: string,
  path: GitPath,
): RawHunk {
  const hunk = hunks.find((candidate) => hunkId(candidate, area) === id);
  if (hunk) return hunk;
  throw new RepositoryError('stale', `${displayPath(path)} has changed since this hunk was shown.`);
}

/** Numbers a hunk's lines. `decode` turns the patch's characters into text. */
export function parseHunk(
  hunk: RawHunk,
  area: DiffTarget['area'],
  decode = (text: string): string => text,
): Hunk {
  let { oldStart, newStart } = hunk;
  const rows = decode(hunk.body).split('\n').slice(0, -1);
  const lines = rows.flatMap((row, at): DiffLine | [] => {
    if (row[0] === '\\') return [];
    const kind = row[0] === '+' ? 'added' : row[0] === '-' ? 'removed' : 'context';
    const ending = rows[at + 1]?.[0] === '\\' ? 'none' : row.endsWith('\r') ? 'crlf' : 'lf';
    return {
      kind,
      text: row.slice(1, ending === 'crlf' ? -1 : undefined),
      ending,
      oldNumber: kind === 'added' ? null : oldStart++,
      newNumber: kind === 'removed' ? null : newStart++,
    };
  });
  return { id: hunkId(hunk, area), header: decode(hunk.header), lines };
}
