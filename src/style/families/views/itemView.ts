export { QStyleOptionViewItem } from '../../options/QStyleOptionViewItem';
