import type { FilePatch, PatchLine } from '../patch/filePatch';
import { patchOfLines } from '../patch/patchOfLines';
import type { Row, ShownFile } from './diffRows';

/** What the user has asked a `DiffView` to act on. */
export interface DiffActionDetails {
  /** Whether it was a hunk's button, or the lines at the caret or the selection. */
  readonly scope: 'hunk' | 'lines';
  readonly files: readonly FilePatch[];
  /** The number of added and removed lines that were chosen. */
  readonly lineCount: number;
}

/** Gets a patch that `git apply` takes as it is, without `--reverse`. */
export type DiffActionHandler = (patch: string, details: DiffActionDetails) => void;

export type ActionName = 'stage' | 'unstage' | 'discard';
export type ChosenLines = ReadonlyMap<ShownFile, ReadonlySet<PatchLine>>;

export const isActionable = (row: Row | undefined): boolean =>
  !!row?.change && row.section.file.isActionable;

/** The changed lines of these rows, on both sides. */
export function linesOfRows(rows: readonly Row[]): ChosenLines {
  const chosen = new Map<ShownFile, Set<PatchLine>>();
  for (const row of rows.filter(isActionable)) {
    const { file } = row.section;
    if (!chosen.has(file)) chosen.set(file, new Set());
    for (const line of [row.old, row.new]) if (line) chosen.get(file)!.add(line);
  }
  return chosen;
}

export function runAction(
  handler: DiffActionHandler,
  name: ActionName,
  scope: DiffActionDetails['scope'],
  chosen: ChosenLines,
): void {
  const options = { reverse: name !== 'stage' };
  let [patch, lineCount] = ['', 0];
  for (const [file, lines] of chosen) {
    patch += patchOfLines(file.patch, (line) => lines.has(line), options);
    lineCount += lines.size;
  }
  if (patch)
    handler(patch, { scope, lineCount, files: [...chosen.keys()].map((file) => file.patch) });
}
