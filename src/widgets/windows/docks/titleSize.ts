// The room for a dock widget's title bar and its buttons. Measured by test/probes/layouts/hints.py, which varies
// each metric, and under style sheets by test/probes/windows/dockTitle.py.
import { QSize } from '../../../core/QSize';
import { Group } from '../../../qss/propertyGroups';
import { Pseudo } from '../../../qss/pseudoStates';
import { QStyle } from '../../../style/QStyle';
import type { Widget } from '../../base/useWidget';
import { isClassic } from '../isClassic';

export type ButtonKind = 'close' | 'float';

const BUILT_IN_GLYPH = 13;
const LARGEST_CLASSIC_GLYPH = 10;

/** The side of the picture on a button. It is 0 where a sheet gives `none` or a file that is not there. */
export function glyphSide(dock: Widget, kind: ButtonKind): number {
  const { rules, baseStyle } = dock.environment;
  const own = rules.rule('', Pseudo.enabled);
  const files = own.values[kind === 'close' ? 'titlebar-close-icon' : 'titlebar-normal-icon'];
  const url = files?.[0] && own.environment.resolveUrl(files[0].url);
  const size = url ? own.environment.imageSize(url) : undefined;
  const natural = files ? Math.max(size?.width() ?? 0, size?.height() ?? 0) : BUILT_IN_GLYPH;

  const limit = rules.rule(`${kind}-button`, Pseudo.enabled).values['icon-size'];
  const most = limit
    ? own.lengths(limit)[0]
    : baseStyle.pixelMetric(QStyle.PM_SmallIconSize, undefined, dock);
  return Math.min(natural, most, isClassic(baseStyle) ? LARGEST_CLASSIC_GLYPH : Infinity);
}

/** The side of the square that a button asks for. */
export function buttonSide(dock: Widget, kind: ButtonKind): number {
  const { rules, baseStyle } = dock.environment;
  const rule = rules.rule(`${kind}-button`, Pseudo.enabled);
  const margin = rule.sets(Group.room)
    ? rule.sides('margin').top()
    : baseStyle.pixelMetric(QStyle.PM_DockWidgetTitleBarButtonMargin, undefined, dock);
  return glyphSide(dock, kind) + 2 * margin;
}

/** The smallest title bar with these buttons. Its text keeps a square. */
export function leastTitleSize(dock: Widget, isClosable: boolean, isFloatable: boolean): QSize {
  const [close, float] = [buttonSide(dock, 'close'), buttonSide(dock, 'float')];
  const margin = dock.metric(QStyle.PM_DockWidgetTitleMargin);
  // The buttons hold the bar open, with a pixel above and below, even when there are none.
  const height = Math.max(close + 2, float + 2, dock.fontMetrics().height() + 2 * margin);
  const buttons = (isClosable ? close : 0) + (isFloatable ? float : 0);
  const frame = dock.metric(QStyle.PM_DockWidgetFrameWidth);
  return new QSize(height + buttons + 3 * margin + 2 * frame, height);
}
