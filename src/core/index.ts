export type { Enum } from './enumeration';
export type { LocaleLike } from './locale/localeName';
export { QLocale } from './locale/QLocale';
export { trFor, type Tr } from './locale/tr';
export { arg, type Translator } from './locale/translation';
export { QBrush, type BrushLike } from './QBrush';
export { QColor, type ColorLike } from './QColor';
export { QEvent, QHelpEvent, QKeyEvent, QMouseEvent } from './QEvent';
export { QContextMenuEvent, QFocusEvent, QWheelEvent } from './inputEvents';
export { QCloseEvent, QHideEvent, QPaintEvent, QResizeEvent, QShowEvent } from './widgetEvents';
export { QFont } from './QFont';
export {
  QConicalGradient,
  QGradient,
  QLinearGradient,
  QRadialGradient,
  type QGradientStop,
} from './QGradient';
export { QIcon, type IconLike, type ThemeResolver } from './QIcon';
export { QMargins } from './QMargins';
export { QMarginsF } from './QMarginsF';
export { QPaintDevice } from './QPaintDevice';
export { QPalette } from './QPalette';
export { QPixmap } from './QPixmap';
export { QPixmapCache } from './QPixmapCache';
export { QPoint } from './QPoint';
export { QPointF } from './QPointF';
export { QRect } from './QRect';
export { QRectF } from './QRectF';
export { QSize } from './QSize';
export { QSizeF } from './QSizeF';
export { QSizePolicy } from './QSizePolicy';
export { QTimer } from './QTimer';
export { Qt } from './Qt';
export type { Const } from './readOnly';
export { qAlpha, qBlue, qGray, qGreen, qRed, qRgb, qRgba } from './rgb';
export { Signal, type Slot } from './Signal';
