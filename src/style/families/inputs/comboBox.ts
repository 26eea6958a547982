export { QStyleOptionComboBox } from '../../options/QStyleOptionComboBox';
