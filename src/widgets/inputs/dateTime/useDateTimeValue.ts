import { useState } from 'react';
import { clamp } from '../../../core/clamp';
import { useLatest } from '../../base/hooks';
import type { DateTimeProps } from './dateTimeProps';
import { combine } from '../../../core/locale/dateFields';

/** The value of a date and time editor, in milliseconds. */
export interface DateTimeValue {
  readonly value: number;
  readonly first: number;
  readonly minimum: number;
  readonly maximum: number;
  read(): number;
  /** Holds the value within the range, and calls the signals of what changes. */
  set(time: number): void;
}

export function millisecondsOf(date: Date, name: string): number {
  const time = typeof date?.getTime === 'function' ? date.getTime() : NaN;
  if (Number.isNaN(time))
    throw new TypeError(`A date editor's ${name} must be a valid Date, but is ${String(date)}.`);
  return time;
}

export const midnightOf = (time: number): number => new Date(time).setHours(0, 0, 0, 0);

type DateProp = {
  [Name in keyof DateTimeProps]-?: DateTimeProps[Name] extends Date | undefined ? Name : never;
}[keyof DateTimeProps];

export function useDateTimeValue(props: DateTimeProps, showsDate: boolean): DateTimeValue {
  /** `base`, replaced by the first prop, and then in its day and its time of day by the other two. */
  function compose(base: number, ...names: [DateProp, DateProp, DateProp]): number {
    const [whole = base, date = whole, clock = whole] = names.map(
      (name) => props[name] && millisecondsOf(props[name], name),
    );
    return date === clock ? date : combine(date, clock);
  }
  const first = compose(+new Date(2000, 0, 1), 'defaultDateTime', 'defaultDate', 'defaultTime');
  const [own, setOwn] = useState(first);
  const given = compose(own, 'dateTime', 'date', 'time');
  // What cannot be seen cannot be changed, so a time editor's range lies within its day.
  const onShownDays = (bound: number): number => (showsDate ? bound : combine(given, bound));
  const minimum = onShownDays(
    compose(+new Date(1752, 8, 14), 'minimumDateTime', 'minimumDate', 'minimumTime'),
  );
  const last = onShownDays(
    compose(+new Date(10000, 0, 1) - 1, 'maximumDateTime', 'maximumDate', 'maximumTime'),
  );
  const maximum = Math.max(minimum, last);
  const value = clamp(given, minimum, maximum);
  const latest = useLatest({ value });

  function set(time: number): void {
    const [old, next] = [latest.current.value, clamp(onShownDays(time), minimum, maximum)];
    if (next === old) return;
    if (!(props.dateTime ?? props.date ?? props.time)) latest.current.value = next;
    setOwn(next);
    props.onDateTimeChanged?.(new Date(next));
    if (midnightOf(next) !== midnightOf(old)) props.onDateChanged?.(new Date(midnightOf(next)));
    if (combine(old, next) !== old) props.onTimeChanged?.(new Date(next));
  }
  return { value, first, minimum, maximum, set, read: () => latest.current.value };
}
