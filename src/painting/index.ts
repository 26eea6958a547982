export type { UrlResolver } from './Reader';
export { QFontMetrics } from './QFontMetrics';
export { QLine } from './QLine';
export { QPainter } from './QPainter';
export { QPainterPath } from './QPainterPath';
export { QPen, type PenLike } from './QPen';
export { QTransform } from './QTransform';
