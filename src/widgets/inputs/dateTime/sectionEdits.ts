// What typing and stepping do to the sections of a date.
import { clamp } from '../../../core/clamp';
import { caretAt, type Edit, type TextState } from '../text/edits';
import {
  isHalfDay,
  type DateText,
  type DisplayFormat,
  type Section,
} from '../../../core/locale/DisplayFormat';
import { fieldsOf, limitsOf, timeOf, type Fields } from '../../../core/locale/dateFields';

/** The text of a section that is being typed. */
export interface Draft {
  readonly at: number;
  readonly typed: string;
}

export interface SectionEdit extends TextState {
  /** Undefined once the section is finished. */
  readonly draft: Draft | undefined;
  /** The fields after the edit, if it gives a value. */
  readonly fields: Fields | undefined;
}

/** The section that the cursor is in, or else the one after it. */
export function sectionAt({ ranges }: DateText, position: number): number {
  const at = ranges.findIndex(
    ([start, end], index) =>
      position <= end && !(position > start && position === ranges[index + 1]?.[0]),
  );
  return at < 0 ? ranges.length - 1 : at;
}

export function withSectionSelected({ text, ranges }: DateText, at: number): TextState {
  const [start, end] = ranges[at] ?? [text.length, text.length];
  return { text, start, end };
}

/** Undefined if the edit is refused. `fields` are those of the value, and `draft` is what was typed before. */
export function editSections(
  format: DisplayFormat,
  fields: Fields,
  draft: Draft | undefined,
  edit: Edit,
): SectionEdit | undefined {
  const finished = (result: Fields, at: number): SectionEdit => ({
    ...withSectionSelected(format.write(timeOf(result)), at),
    draft: undefined,
    fields: result,
  });
  const shown = format.write(timeOf(fields), draft?.at, draft?.typed);
  const pasted =
    edit.inserted.length > 1 &&
    format.parse(
      edit.before.slice(0, edit.start) + edit.inserted + edit.before.slice(edit.end),
      fields,
    );
  if (pasted) return finished(pasted, format.sections.length);

  // Typing over a special value's text begins with the first section.
  const isSpecial = edit.before !== shown.text;
  const at = isSpecial
    ? 0
    : draft && edit.start <= shown.ranges[draft.at]![1] && edit.start >= shown.ranges[draft.at]![0]
      ? draft.at
      : sectionAt(shown, edit.start);
  const section = format.sections[at];
  if (!section) return undefined;
  const [start, end] = shown.ranges[at]!;
  const [from, to] = isSpecial
    ? [start, end]
    : [clamp(edit.start, start, end), clamp(edit.end, start, end)];
  const head = shown.text.slice(start, from) + edit.inserted;
  const typed = head + shown.text.slice(to, end);
  const reading = format.read(section, typed, fields);
  if (!reading) {
    const isSeparator =
      draft?.at === at && edit.inserted && format.sections[at + 1]?.lead.startsWith(edit.inserted);
    return isSeparator
      ? finished(format.read(section, draft.typed, fields)?.fields ?? fields, at + 1)
      : undefined;
  }
  if (reading.fields && reading.isComplete && edit.inserted && head === typed)
    return finished(reading.fields, at + 1);
  const { text, ranges } = format.write(timeOf(reading.fields ?? fields), at, typed);
  return {
    ...caretAt(text, ranges[at]![0] + head.length),
    draft: { at, typed },
    fields: reading.fields,
  };
}

/** Steps one section. As in Qt, nothing carries over into the next. */
export function stepSection(
  section: Section,
  fields: Fields,
  steps: number,
  wraps: boolean,
): Fields {
  const { field } = section;
  const [least, most] = limitsOf(field, fields);
  const from = fieldsOf(timeOf(fields))[field];
  const to = from + steps * (isHalfDay(section) ? 12 : 1);
  const count = most - least + 1;
  const stopped =
    isHalfDay(section) && (to < least || to > most)
      ? (from % 12) + (steps > 0 ? 12 : 0)
      : clamp(to, least, most);
  const stepped = {
    ...fields,
    [field]: wraps ? least + ((((to - least) % count) + count) % count) : stopped,
  };
  // The hour that is skipped when the clocks go forward would stop a step down.
  const isSkipped = field === 'hour' && steps < 0 && fieldsOf(timeOf(stepped)).hour > stepped.hour;
  return isSkipped ? { ...stepped, hour: stepped.hour - 1 } : stepped;
}
