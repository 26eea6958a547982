import type { HTMLAttributes, Key, MouseEvent, ReactNode, TextareaHTMLAttributes } from 'react';
import type { ColorLike } from '../../core/QColor';
import type { QPalette } from '../../core/QPalette';
import type { QPoint } from '../../core/QPoint';
import type { QRect } from '../../core/QRect';
import type { Const } from '../../core/readOnly';
import type { QStylePainter } from '../../style/QStylePainter';
import type { QTextBrowserProps } from '../../widgets/inputs/QTextEdit';
import type { TextEditorProps } from '../../widgets/inputs/textEdit/textEditProps';
import type { QTextEditHandle } from '../../widgets/inputs/textEdit/useTextEdit';
import type { QTextBlock } from '../document/QTextBlock';
import type { QTextCursor } from '../document/QTextCursor';
import type { QTextDocument } from '../document/QTextDocument';
import type { QTextCharFormat } from '../formats/QTextCharFormat';
import type { FormatRange } from '../formats/runs';
import type { QTextOption } from '../../painting/QTextOption';

/**
 * A format that one view lays over a cursor's selection. With the property `QTextFormat.FullWidthSelection`,
 * its background fills the width of each block whose end is selected, or without a selection of the cursor's.
 */
export interface ExtraSelection {
  readonly cursor: QTextCursor;
  readonly format: Const<QTextCharFormat>;
}

/** What one view adds to a block as it draws it. None of it is part of the document, or of a copy. */
export interface BlockDecoration {
  /** Fills the block's width, over its own background and under the extra selections. */
  readonly background?: ColorLike | undefined;
  /** Over the document's formats and the highlighters'. They may overlap. */
  readonly formats?: readonly FormatRange[] | undefined;
  /** A few faint words after the text. */
  readonly note?: string | undefined;
  /** Pixels of room under the text, in place of the block's bottom margin. They count as its height. */
  readonly spaceBelow?: number | undefined;
}

/** A strip before the text, which scrolls up and down with it, and stays in place when that scrolls sideways. */
export interface Gutter {
  /** A function is asked again whenever the gutter is painted. */
  readonly width: number | ((edit: DocumentEditHandle) => number);
  /**
   * Paints all of `rect`, as a `paintEvent` does. `rect` reaches somewhat beyond what shows, and during the call
   * `firstVisibleBlock()` and `contentOffset()` answer for it. A `CE_PushButton` that `edit.style()` draws is a real button.
   */
  paint?(painter: QStylePainter, rect: QRect, edit: DocumentEditHandle): void;
  /** Called after `paint` for each block that is not hidden, with the part of the gutter beside its text. */
  paintBlock?(
    painter: QStylePainter,
    rect: QRect,
    block: QTextBlock,
    edit: DocumentEditHandle,
  ): void;
  /** Called for a click beside a block, unless that is on a button. */
  onClicked?(block: QTextBlock, event: MouseEvent<HTMLElement>): void;
  /** More attributes for the gutter's element, such as a `className` or pointer handlers. */
  readonly elementProps?: HTMLAttributes<HTMLElement>;
}

/** React content between two blocks, as wide as the viewport. It is mounted only while it is near what shows. */
export interface BlockNode {
  /** Needed to keep its state while others come or go. By default, its index. */
  readonly key?: Key;
  /** A block, which it follows through edits, or a block's number. It is hidden with that block. */
  readonly block: QTextBlock | number;
  /** @default 'above' */
  readonly placement?: 'above' | 'below';
  /** Its exact height. Without one it is measured, and taken for a line until then. */
  readonly height?: number;
  /**
   * Makes it reach across the gutters too.
   * @default false
   */
  readonly coversGutters?: boolean;
  readonly node: ReactNode;
}

/** The methods on the `ref` of an editor that has a `document`. Points and rectangles are in the viewport, which begins after the gutters. */
export interface DocumentEditHandle extends QTextEditHandle {
  document(): QTextDocument;
  blockCount(): number;
  /** The document as HTML. */
  toHtml(): string;
  /** Adds a block at the end. If the end was showing, it still is. */
  appendPlainText(text: string): void;
  appendHtml(html: string): void;
  insertHtml(html: string): void;

  /** A copy. Hand it to `setTextCursor` to make its moves count. */
  textCursor(): QTextCursor;
  /** Like `moveCursor` and `find`, it scrolls to the cursor. */
  setTextCursor(cursor: QTextCursor): void;
  moveCursor(operation: QTextCursor.MoveOperation, mode?: QTextCursor.MoveMode): void;
  ensureCursorVisible(): void;
  centerCursor(): void;
  /** Selects the next match, and returns whether there is one. */
  find(sought: string | RegExp, flags?: QTextDocument.FindFlags): boolean;
  /** Opens the find bar, as Ctrl+F does. Not in Qt. */
  showFindBar(): void;

