import {
  useEffect,
  useRef,
  useState,
  type InputHTMLAttributes,
  type KeyboardEvent,
  type RefObject,
} from 'react';
import { useLatest } from '../../base/hooks';
import type { Widget } from '../../base/useWidget';
import { caretAt, editBetween, type Edit, type TextState } from './edits';
import { writeValue } from './lendControl';
import { select, stateOf } from './selection';

interface LineInputOptions<Result> {
  readonly text: string;
  /** What a user's edit results in, or undefined to refuse it. Must have no side effects. */
  review(edit: Edit): Result | undefined;
  onEdited(result: Result, isInsertion: boolean): void;
  onRejected?(): void;
}

export interface LineInput {
  readonly ref: RefObject<HTMLInputElement | null>;
  readonly attributes: InputHTMLAttributes<HTMLInputElement>;
  /** Shows a text at once, ahead of the render that must confirm it. */
  show(state: TextState): void;
  /** Replaces the selection as if the user had typed. */
  insert(text: string): void;
  /** The same for the whole text. */
  replace(text: string): void;
}

/** Keys belong to the input method while it composes. Safari ends a composition before its last key. */
export const isComposing = ({ nativeEvent }: KeyboardEvent): boolean =>
  nativeEvent.isComposing || nativeEvent.keyCode === 229;

/** Lets the browser edit an `<input>`, and steps in only where `review` changes or refuses an edit. */
export function useLineInput<Result extends TextState>(
  widget: Widget,
  options: LineInputOptions<Result>,
): LineInput {
  const ref = widget.controls.focusRef as RefObject<HTMLInputElement | null>;
  const latest = useLatest(options);
  const before = useRef<TextState>(undefined);
  const isInComposition = useRef(false);
  const [composed, setComposed] = useState<string>();

  useEffect(() => {
    const input = ref.current!;
    // Refusing an edit before it happens keeps the undo history, which setting the value would clear.
    const onBeforeInput = (event: InputEvent): void => {
      if (isInComposition.current) return;
      const { text, start, end } = (before.current = stateOf(input));
      if (event.inputType !== 'insertText' || event.data === null) return;
      if (latest.current.review({ before: text, start, end, inserted: event.data })) return;
      event.preventDefault();
      before.current = undefined;
      latest.current.onRejected?.();
    };
    input.addEventListener('beforeinput', onBeforeInput);
    return () => input.removeEventListener('beforeinput', onBeforeInput);
  }, [ref, latest]);

  function show({ text, start, end }: TextState): void {
    const input = ref.current;
    if (!input) return;
    if (input.value !== text) writeValue(input, text);
    select(input, start, end);
    widget.controls.update();
  }

  function settle(edit: Edit, previous: TextState): void {
    const result = options.review(edit);
    const shown = stateOf(ref.current);
    // An undo selects what it brings back, and that selection should stay.
    if (
      result?.text !== shown.text ||
      result.start !== edit.start + edit.inserted.length ||
      result.end !== result.start
    )
      show(result ?? previous);
    if (result) options.onEdited(result, !!edit.inserted);
    else options.onRejected?.();
  }

  function takeNativeEdit(): void {
    // Autofill and test tools change the value with no `beforeinput`.
    const previous = before.current ?? { text: options.text, start: 0, end: options.text.length };
    const { text, end } = stateOf(ref.current);
    const edit = editBetween(previous, text, before.current ? end : text.length);
    before.current = undefined;
    settle(edit, previous);
  }

  return {
    ref,
    show,
    insert(inserted) {
      const previous = ref.current ? stateOf(ref.current) : caretAt(options.text);
      settle(
        { before: previous.text, start: previous.start, end: previous.end, inserted },
        previous,
      );
    },
    replace(inserted) {
      const { text } = latest.current;
      settle({ before: text, start: 0, end: text.length, inserted }, caretAt(text));
    },
    attributes: {
      value: composed ?? options.text,
      onChange: ({ target }) =>
        isInComposition.current ? setComposed(target.value) : takeNativeEdit(),
      onCompositionStart() {
        before.current = stateOf(ref.current);
        isInComposition.current = true;
      },
      onCompositionEnd() {
        isInComposition.current = false;
        setComposed(undefined);
        takeNativeEdit();
      },
    },
  };
}
