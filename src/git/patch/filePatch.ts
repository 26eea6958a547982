/** One line of a hunk. */
export interface PatchLine {
  readonly kind: 'context' | 'added' | 'removed';
  /** What git writes before it: one character, or in a combined diff one for each parent. */
  readonly signs: string;
  /** Without its ending. */
  readonly text: string;
  /** Empty for a last line that has no newline. */
  readonly ending: '\n' | '\r\n' | '';
  /** Its number in the old file, if it is there. In a combined diff, that is the first parent's. */
  readonly oldNumber: number | undefined;
  readonly newNumber: number | undefined;
}

/** Changed lines with their context. */
export interface PatchHunk {
  /** The whole `@@` line. */
  readonly header: string;
  /** The number of its first line in the old file, or without one of the line that would follow. */
  readonly oldStart: number;
  readonly newStart: number;
  readonly lines: readonly PatchLine[];
}

/** The changes to one file. */
export interface FilePatch {
  /** The new path, or that of a deleted file. Empty for hunks that came without a header. */
  readonly path: string;
  /** The same as `path`, except after a rename or a copy. */
  readonly oldPath: string;
  /** A change of type, as from a file to a link, comes as two patches: a deletion and an addition. */
  readonly status: 'modified' | 'added' | 'deleted' | 'renamed' | 'copied' | 'unmerged';
  /** Such as `100644`, where the patch tells it. */
  readonly oldMode: string | undefined;
  readonly newMode: string | undefined;
  /** The blobs' ids, as short as git wrote them. */
  readonly oldId: string | undefined;
  readonly newId: string | undefined;
  readonly isBinary: boolean;
  /** Whether it compares with several parents, as for a merge or a conflict. Git cannot apply such a patch. */
  readonly isCombined: boolean;
  readonly hunks: readonly PatchHunk[];
}

/** A line as it is in its file, apart into its text and its ending. */
export function splitEnding(line: string): Pick<PatchLine, 'text' | 'ending'> {
  const ending = line.endsWith('\r\n') ? '\r\n' : line.endsWith('\n') ? '\n' : '';
  return { text: line.slice(0, line.length - ending.length), ending };
}

/** One side of an `@@` line. Without lines, git names the line before. */
export const rangeText = (start: number, count: number): string =>
  count === 1 ? `${start}` : `${count ? start : start - 1},${count}`;
