export { QPushButton, type QPushButtonHandle, type QPushButtonProps } from './QPushButton';