  currentCharFormat(): QTextCharFormat;
  /** Formats the selection, or without one what is typed next. */
  setCurrentCharFormat(format: Const<QTextCharFormat>): void;
  mergeCurrentCharFormat(format: Const<QTextCharFormat>): void;
  extraSelections(): ExtraSelection[];
  /** They last until the next call, or until the prop `extraSelections` or the document changes. */
  setExtraSelections(selections: readonly ExtraSelection[]): void;

  cursorForPosition(point: Const<QPoint>): QTextCursor;
  /** Far from what shows, it is an estimate. */
  cursorRect(cursor?: QTextCursor): QRect;
  /** The `href` of the link at a point, or ''. */
  anchorAt(point: Const<QPoint>): string;
  firstVisibleBlock(): QTextBlock;
  /** Where a block's text is in the contents. Translate it by `contentOffset()` for the viewport. */
  blockBoundingGeometry(block: QTextBlock): QRect;
  /** At 0, 0, and as high as the step to the next block's text, so that heights add up also with nodes between them. */
  blockBoundingRect(block: QTextBlock): QRect;
  contentOffset(): QPoint;
}

/** The props of a `QPlainTextEdit`, a `QTextEdit` or a `QTextBrowser` that has a `document`. */
export interface DocumentEditProps
  extends
    Omit<
      TextEditorProps<DocumentEditHandle>,
      'document' | 'plainText' | 'defaultPlainText' | 'inputProps'
    >,
    Pick<
      QTextBrowserProps,
      'openLinks' | 'openExternalLinks' | 'onAnchorClicked' | 'onHighlighted' | 'onHtmlChanged'
    > {
  /** What it shows and edits. Several editors can share one, each with its own cursor. */
  document: QTextDocument;
  /** More attributes for the element that takes the focus. `id`, `form` and `required` work as on a `<textarea>`. */
  inputProps?: Omit<
    HTMLAttributes<HTMLElement>,
    'children' | 'dangerouslySetInnerHTML' | 'defaultValue'
  > &
    Pick<TextareaHTMLAttributes<HTMLElement>, 'form' | 'required'>;
  /**
   * Sets the document's `maximumBlockCount`, which turns undo off. 0 is no limit.
   * @default 0
   */
  maximumBlockCount?: number;
  /**
   * Where a line breaks, if `lineWrapMode` lets it.
   * @default QTextOption.WrapAtWordBoundaryOrAnywhere
   */
  wordWrapMode?: QTextOption.WrapMode;
  /** Whether pasted and dropped text keeps its formats. True by default, except in a `QPlainTextEdit`. */
  acceptRichText?: boolean;
  /** Formats over the text, in this view alone. A later one covers an earlier one. */
  extraSelections?: readonly ExtraSelection[];
  /**
   * Asked for each block as it is drawn, so a long document costs no more than a short one. Give another function
   * when the answers change. It must not edit the document or call the editor. Not in Qt.
   */
  decorateBlock?: (block: QTextBlock, palette: Const<QPalette>) => BlockDecoration | undefined;
  /** From the outside in. They are painted again after each render, edit and move of the cursor, and by `update()`. Not in Qt. */
  gutters?: readonly Gutter[];
  /** React content between lines. Not in Qt. */
  blockNodes?: readonly BlockNode[];
  /**
   * Whether Ctrl+F opens a bar that searches the document. The browser's own search sees only what shows. Not in Qt.
   * @default true
   */
  findBar?: boolean;
  /** The find bar's words, for another language. Not in Qt. */
  findBarLabels?: Partial<
    Record<
      | 'find'
      | 'previous'
      | 'next'
      | 'matchCase'
      | 'wholeWords'
      | 'regExp'
      | 'close'
      | 'noMatch'
      | 'invalid',
      string
    >
  >;
  /** Gives what is copied, cut or dragged in place of the selection: a text, or texts by MIME type. */
  createMimeDataFromSelection?: (cursor: QTextCursor) => string | Readonly<Record<string, string>>;
  /** Sees what is pasted or dropped first. Return true if you have dealt with it. */
  insertFromMimeData?: (data: DataTransfer) => boolean;
  /** Called when the number of blocks changes. */
  onBlockCountChanged?: (count: number) => void;
  /** Called when the document's `isModified()` changes. */
  onModificationChanged?: (isModified: boolean) => void;
  /** Called when undo becomes possible or impossible. */
  onUndoAvailable?: (isAvailable: boolean) => void;
  /** Called when redo becomes possible or impossible. */
  onRedoAvailable?: (isAvailable: boolean) => void;
  /** Called when a selection comes or goes. */
  onCopyAvailable?: (isAvailable: boolean) => void;
  /** Called when the format at the cursor changes. */
  onCurrentCharFormatChanged?: (format: QTextCharFormat) => void;
  /** Called after the view has scrolled by `dy`, or its text or geometry has changed. `rect` is the viewport's. */
  onUpdateRequest?: (rect: QRect, dy: number) => void;
}
