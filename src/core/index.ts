export type { Enum } from './enumeration';
export type { LocaleLike } from './locale/localeName';
export { QLocale } from './locale/QLocale';
export { trFor, type Tr } from './locale/tr';
export { arg, type Translator } from './locale/translation';
export { QBrush, type BrushLike } from './QBrush';
export { QColor, type ColorLike } from './QColor';
export { QEvent, QHelpEvent, QKeyEvent, QMouseEvent } from './QEvent';
export { QFont } from './QFont';
export {
  QConicalGradient,
  QGradient,
  QLinearGradient,
  QRadialGradient,
  type QGradientStop,
} from './QGradient';
export { QIcon, type IconLike } from './QIcon';
export { QMargins } from './QMargins';
export { QPalette } from './QPalette';
export { QPixmap } from './QPixmap';
export { QPoint } from './QPoint';
export { QRect } from './QRect';
export { QSize } from './QSize';
export { QSizePolicy } from './QSizePolicy';
export { QTimer } from './QTimer';
export { Qt } from './Qt';
export type { Const } from './readOnly';
export { Signal, type Slot } from './Signal';
