// What a diff view shows, from the top: rows of text, and banners between them.
import type { FilePatch, PatchHunk, PatchLine } from '../patch/filePatch';
import { isApplicable } from '../patch/patchOfLines';
import { fileParts, type FileParts, type Gap } from './fileParts';

/** What a pane shows of each row. */
export type Side = 'old' | 'new' | 'both';

export interface ShownFile extends FileParts {
  readonly patch: FilePatch;
  /** The same in a later patch of the same paths. */
  readonly key: string;
  /** Whether its lines can be staged, unstaged or discarded. */
  readonly isActionable: boolean;
}

/** Removed lines, and the added ones that follow. */
export interface Change {
  readonly removed: PatchLine[];
  readonly added: PatchLine[];
}

/** Rows that follow each other in a file, with nothing folded between them. */
export interface Section {
  readonly file: ShownFile;
  readonly first: number;
  end: number;
}

/** A line of context is on both sides. */
export interface Row {
  readonly old: PatchLine | undefined;
  readonly new: PatchLine | undefined;
  readonly change: Change | undefined;
  readonly section: Section;
}

/** The lines of a gap that are not shown, and from which of its ends more can be. */
export interface Fold extends Pick<Gap, 'first' | 'end'> {
  readonly opensDown: boolean;
  readonly opensUp: boolean;
}

export type Banner = { readonly key: string; readonly row: number; readonly file: ShownFile } & (
  | { readonly kind: 'file' | 'notice' }
  | { readonly kind: 'hunk'; readonly hunk?: PatchHunk; readonly fold?: Fold }
);

export interface DiffRows {
  readonly rows: readonly Row[];
  /** Each is above its row, which can be the one after the last. */
  readonly banners: readonly Banner[];
  /** The first changed row of each hunk. */
  readonly stops: readonly number[];
}

/** What the user has unfolded of a file. */
export interface Unfolded {
  /** By the numbers of new lines. */
  readonly ranges: readonly (readonly [first: number, end: number])[];
  /** All lines of the new file, once they are loaded. */
  readonly text?: readonly Pick<PatchLine, 'text' | 'ending'>[] | undefined;
}

export interface RowOptions {
  readonly sideBySide: boolean;
  readonly canLoad: boolean;
  readonly unfolded: ReadonlyMap<string, Unfolded>;
}

export const lineOf = (row: Row | undefined, side: Side): PatchLine | undefined =>
  side === 'both' ? (row?.new ?? row?.old) : row?.[side];

export function shownFiles(patches: readonly FilePatch[], context: number): ShownFile[] {
  const counts = new Map<string, number>();
  return patches.map((patch, at) => {
    const { path } = patch;
    counts.set(path, (counts.get(path) ?? 0) + 1);
    // Half of a change of type does not apply.
    const isHalf = [patches[at - 1], patches[at + 1]].some((other) => other?.path === path);
    const isActionable = isApplicable(patch) && !isHalf;
    return {
      ...fileParts(patch, context),
      patch,
      key: `${counts.get(path)} ${path}`,
      isActionable,
    };
  });
}

/** Whether `text` is the new file of `patch`, as far as that can tell. */
export const textFits = (patch: FilePatch, text: NonNullable<Unfolded['text']>): boolean =>
  patch.hunks.every(({ lines }) =>
    lines.every((line) => !line.newNumber || text[line.newNumber - 1]?.text === line.text),
  );

/** Whether there is something to say of a file beside its lines. */
const hasNotice = ({ hunks, path, oldPath, oldMode, newMode }: FilePatch): boolean =>
  !hunks.length || path !== oldPath || (!!oldMode && !!newMode && oldMode !== newMode);

/** The unfolded lines at the top and at the bottom of a gap, and what stays folded between them. */
function openGap(
  file: ShownFile,
  gap: Gap,
  { ranges, text }: Unfolded,
  canLoad: boolean,
): [top: PatchLine[], fold: Fold | undefined, bottom: PatchLine[]] {
  let [first, end] = [gap.first, Math.min(gap.end, text ? text.length + 1 : Infinity)];
  const { shift } = gap;
  const [isFirst, isLast] = [gap === file.gaps[0], gap === file.gaps.at(-1)];
  const lineAt = (newNumber: number): PatchLine | undefined => {
    if (first >= end || !ranges.some(([from, to]) => from <= newNumber && newNumber < to)) return;
    const line = text?.[newNumber - 1];
    return (
      file.known.get(newNumber) ??
      (line && { ...line, kind: 'context', signs: ' ', oldNumber: newNumber + shift, newNumber })
    );
  };
  const [top, bottom]: [PatchLine[], PatchLine[]] = [[], []];
  for (let line; (line = lineAt(first)); first++) top.push(line);
  for (let line; (line = lineAt(end - 1)); end--) bottom.push(line);
  const opensDown = !isFirst && (canLoad || file.known.has(first));
  const opensUp = !isLast && (canLoad || file.known.has(end - 1));
  return [top, first < end ? { first, end, opensDown, opensUp } : undefined, bottom.reverse()];
}

export function diffRows(files: readonly ShownFile[], options: RowOptions): DiffRows {
  const [rows, banners, stops]: [Row[], Banner[], number[]] = [[], [], []];
  let section: Section;

  function add(old: PatchLine | undefined, next: PatchLine | undefined, change?: Change): void {
    section.end = rows.push({ old, new: next, change, section });
  }
  function addLines(lines: readonly PatchLine[]): void {
    for (let at = 0; at < lines.length;) {
      if (lines[at]!.kind === 'context') {
        add(lines[at], lines[at++]);
        continue;
      }
      const change: Change = { removed: [], added: [] };
      const { removed, added } = change;
      while (lines[at]?.kind === 'removed') removed.push(lines[at++]!);
      while (lines[at]?.kind === 'added') added.push(lines[at++]!);
      if (options.sideBySide) {
        for (let n = 0; n < Math.max(removed.length, added.length); n++)
          add(removed[n], added[n], change);
      } else {
        for (const line of removed) add(line, undefined, change);
        for (const line of added) add(undefined, line, change);
      }
    }
  }

  for (const file of files) {
    const { patch } = file;
    const place = (name: string | number) => ({
      key: `${name} ${file.key}`,
      row: rows.length,
      file,
    });
    const startSection = () => (section = { file, first: rows.length, end: rows.length });
    const { ranges = [], text } = options.unfolded.get(file.key) ?? {};
    const unfolded = { ranges, text: text && textFits(patch, text) ? text : undefined };
    if (files.length > 1) banners.push({ kind: 'file', ...place('file') });
    if (hasNotice(patch)) banners.push({ kind: 'notice', ...place('notice') });
    startSection();
    file.gaps.forEach((gap, at) => {
      const hunk = file.hunks[at];
      const [top, fold, bottom] = openGap(file, gap, unfolded, options.canLoad);
      addLines(top);
      if (hunk || fold?.opensDown) banners.push({ kind: 'hunk', hunk, fold, ...place(at) });
      if (fold) startSection();
      addLines(bottom);
      if (!hunk) return;
      stops.push(
        rows.length +
          Math.max(
            0,
            hunk.lines.findIndex(({ kind }) => kind !== 'context'),
          ),
      );
      addLines(hunk.lines);
    });
  }
  return { rows, banners, stops };
}
