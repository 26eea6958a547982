import { QFont } from 'react-qwidgets';

export const BOLD = new QFont();
BOLD.setBold(true);

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });

export const dateOf = ({ time }: { time: number }): string => DATE.format(time);
export const shortId = (id: string): string => id.slice(0, 7);
export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString()} ${noun}${count === 1 ? '' : 's'}`;
