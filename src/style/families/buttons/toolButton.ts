export { QStyleOptionToolButton } from '../../options/QStyleOptionToolButton';
