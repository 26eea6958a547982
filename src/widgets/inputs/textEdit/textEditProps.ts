import type { TextareaHTMLAttributes } from 'react';
import type { Enum } from '../../../core/enumeration';
import type { Qt } from '../../../core/Qt';
import type { WidgetProps } from '../../base/props';
import type { QAbstractScrollAreaHandle, QAbstractScrollAreaProps } from '../../frames/scrollArea';
import type { ControlProps } from '../text/controlProps';
import type { EditingSlots } from '../text/selection';

/** The methods that `QPlainTextEdit` and `QTextEdit` share. */
export interface TextEditorHandle extends QAbstractScrollAreaHandle, EditingSlots {
  toPlainText(): string;
  setPlainText(text: string): void;
  /** Replaces the selection. */
  insertPlainText(text: string): void;
  clear(): void;
}

/** The props that `QPlainTextEdit` and `QTextEdit` share. */
export interface TextEditorProps<Handle>
  extends
    WidgetProps<Handle>,
    QAbstractScrollAreaProps,
    ControlProps<TextareaHTMLAttributes<HTMLTextAreaElement>> {
  /**
   * A `QTextDocument` from `react-qwidgets/text`, to show and edit in place of a text of the editor's own.
   * With one, the props are that entry's `DocumentEditProps`, and the `ref` is a `DocumentEditHandle`.
   */
  document?: undefined;
  /** The text; controlled. */
  plainText?: string;
  /**
   * The first text.
   * @default ''
   */
  defaultPlainText?: string;
  /**
   * Shown while there is no text.
   * @default ''
   */
  placeholderText?: string;
  /**
   * The text can be selected and copied, but not edited.
   * @default false
   */
  readOnly?: boolean;
  /**
   * `NoWrap` or `WidgetWidth`.
   * @default WidgetWidth
   */
  lineWrapMode?: Enum<'LineWrapMode'>;
  /**
   * Makes Tab move the focus. If not, it types a tab, and moves the focus only straight after Escape.
   * @default false
   */
  tabChangesFocus?: boolean;
  /**
   * The pixels between tab stops.
   * @default 80
   */
  tabStopDistance?: number;
  /** What the user may do with the text. Without `Qt.TextEditable`, it is read-only. Everything, unless given. */
  textInteractionFlags?: Qt.TextInteractionFlags;
  /**
   * Lets edits be undone. With a `document`, it sets the document's.
   * @default true
   */
  undoRedoEnabled?: boolean;
  /** Called with the plain text when the text changes. */
  onTextChanged?: (text: string) => void;
  /** Called when the selection in the plain text changes. */
  onSelectionChanged?: () => void;
  /** Called when the cursor moves. */
  onCursorPositionChanged?: (oldPosition: number, newPosition: number) => void;
}
