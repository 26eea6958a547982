import { useMemo, useRef, useState, type InputHTMLAttributes } from 'react';
import { Signal } from '../../core/Signal';
import { useControlled } from '../base/hooks';
import type { Widget } from '../base/useWidget';
import type { CompleterHost, QLineEditHandle, QLineEditProps } from './lineEditProps';
import type { QWidgetHandle } from '../base/handle';
import { onFormReset } from '../base/onFormReset';
import { applyEdit, caretAt, type Edit, type TextState } from './text/edits';
import { InputMask } from './text/InputMask';
import { cursorOf, editingSlots, select, stateOf } from './text/selection';
import { isComposing, useLineInput, type LineInput } from './text/useLineInput';
import { useSelectionSignals } from './text/useSelectionSignals';
import { inLocale, QValidator, verdictOf } from './validators/QValidator';

type Props = QLineEditProps & { defaultText: string; maxLength: number; inputMask: string };

interface LineEditing {
  readonly text: string;
  /** The text with the mask's blanks. */
  readonly display: string;
  readonly isAcceptable: boolean;
  /** Whether nothing is typed, though a mask may show its separators. */
  readonly isBlank: boolean;
  readonly input: LineInput;
  readonly handlers: InputHTMLAttributes<HTMLInputElement>;
  readonly edited: CompleterHost['edited'];
  readonly methods: Omit<QLineEditHandle, keyof QWidgetHandle | 'displayText'>;
  /** Empties the text as the user's own edit. */
  clearByUser(): void;
}

/** The text of a line edit: its mask, validation, signals and slots. */
export function useLineEditing(widget: Widget, props: Props): LineEditing {
  const { maxLength, inputMask, defaultText } = props;
  const validator = inLocale(props.validator, widget.environment.locale);
  const mask = useMemo(() => (inputMask ? new InputMask(inputMask) : undefined), [inputMask]);
  const [given, setGiven, readGiven] = useControlled(props.text, defaultText, props.onTextChanged);
  // The text alone does not tell where a mask's blanks are.
  const [typedDisplay, setTypedDisplay] = useState<{ mask: InputMask; display: string }>();
  const [edited] = useState<CompleterHost['edited']>(() => new Signal());
  const changes = useRef({ isModified: false, isUnfinished: false }).current;

  const textOf = (display: string): string => mask?.strip(display) ?? display;
  function displayOf(text: string): string {
    if (!mask) return text.slice(0, maxLength).replace(/[\r\n]/g, ' ');
    const typed = typedDisplay?.mask === mask ? typedDisplay.display : undefined;
    return typed !== undefined && textOf(typed) === text ? typed : mask.display(text);
  }
  const accepts = (display: string): boolean =>
    verdictOf(validator, display)[0] === QValidator.Acceptable &&
    (mask?.isComplete(display) ?? true);
  const display = displayOf(String(given ?? ''));

  function review(edit: Edit): TextState | undefined {
    const room = Math.max(0, maxLength - edit.before.length + edit.end - edit.start);
    const result =
      mask?.apply(edit) ?? applyEdit({ ...edit, inserted: edit.inserted.slice(0, room) });
    const hasNoEffect = result.text === edit.before && result.start === edit.start;
    if (hasNoEffect && edit.inserted) return undefined;
    const [state, text, pos] = verdictOf(validator, result.text, result.start);
    if (state !== QValidator.Invalid) return caretAt(text, pos);
    // A text that was set invalid can be edited until it is valid.
    return verdictOf(validator, edit.before)[0] === QValidator.Invalid ? result : undefined;
  }

  function store(next: string): void {
    if (mask) setTypedDisplay({ mask, display: next });
    changes.isUnfinished ||= textOf(next) !== readGiven();
    setGiven(textOf(next));
  }

  function onEdited({ text: next }: TextState, isInsertion: boolean): void {
    const isChange = textOf(next) !== textOf(displayOf(readGiven()));
    changes.isModified ||= isChange;
    if (isChange) props.onTextEdited?.(textOf(next));
    store(next);
    if (isChange) edited.emit(textOf(next), isInsertion);
  }

  const input = useLineInput(widget, {
    text: display,
    review,
    onEdited,
    onRejected: props.onInputRejected,
  });
  const shown = (): TextState =>
    input.ref.current ? stateOf(input.ref.current) : caretAt(display);

  function setText(text: string): void {
    const next = mask?.display(text) ?? displayOf(text);
    input.show(caretAt(next, mask && !text ? mask.nextPlace(0) : next.length));
    changes.isModified = false;
    store(next);
  }

  /** Whether the text is acceptable, once the validator has had its chance to mend it. */
  function mend(): boolean {
    const { text } = shown();
    if (accepts(text)) return true;
    const mended = validator?.fixup(text) ?? text;
    if (!accepts(mended)) return false;
    input.show(caretAt(mended));
    store(mended);
    return true;
  }

  function finish(): void {
    changes.isUnfinished = false;
    props.onEditingFinished?.();
  }

  function moveCursor(to: number, mark = false): void {
    const { start, end } = shown();
    select(input.ref.current, mark ? start + end - cursorOf(input.ref.current) : to, to);
  }

  onFormReset(widget, () => setText(defaultText));
  useSelectionSignals(input.ref, props);
  const selectedText = (): string => shown().text.slice(shown().start, shown().end);

  return {
    text: textOf(display),
    display,
    isAcceptable: accepts(display),
    isBlank: display === (mask?.display('') ?? ''),
    input,
    edited,
    clearByUser() {
      const empty = caretAt(mask?.display('') ?? '', mask?.nextPlace(0));
      input.show(empty);
      onEdited(empty, false);
    },
    handlers: {
      onKeyDown(event) {
        if (event.key !== 'Enter' || isComposing(event) || event.defaultPrevented) return;
        // Nor may the form be submitted with such a text.
        if (!mend()) return event.preventDefault();
        props.onReturnPressed?.();
        finish();
      },
      onFocus() {
        if (mask && display === mask.display('')) moveCursor(mask.nextPlace(0));
      },
      onBlur() {
        if (changes.isUnfinished && mend()) finish();
      },
    },
    methods: {
      ...editingSlots(() => input.ref.current, input.insert),
      text: () => textOf(displayOf(readGiven())),
      setText,
      clear: () => setText(''),
      insert: input.insert,
      hasAcceptableInput: () => accepts(shown().text),
      isModified: () => changes.isModified,
      setModified: (isModified) => void (changes.isModified = isModified),
      cursorPosition: () => cursorOf(input.ref.current),
      setCursorPosition: (position) => moveCursor(position),
      home: (mark) => moveCursor(0, mark),
      end: (mark) => moveCursor(shown().text.length, mark),
      setSelection: (start, length) => select(input.ref.current, start, start + length),
      deselect: () => moveCursor(cursorOf(input.ref.current)),
      hasSelectedText: () => !!selectedText(),
      selectedText,
      selectionStart: () => (selectedText() ? shown().start : -1),
      selectionEnd: () => (selectedText() ? shown().end : -1),
      selectionLength: () => selectedText().length,
    },
  };
}
