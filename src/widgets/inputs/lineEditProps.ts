import type { InputHTMLAttributes, ReactNode, RefObject } from 'react';
import type { Enum } from '../../core/enumeration';
import type { QMargins } from '../../core/QMargins';
import type { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { Signal } from '../../core/Signal';
import type { QWidgetHandle } from '../base/handle';
import type { WidgetProps } from '../base/props';
import type { ButtonAction } from '../buttons/defaultAction';
import type { ControlProps } from './text/controlProps';
import type { EditingSlots } from './text/selection';
import type { QValidator } from './validators/QValidator';

/** The methods on the `ref` of a `QLineEdit`. */
export interface QLineEditHandle extends QWidgetHandle, EditingSlots {
  text(): string;
  /** The text as it is shown: with an input mask's blanks, or as a password's dots. */
  displayText(): string;
  /** Sets the text without validating it, and puts the cursor at its end. */
  setText(text: string): void;
  clear(): void;
  /** Replaces the selection, if the validator lets it. */
  insert(text: string): void;
  /** Whether the text satisfies the validator and the input mask. */
  hasAcceptableInput(): boolean;
  /** Whether the user has changed the text since `setText` or `setModified(false)`. */
  isModified(): boolean;
  setModified(isModified: boolean): void;
  cursorPosition(): number;
  setCursorPosition(position: number): void;
  /** Moves the cursor to the start; with `mark`, it selects on the way. */
  home(mark: boolean): void;
  /** Moves the cursor to the end; with `mark`, it selects on the way. */
  end(mark: boolean): void;
  /** A negative `length` selects backwards. */
  setSelection(start: number, length: number): void;
  deselect(): void;
  hasSelectedText(): boolean;
  selectedText(): string;
  /** -1 if nothing is selected. */
  selectionStart(): number;
  /** -1 if nothing is selected. */
  selectionEnd(): number;
  selectionLength(): number;
}

/** What a completer gets from the line edit that it serves. The members keep their identity. */
export interface CompleterHost {
  readonly lineEdit: QLineEditHandle;
  readonly inputRef: RefObject<HTMLInputElement | null>;
  /** Emitted after each edit by the user. `isInsertion` is false after a deletion. */
  readonly edited: Signal<[text: string, isInsertion: boolean]>;
}

/** What the `completer` prop takes: a `QCompleter`. */
export interface LineEditCompleter {
  complete(): void;
  /**
   * The completer's popup and behaviour, which the line edit renders as its child.
   * @internal
   */
  renderFor(host: CompleterHost): ReactNode;
}

/** An action in a line edit. */
export interface LineEditAction {
  /** From `useAction`, or the `ref` of a `QAction`. */
  action: ButtonAction | null;
  /** `QLineEdit.LeadingPosition` or `TrailingPosition`. The first at each end is the outermost. */
  position: Enum<'ActionPosition'>;
}

/** The props of `QLineEdit`. */
export interface QLineEditProps
  extends WidgetProps<QLineEditHandle>, ControlProps<InputHTMLAttributes<HTMLInputElement>> {
  /** The text; controlled. */
  text?: string;
  /**
   * The first text.
   * @default ''
   */
  defaultText?: string;
  /**
   * Shown while there is no text.
   * @default ''
   */
  placeholderText?: string;
  /**
   * How the text is shown.
   * @default QLineEdit.Normal
   */
  echoMode?: Enum<'EchoMode'>;
  /**
   * The text can be selected and copied, but not edited.
   * @default false
   */
  readOnly?: boolean;
  /**
   * Longer text is cut off.
   * @default 32767
   */
  maxLength?: number;
  /**
   * Where the text is within the frame.
   * @default Qt.AlignLeft | Qt.AlignVCenter
   */
  alignment?: Qt.Alignment;
  /**
   * Draws the frame.
   * @default true
   */
  frame?: boolean;
  /** Free room around the text, inside the frame. */
  textMargins?: Const<QMargins>;
  /**
   * Shows a button that clears the text, while there is any.
   * @default false
   */
  clearButtonEnabled?: boolean;
  /**
   * The clear button's name for screen readers. Not in Qt.
   * @default 'Clear text'
   */
  clearButtonLabel?: string;
  /**
   * A pattern in Qt's notation that the text is typed into, such as `000.000.000.000;_`.
   * @default ''
   */
  inputMask?: string;
  /** Refuses edits that make the text invalid, and holds back the signals of finishing until it is acceptable. */
  validator?: QValidator;
  /**
   * What the browser says when a form is not submitted because of the validator or the input mask. Not in Qt.
   * @default 'Enter a complete and valid value.'
   */
  validationMessage?: string;
  /** Icons at either end that trigger actions, as Qt's `addAction` adds them. Tab stops at those that have a text. */
  actions?: readonly LineEditAction[];
  /** Offers completions while the user types. */
  completer?: LineEditCompleter;
  /** Called when the text changes, by the user or by a slot. */
  onTextChanged?: (text: string) => void;
  /** Called when the user changes the text. */
  onTextEdited?: (text: string) => void;
  /** Called on Enter, if the text is acceptable. */
  onReturnPressed?: () => void;
  /** Called on Enter, and when the focus leaves after a change, if the text is acceptable. */
  onEditingFinished?: () => void;
  /** Called when an edit is refused. */
  onInputRejected?: () => void;
  /** Called when the selection changes. */
  onSelectionChanged?: () => void;
  /** Called when the cursor moves. */
  onCursorPositionChanged?: (oldPosition: number, newPosition: number) => void;
}
