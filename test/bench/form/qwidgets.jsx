import {
  QApplication,
  QCheckBox,
  QGridLayout,
  QLabel,
  QLayoutItem,
  QLineEdit,
  QPushButton,
} from 'react-qwidgets';
import { theme as sheetOn } from '../support/theme.js';

const INDICATORS = `
  QCheckBox::indicator { width: 14px; height: 14px; image: url(gray) }
  QCheckBox::indicator:hover { image: url(teal) }`;
const SHEETS = [sheetOn(), sheetOn('#411')].map((sheet) => sheet + INDICATORS);
const resolveUrl = (color) =>
  `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="14" height="14"><rect width="14" height="14" fill="${color}"/></svg>`;

export const KINDS = [
  (text) => <QPushButton text={text} />,
  (text) => <QLabel text={text} />,
  (text) => <QLineEdit defaultText={text} />,
  (text) => <QCheckBox text={text} />,
];

export const Form = ({ theme, children }) => (
  <QApplication styleSheet={SHEETS[theme]} resolveUrl={resolveUrl}>
    <QGridLayout style={{ width: '100%' }}>
      {children.map((control, at) => (
        <QLayoutItem key={at} row={at >> 3} column={at % 8}>
          {control}
        </QLayoutItem>
      ))}
    </QGridLayout>
  </QApplication>
);
