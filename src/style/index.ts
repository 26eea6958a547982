export { QCleanlooksStyle } from './cleanlooks/QCleanlooksStyle';
export { QStyleOptionButton } from './options/QStyleOptionButton';
export type { StyleLike } from './namedStyles';
export { QCommonStyle } from './QCommonStyle';
export { QProxyStyle } from './QProxyStyle';
export { QStyle } from './QStyle';
export {
  QStyleOption,
  QStyleOptionComplex,
  QStyleOptionFocusRect,
  qstyleoption_cast,
} from './QStyleOption';
export { QStyleFactory } from './QStyleFactory';
export type { PolishedWidget, StyledWidget } from './StyledWidget';
export { styleSheetToCss, type StyleSheetCssOptions } from './sheet/styleSheetToCss';
export { drawSubControl, placeSubControl, type SubControlDefaults } from './customSubControls';
export type { SubControlName } from '../qss/pseudoStates';
export { QStylePainter } from './QStylePainter';
