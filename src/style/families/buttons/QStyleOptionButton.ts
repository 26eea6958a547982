export { QStyleOptionButton } from '../../options/QStyleOptionButton';
