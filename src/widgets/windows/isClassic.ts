import { QProxyStyle } from '../../style/QProxyStyle';
import type { QStyle } from '../../style/QStyle';

/** Whether it is the Windows style, or a proxy around that. */
export const isClassic = (style: QStyle): boolean =>
  style instanceof QProxyStyle ? isClassic(style.baseStyle()) : style.name() === 'windows';
