import { QAbstractListModel, Qt, type QModelIndex } from 'react-qwidgets';
import type { DiffLine, Hunk } from '../repository';

/** A hunk's header, or one of its lines. */
export interface DiffRow {
  readonly key: string;
  readonly hunk: Hunk;
  /** Counted from 1. */
  readonly hunkNumber: number;
  readonly line?: DiffLine;
  readonly text: string;
}

const TAB = '    ';
// A minified file can have lines of megabytes, which no one reads and which are slow to lay out.
const LONGEST_LINE = 2000;

function shownText({ text, ending }: DiffLine): string {
  const shown =
    text.length > LONGEST_LINE
      ? `${text.slice(0, LONGEST_LINE)}… (${text.length} characters)`
      : text;
  return shown.replaceAll('\t', TAB) + (ending === 'none' ? ' (no line break at the end)' : '');
}

/** The rows of one file's diff. */
export class DiffModel extends QAbstractListModel {
  /** In characters. */
  widestText = 0;
  largestNumber = 0;
  private rows: DiffRow[] = [];

  setHunks(hunks: readonly Hunk[]): void {
    this.beginResetModel();
    this.rows = hunks.flatMap((hunk, at) => [
      { key: hunk.id, hunk, hunkNumber: at + 1, text: hunk.header },
      ...hunk.lines.map((line, row) => ({
        key: `${hunk.id}:${row}`,
        hunk,
        hunkNumber: at + 1,
        line,
        text: shownText(line),
      })),
    ]);
    this.widestText = this.rows.reduce((widest, { text }) => Math.max(widest, text.length), 0);
    this.largestNumber = this.rows.reduce(
      (largest, { line }) => Math.max(largest, line?.oldNumber ?? 0, line?.newNumber ?? 0),
      0,
    );
    this.endResetModel();
  }

  rowAt(index: QModelIndex): DiffRow {
    return this.rows[index.row()]!;
  }

  rowCount(parent?: QModelIndex): number {
    return parent?.isValid() ? 0 : this.rows.length;
  }

  override itemKey(index: QModelIndex): string {
    return this.rowAt(index).key;
  }

  data(index: QModelIndex, role = Qt.DisplayRole): unknown {
    const { text, line } = this.rowAt(index);
    if (role === Qt.DisplayRole) return text;
    if (role !== Qt.AccessibleTextRole || !line) return undefined;
    return `${line.kind === 'context' ? 'Line' : `${line.kind} line`} ${line.newNumber ?? line.oldNumber}: ${text}`;
  }
}
