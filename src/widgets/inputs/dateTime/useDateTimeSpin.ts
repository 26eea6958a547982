import { useRef, useState, type KeyboardEvent } from 'react';
import { clamp } from '../../../core/clamp';
import type { QWidgetHandle } from '../../base/handle';
import { onFormReset } from '../../base/onFormReset';
import type { Widget } from '../../base/useWidget';
import { QAbstractSpinBox } from '../spin/QAbstractSpinBox';
import { spinSlots, type SpinBehaviour } from '../spin/SpinBoxRoot';
import { select, stateOf } from '../text/selection';
import { useLineInput } from '../text/useLineInput';
import { SECTIONS, type DateTimeProps, type QDateTimeEditHandle } from './dateTimeProps';
import {
  DisplayFormat,
  isHalfDay,
  type DateText,
  type Section,
} from '../../../core/locale/DisplayFormat';
import { combine, fieldsOf, limitsOf, timeOf, type Fields } from '../../../core/locale/dateFields';
import {
  editSections,
  sectionAt,
  stepSection,
  withSectionSelected,
  type Draft,
} from './sectionEdits';
import { midnightOf, millisecondsOf, type DateTimeValue } from './useDateTimeValue';

/** Editing that the value does not show. It is dropped when the value changes from outside. */
interface Pending {
  /** They may be out of range, or have a day that the month lacks, which a later month brings back. */
  readonly fields: Fields;
  readonly draft?: Draft | undefined;
}

// prettier-ignore
const SECTION_BY_FIELD = {
  year: SECTIONS.YearSection, month: SECTIONS.MonthSection, day: SECTIONS.DaySection, hour: SECTIONS.HourSection,
  minute: SECTIONS.MinuteSection, second: SECTIONS.SecondSection, millisecond: SECTIONS.MSecSection,
};

const kindOf = (section: Section | undefined): number =>
  !section
    ? SECTIONS.NoSection
    : isHalfDay(section)
      ? SECTIONS.AmPmSection
      : SECTION_BY_FIELD[section.field];

/** The value as a native date or time input submits it. */
function formValueOf(format: DisplayFormat, time: number): string {
  const parts = [
    format.has('year', 'month', 'day') && 'yyyy-MM-dd',
    format.has('hour', 'minute', 'second') && 'HH:mm:ss',
  ];
  return new DisplayFormat(parts.filter(Boolean).join('T'), 'en').write(time).text;
}

