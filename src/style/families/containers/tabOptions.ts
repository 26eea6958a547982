export type { QStyleOptionTab } from '../../options/QStyleOptionTab';
