export { QStyleOptionHeader } from '../../options/QStyleOptionHeader';
