import { Text } from '@codemirror/state';
import { readHtml } from '../formats/readHtml';
import { writeHtml } from '../formats/writeHtml';
import { plainTextOf, textOf, type Piece } from './Piece';
import type { QTextCursor } from './QTextCursor';
import type { QTextDocument } from './QTextDocument';

/** Text with its formats, outside any document. */
export class QTextDocumentFragment {
  /** @internal */
  piece: Piece = { text: Text.empty };
  /** @internal What its HTML held that it could not keep. The document that takes it reports this. */
  dropped: readonly string[] = [];
  /** @internal Plain text takes the format of the place where it is inserted. */
  isPlainText = false;

  /** Empty, or a copy of a cursor's selection or of a whole document. */
  constructor(source?: QTextCursor | QTextDocument) {
    if (!source) return;
    if ('blocks' in source) this.piece = source.blocks.slice(0, source.blocks.text.length);
    else if (!source.isNull())
      this.piece = source.document()!.blocks.slice(source.selectionStart(), source.selectionEnd());
  }

  static fromPlainText(text: string): QTextDocumentFragment {
    const piece = { text: textOf(text, 'QTextDocumentFragment.fromPlainText') };
    return Object.assign(new QTextDocumentFragment(), { piece, isPlainText: true });
  }
  static fromHtml(html: string): QTextDocumentFragment {
    return Object.assign(new QTextDocumentFragment(), readHtml(html));
  }

  isEmpty(): boolean {
    return !this.piece.text.length;
  }
  toPlainText(): string {
    return plainTextOf(this.piece.text);
  }
  /** Has U+2029 between blocks, and alters nothing. */
  toRawText(): string {
    return this.piece.text.sliceString(0, undefined, '\u2029');
  }
  toHtml(): string {
    return writeHtml(this.piece);
  }
}
