// Arithmetic on the local fields of a time, which is given in milliseconds.

export type Field = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'millisecond';
export type Fields = Record<Field, number>;

export function fieldsOf(time: number): Fields {
  const date = new Date(time);
  return {
    year: date.getFullYear(),
    month: date.getMonth() + 1,
    day: date.getDate(),
    hour: date.getHours(),
    minute: date.getMinutes(),
    second: date.getSeconds(),
    millisecond: date.getMilliseconds(),
  };
}

const daysInMonth = ({ year, month }: Pick<Fields, 'year' | 'month'>): number =>
  new Date(year, month, 0).getDate();

/** A day that the month does not have becomes its last. */
export function timeOf(fields: Fields): number {
  const date = new Date(2000, 0, 1, 12);
  date.setFullYear(fields.year, fields.month - 1, Math.min(fields.day, daysInMonth(fields)));
  return date.setHours(fields.hour, fields.minute, fields.second, fields.millisecond);
}

/** The day of `date`, at the time of day of `clock`. */
export function combine(date: number, clock: number): number {
  const { year, month, day } = fieldsOf(date);
  return timeOf({ ...fieldsOf(clock), year, month, day });
}

export function addDays(time: number, days: number): number {
  const date = new Date(time);
  return date.setDate(date.getDate() + days);
}

export function limitsOf(field: Field, fields: Fields): [least: number, most: number] {
  if (field === 'year') return [100, 9999];
  if (field === 'month') return [1, 12];
  if (field === 'day') return [1, daysInMonth(fields)];
  return [0, field === 'hour' ? 23 : field === 'millisecond' ? 999 : 59];
}
