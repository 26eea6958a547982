import { useRef, useState } from 'react';
import { clamp } from '../../../core/clamp';
import { useControlled } from '../../base/hooks';
import type { Widget } from '../../base/useWidget';
import { onFormReset } from '../../base/onFormReset';
import { caretAt, type Edit, type TextState } from '../text/edits';
import { select, stateOf } from '../text/selection';
import { useLineInput } from '../text/useLineInput';
import { adaptiveStep, formatNumber, readTyped, roundTo, type NumberFormat } from './numberText';
import type { NumberSpinBoxHandle, NumberSpinProps } from './numberSpinProps';
import { QAbstractSpinBox } from './QAbstractSpinBox';
import { spinSlots, type SpinBehaviour } from './SpinBoxRoot';
import type { QWidgetHandle } from '../../base/handle';

/** What has been typed, and the number that it stands for: NaN if none yet. */
interface Draft extends TextState {
  readonly typed: number;
}

// The hint stops growing at a number of this many characters; see test/probes/controls/contents.py.
const WIDEST_NUMBER = 18;

/** The value, text and steps of a spin box for numbers. */
export function useNumberSpin(
  widget: Widget,
  props: NumberSpinProps,
  format: NumberFormat,
): [SpinBehaviour, Omit<NumberSpinBoxHandle, keyof QWidgetHandle>] {
  const { prefix, suffix, specialValueText, wrapping, defaultValue } = props;
  const minimum = roundTo(props.minimum, format.decimals);
  const maximum = Math.max(minimum, roundTo(props.maximum, format.decimals));
  const fit = (given: number): number =>
    clamp(roundTo(Number(given) || 0, format.decimals), minimum, maximum);
  const [given, setGiven, readGiven] = useControlled(
    props.value,
    defaultValue,
    props.onValueChanged,
  );
  const value = fit(given);
  const read = (): number => fit(readGiven());

  const [draft, setDraftState] = useState<Draft>();
  // Slots that are called one after another must not see the draft of the last render.
  const pending = useRef<Draft>(undefined);
  const setDraft = (next?: Draft): void => setDraftState((pending.current = next));
  const [draftedValue, setDraftedValue] = useState(value);
  if (draftedValue !== value) {
    setDraftedValue(value);
    if (draft?.typed !== value) setDraftState(undefined);
  }

  const digitsOf = (number: number): string =>
    props.textFromValue?.(number) ?? formatNumber(number, format);
  const textOf = (number: number): string =>
    specialValueText && number === minimum ? specialValueText : prefix + digitsOf(number) + suffix;
  const isInRange = (number: number): boolean => number >= minimum && number <= maximum;

  /** `text` with all but its prefix and suffix selected. */
  function withBodySelected(text: string): TextState {
    const isAffixed = text !== specialValueText && text.startsWith(prefix) && text.endsWith(suffix);
    return {
      text,
      start: isAffixed ? prefix.length : 0,
      end: text.length - (isAffixed ? suffix.length : 0),
    };
  }

  function typedNumber(body: string): number | undefined {
    if (props.valueFromText) return body ? props.valueFromText(body) : NaN;
    return readTyped(body, format, minimum, maximum);
  }

  function review(edit: Edit): Draft | undefined {
    const { start, end } = withBodySelected(edit.before);
    let { inserted } = edit;
    if (inserted.length > 1 && prefix && inserted.startsWith(prefix))
      inserted = inserted.slice(prefix.length);
    if (inserted.length > 1 && suffix && inserted.endsWith(suffix))
      inserted = inserted.slice(0, -suffix.length);
    const head = edit.before.slice(start, clamp(edit.start, start, end)) + inserted;
    const body = head + edit.before.slice(clamp(edit.end, start, end), end);
    const typed = typedNumber(body.trim());
    if (typed !== undefined)
      return { ...caretAt(prefix + body + suffix, prefix.length + head.length), typed };
    if (!specialValueText.toLowerCase().startsWith(body.toLowerCase())) return undefined;
    return {
      ...caretAt(body, head.length),
      typed: body.length === specialValueText.length ? minimum : NaN,
    };
  }

  function store(next: number, text = textOf(next)): void {
    if (next === read()) return;
    props.onTextChanged?.(text);
    setGiven(next);
  }

  const input = useLineInput(widget, {
    text: draft?.text ?? textOf(value),
    review,
    onEdited(next) {
      setDraft(next);
      if (props.keyboardTracking && isInRange(next.typed)) store(fit(next.typed), next.text);
    },
  });

  /** The value that editing would finish with. */
  function interpreted(): number {
    const typed = (draft && pending.current?.typed) ?? NaN;
    const isCorrected =
      props.correctionMode === QAbstractSpinBox.CorrectToNearestValue && !Number.isNaN(typed);
    return isCorrected || isInRange(typed) ? fit(typed) : read();
  }

  function setValue(next: number): void {
    const shown = input.ref.current;
    setDraft();
    if (shown && shown.value !== textOf(fit(next))) {
      const { text, end } = withBodySelected(textOf(fit(next)));
      input.show(caretAt(text, end));
    }
    store(fit(next));
  }

  function selectAll(): void {
    const { start, end } = withBodySelected(stateOf(input.ref.current).text);
    select(input.ref.current, end, start);
  }

  function stepBy(steps: number): void {
    const from = interpreted();
    const isAdaptive = props.stepType === QAbstractSpinBox.AdaptiveDecimalStepType;
    let to =
      from + steps * (isAdaptive ? adaptiveStep(from, steps, format.decimals) : props.singleStep);
    // A step stops at the end of the range, and only the next one wraps.
    if (wrapping && to > maximum && from === maximum) to = minimum;
    else if (wrapping && to < minimum && from === minimum) to = maximum;
    setValue(to);
    if (widget.hasFocus() || input.ref.current?.matches(':focus')) selectAll();
  }

  onFormReset(widget, () => setValue(defaultValue));
  const bounds = [minimum, maximum].map((bound) => digitsOf(bound).slice(0, WIDEST_NUMBER));
  const behaviour: SpinBehaviour = {
    input,
    samples: {
      usual: bounds.map((digits) => prefix + digits + suffix),
      least: bounds.map((digits) => prefix + digits),
    },
    stepEnabled:
      (wrapping || value < maximum ? QAbstractSpinBox.StepUpEnabled : 0) |
      (wrapping || value > minimum ? QAbstractSpinBox.StepDownEnabled : 0),
    formValue: String(value),
    attributes: {
      // The keyboards for numbers have no minus sign.
      inputMode:
        minimum < 0 || format.base > 10 || props.valueFromText
          ? undefined
          : format.decimals
            ? 'decimal'
            : 'numeric',
      'aria-valuenow': value,
      'aria-valuemin': minimum,
      'aria-valuemax': maximum,
      'aria-valuetext': textOf(value) === String(value) ? undefined : textOf(value),
      onKeyUp(event) {
        if (event.key === 'Tab') selectAll();
      },
    },
    stepBy,
    selectAll,
    interpretText: () => setValue(interpreted()),
  };
  function cleanText(): string {
    const { text, start, end } = withBodySelected(stateOf(input.ref.current).text);
    return text.slice(start, end).trim();
  }
  return [
    behaviour,
    {
      ...spinSlots(behaviour),
      value: read,
      setValue,
      cleanText,
      minimum: () => minimum,
      maximum: () => maximum,
      clear() {
        const empty = { ...caretAt(prefix + suffix, prefix.length), typed: NaN };
        setDraft(empty);
        input.show(empty);
      },
      hasAcceptableInput: () => !draft || isInRange(draft.typed),
    },
  ];
}
