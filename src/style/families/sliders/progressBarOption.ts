export type { QStyleOptionProgressBar } from '../../options/QStyleOptionProgressBar';