/** The text, sections and steps of a date and time editor. */
export function useDateTimeSpin(
  widget: Widget,
  props: DateTimeProps,
  format: DisplayFormat,
  state: DateTimeValue,
): [SpinBehaviour, Omit<QDateTimeEditHandle, keyof QWidgetHandle>] {
  const { value, minimum, maximum } = state;
  const { sections } = format;
  const [current, setCurrent] = useState(0);
  const [pending, setPendingState] = useState<Pending>();
  const unsettled = useRef<Fields>(undefined);
  const [known, setKnown] = useState({ value, format });
  if (known.value !== value || known.format !== format) {
    setKnown({ value, format });
    if (pending && (timeOf(pending.fields) !== value || known.format !== format))
      setPendingState(undefined);
  }
  function setPending(next?: Pending): void {
    unsettled.current = next?.fields;
    setPendingState(next);
  }
  const latestFields = (): Fields => (pending && unsettled.current) ?? fieldsOf(state.read());
  const isInRange = (time: number): boolean => time >= minimum && time <= maximum;

  function textOf(time: number, draft?: Draft): DateText {
    const { specialValueText: text } = props;
    return text && time === minimum && !draft
      ? { text, ranges: [[0, text.length]] }
      : format.write(time, draft?.at, draft?.typed);
  }
  // A controlled value that did not follow a step is shown as it is; only typing may run ahead of it.
  const [isTyping, setTyping] = useState(false);
  const fields =
    pending && (isTyping || timeOf(pending.fields) === value) ? pending.fields : fieldsOf(value);
  const shown = textOf(timeOf(fields), pending?.draft);

  const input = useLineInput(widget, {
    text: shown.text,
    review: (edit) => editSections(format, fields, pending?.draft, edit),
    onEdited(result) {
      const next = result.fields ?? fields;
      setTyping(true);
      setPending({ fields: next, draft: result.draft });
      if (props.keyboardTracking && isInRange(timeOf(next))) state.set(timeOf(next));
    },
  });
  const cursorSection = (): number =>
    pending?.draft?.at ??
    (widget.hasFocus()
      ? sectionAt(shown, stateOf(input.ref.current).start)
      : Math.min(current, sections.length - 1));

  /** Makes `next` the value, and selects the section `at`. */
  function settle(next: Fields, at?: number): void {
    const time = clamp(timeOf(next), minimum, maximum);
    setTyping(false);
    setPending(time === timeOf(next) && at !== undefined ? { fields: next } : undefined);
    state.set(time);
    if (at !== undefined) setCurrent(at);
    if (at !== undefined || textOf(time).text !== stateOf(input.ref.current).text)
      input.show(withSectionSelected(textOf(time), at ?? current));
  }

  function interpreted(): Fields {
    const typed = isTyping || timeOf(latestFields()) === state.read() ? latestFields() : undefined;
    const isCorrected = props.correctionMode === QAbstractSpinBox.CorrectToNearestValue;
    return typed && (isCorrected || isInRange(timeOf(typed))) ? typed : fieldsOf(state.read());
  }

  function stepped(from: Fields, at: number, steps: number): Fields {
    const next = sections[at] ? stepSection(sections[at], from, steps, props.wrapping) : from;
    const bound = steps > 0 ? maximum : minimum;
    const wrapsRange = props.wrapping && !isInRange(timeOf(next)) && timeOf(from) === bound;
    return wrapsRange ? fieldsOf(minimum + maximum - bound) : next;
  }
  const canStep = (steps: number): boolean =>
    clamp(timeOf(stepped(fields, current, steps)), minimum, maximum) !== timeOf(fields);
  const selectSection = (at: number): void =>
    settle(interpreted(), clamp(at, 0, sections.length - 1));

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Tab') return;
    const at = cursorSection() + (event.shiftKey ? -1 : 1);
    if (!shown.ranges[at]) return;
    event.preventDefault();
    selectSection(at);
  }

  const setValue = (time: number): void => settle(fieldsOf(time));
  onFormReset(widget, () => setValue(state.first));
  const bounds = [minimum, maximum].map((bound) => format.write(bound).text);
  const field = sections[current]?.field ?? 'day';
  const [least, most] = limitsOf(field, fields);
  const hasEntered = useRef(false);
  const behaviour: SpinBehaviour = {
    input,
    samples: { usual: bounds, least: bounds },
    stepEnabled:
      (canStep(1) ? QAbstractSpinBox.StepUpEnabled : 0) |
      (canStep(-1) ? QAbstractSpinBox.StepDownEnabled : 0),
    formValue: props.name ? formValueOf(format, value) : '',
    attributes: {
      'aria-valuenow': fieldsOf(value)[field],
      'aria-valuemin': least,
      'aria-valuemax': most,
      'aria-valuetext': textOf(value).text,
      onKeyDown,
      onFocus() {
        hasEntered.current = true;
        const { start, end } = withSectionSelected(shown, current);
        select(input.ref.current, start, end);
      },
      // Tab makes the browser select the whole text, after the focus event.
      onKeyUp(event) {
        if (event.key === 'Tab' && hasEntered.current)
          selectSection(event.shiftKey ? sections.length - 1 : 0);
        hasEntered.current = false;
      },
      onPointerUp: () => void (hasEntered.current = false),
      onSelect() {
        const { start } = stateOf(input.ref.current);
        const [from, to] = (pending?.draft && shown.ranges[pending.draft.at]) ?? [0, Infinity];
        if (start < from || start > to) selectSection(sectionAt(shown, start));
        else setCurrent(pending?.draft?.at ?? sectionAt(shown, start));
      },
    },
    stepBy: (steps) => settle(stepped(interpreted(), cursorSection(), steps), cursorSection()),
    interpretText: () => settle(interpreted()),
    selectAll: () => select(input.ref.current, 0, stateOf(input.ref.current).text.length),
  };
  const dateTime = (): Date => new Date(state.read());
  return [
    behaviour,
    {
      ...spinSlots(behaviour),
      dateTime,
      time: dateTime,
      date: () => new Date(midnightOf(state.read())),
      setDateTime: (date) => setValue(millisecondsOf(date, 'dateTime')),
      setDate: (date) => setValue(combine(millisecondsOf(date, 'date'), state.read())),
      setTime: (time) => setValue(combine(state.read(), millisecondsOf(time, 'time'))),
      sectionCount: () => sections.length,
      currentSection: () => kindOf(sections[cursorSection()]),
      currentSectionIndex: cursorSection,
      setCurrentSectionIndex: selectSection,
      setSelectedSection(kind) {
        const at = sections.findIndex((section) => kindOf(section) === kind);
        if (at >= 0) selectSection(at);
      },
      hasAcceptableInput: () =>
        isInRange(timeOf(fields)) &&
        (!pending?.draft ||
          !!format.read(sections[pending.draft.at]!, pending.draft.typed, fields)?.fields),
    },
  ];
}
