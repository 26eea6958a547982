import type { Extension } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { QTextDocument } from '../document/QTextDocument';
import type { Properties } from '../formats/Properties';
import type { Runs } from '../formats/runs';

export type AddFormat = (from: number, to: number, format: Properties) => void;

/** A highlighter, as a document and its views see it. */
export interface Highlighter {
  /** What each view needs for it. */
  readonly extension?: Extension;
  /** Gives the formats from position `from` to `to` that can be had within a frame. */
  show(view: EditorView, from: number, to: number, add: AddFormat): void;
  /** The formats of a block, however long that takes. */
  runsOf(block: number): Runs;
  /** Makes a block's state or data current, however long that takes. */
  reach?(block: number, wanted: 'state' | 'data'): void;
  /** Called when an edit is complete. */
  settle?(): void;
}

export function checkDocument(document: QTextDocument | null, owner: string): void {
  if (document !== null && !document?.blocks)
    throw new TypeError(
      `A ${owner} needs a QTextDocument or null. For an editor, give it the editor's document.`,
    );
}
