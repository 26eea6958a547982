// Days and months as whole numbers, which no change of the clocks can upset: days since 1970, and months since the year 0.
const DAY = 86_400_000;

const utc = (day: number): Date => new Date(day * DAY);

export const dayIn = (month: number, dayOfMonth: number): number =>
  new Date(0).setUTCFullYear(0, month, dayOfMonth) / DAY;
export const monthOf = (day: number): number =>
  utc(day).getUTCFullYear() * 12 + utc(day).getUTCMonth();
export const dayOfMonth = (day: number): number => utc(day).getUTCDate();
/** 1 for Monday, to 7 for Sunday. */
export const weekdayOf = (day: number): number => utc(day).getUTCDay() || 7;

/** The same day of another month, or that month's last. */
export const sameDayIn = (month: number, day: number): number =>
  Math.min(dayIn(month, dayOfMonth(day)), dayIn(month + 1, 0));

export function dayOf(date: Date): number {
  if (!(date instanceof Date) || Number.isNaN(+date))
    throw new TypeError(`QCalendarWidget needs a valid Date, but got ${date}.`);
  return dayIn(date.getFullYear() * 12 + date.getMonth(), date.getDate());
}

/** The start of a day, in local time. */
export function dateOf(day: number): Date {
  const date = new Date(2000, 0, 1, 12);
  date.setFullYear(0, monthOf(day), dayOfMonth(day));
  return new Date(date.setHours(0));
}

/** A week belongs to the year of its Thursday. */
export function isoWeekOf(day: number): number {
  const thursday = day + 4 - weekdayOf(day);
  return Math.floor((thursday - dayIn(utc(thursday).getUTCFullYear() * 12, 1)) / 7) + 1;
}
