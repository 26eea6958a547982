// What `::section`, `::up-arrow`, `::down-arrow` and `gridline-color` do.
import type { QMargins } from '../../../core/QMargins';
import { QPoint } from '../../../core/QPoint';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { QFontMetrics } from '../../../painting/QFontMetrics';
import type { RenderRule } from '../../../qss/RenderRule';
import { visualRect } from '../../alignment';
import type { Elements } from '../../familyTables';
import { colorToHint } from '../../hintColor';
import { QStyle } from '../../QStyle';
import { withChanges } from '../../QStyleOption';
import { drawBackgroundImage, drawRule } from '../../sheet/drawRule';
import { arrowLook } from '../../forcedColors';
import { drawStatePart } from '../../sheet/drawRule';
import { placePart } from '../../sheet/placePart';
import type { SheetCall } from '../../SheetCall';
import { buttonPalette, underRule } from '../shared/buttonParts';
import type { QStyleOptionHeader } from './header';

type Option = Const<QStyleOptionHeader>;

const SORT_UP = 1;

/** A native border takes no room in a section. */
const insetsOf = (rule: RenderRule): Const<QMargins> =>
  rule.hasNativeBorder ? rule.margin.plus(rule.padding) : rule.insets.content;

/** The room that a sheet with arrow rules keeps free in every section, sorted or not. */
function arrowRoom(call: SheetCall, option: Option): QSize {
  if (!call.rules.hasRules('up-arrow') && !call.rules.hasRules('down-arrow'))
    return new QSize(0, 0);
  const arrow = call.rectOf(QStyle.SE_HeaderArrow, option);
  return option.orientation === Qt.Horizontal
    ? new QSize(arrow.width(), 0)
    : new QSize(0, arrow.height());
}

export const HEADER_SHEET: Elements<SheetCall> = {
  drawControl: {
    [QStyle.CE_Header]: (call) => call.windows(),
    [QStyle.CE_HeaderSection](call, option: Option, painter) {
      const rule = call.rule('section');
      if (!rule.hasNativeBorder) return drawRule(painter, rule, option.rect);
      const palette = buttonPalette(
        rule,
        withChanges(option, { palette: buttonPalette(call.rule(), option) }),
      );
      const native = withChanges(option, { palette });
      if (rule.hasGradientBackground) call.windows(native);
      else call.inherited(native);
      drawBackgroundImage(painter, rule, option.rect);
    },
    [QStyle.CE_HeaderLabel](call, option: Option, painter) {
      const rule = call.rule('section');
      const room = arrowRoom(call, option);
      const area = option.rect.adjusted(0, 0, -room.width(), -room.height());
      const rect = visualRect(option.direction, option.rect, area);
      const palette = buttonPalette(call.rule(), option);
      if (!rect.isValid()) return;
      underRule(rule, withChanges(option, { rect, palette }), painter, (styled) =>
        rule.font && !rule.hasNativeBorder ? call.windows(styled) : call.inherited(styled),
      );
    },
    // The header's own background shows there.
    [QStyle.CE_HeaderEmptyArea]: (call) => (call.rule().hasDrawable ? undefined : call.inherited()),
  },
  drawPrimitive: {
    [QStyle.PE_IndicatorHeaderArrow](call, option: Option, painter) {
      // An ascending order has the native arrow that points down, but the sheet's `::up-arrow`.
      const side = option.sortIndicator === SORT_UP ? 'down' : 'up';
      const rule = call.rule(`${side}-arrow`);
      if (rule.hasDrawable) drawStatePart(painter, rule, option.rect, arrowLook(side));
      else call.inherited(withChanges(option, { palette: buttonPalette(call.rule(), option) }));
    },
  },
  subElementRect: {
    [QStyle.SE_HeaderLabel](call, option: Option) {
      const rule = call.rule('section');
      if (!rule.hasBox && rule.hasNativeBorder) return call.inherited();
      return option.rect.marginsRemoved(insetsOf(rule));
    },
    [QStyle.SE_HeaderArrow](call, option: Option) {
      // `::down-arrow` places both arrows.
      const rule = call.rule('down-arrow');
      if (!rule.hasPosition && !rule.hasGeometry) return call.inherited();
      const position = Qt.AlignRight | Qt.AlignVCenter;
      return placePart(call.rule(), rule, option.rect, { position }, option.direction);
    },
  },
  sizeFromContents: {
    [QStyle.CT_HeaderSection](call, option: Option) {
      const rule = call.rule('section');
      let native = call.inherited<QSize>();
      if (!rule.hasGeometry && !rule.hasBox && rule.hasNativeBorder && !rule.font) {
        const rect = new QRect(new QPoint(), native);
        return native.plus(arrowRoom(call, withChanges(option, { rect })));
      }
      if (rule.font && call.widget) {
        const fontMetrics = new QFontMetrics(rule.font.resolve(call.widget.font()));
        const styled = withChanges(option, { fontMetrics, sortIndicator: 0 });
        native = native.expandedTo(call.inherited<QSize>(styled));
      }
      // Even a minimum replaces the native size.
      const given = rule.clampSize(new QSize(0, 0));
      return new QSize(given.width() || native.width(), given.height() || native.height()).grownBy(
        insetsOf(rule),
      );
    },
  },
  styleHint: {
    [QStyle.SH_Table_GridLineColor](call) {
      const brush = call.rule().brush('gridline-color');
      return brush ? colorToHint(brush.color()) : call.inherited<number>();
    },
  },
};
