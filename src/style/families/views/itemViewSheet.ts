// What `::item`, `::branch` and `::indicator` do in an item view.
import { QPalette } from '../../../core/QPalette';
import type { QRect } from '../../../core/QRect';
import type { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import type { RenderRule } from '../../../qss/RenderRule';
import type { Elements } from '../../familyTables';
import { QStyle } from '../../QStyle';
import { withChanges, type QStyleOption } from '../../QStyleOption';
import { drawRule } from '../../sheet/drawRule';
import { arrowLook, indicatorLook } from '../../forcedColors';
import { drawStatePart } from '../../sheet/drawRule';
import { placePart } from '../../sheet/placePart';
import type { SheetCall } from '../../SheetCall';
import { HAS_CHECK, type ItemOption } from './itemViewLayout';

function recolored<Option extends Const<QStyleOption>>(
  option: Option,
  rule: RenderRule,
  asSelected = false,
): Option {
  const palette = asSelected
    ? rule.applyToPalette(option.palette, QPalette.HighlightedText, QPalette.Highlight)
    : rule.applyToPalette(option.palette, QPalette.Text, QPalette.Base);
  return palette === option.palette
    ? option
    : (withChanges<Const<QStyleOption>>(option, { palette }) as Option);
}

function partRect(part: 'text' | 'icon' | 'indicator') {
  return (call: SheetCall, option: ItemOption): QRect => {
    const [item, own] = [call.rule('item'), call.rule(part)];
    const hasIndicator = call.rules.hasRules('indicator');
    // An `::indicator` rule does not switch the padding of an item that draws nothing on.
    const isPadded = item.isBoxed && (item.hasDrawable || !hasIndicator);
    if (!isPadded) return part === 'indicator' && hasIndicator ? call.windows() : call.inherited();
    const rect = call.windows<QRect>(withChanges(option, { rect: item.contentsRect(option.rect) }));
    if (part === 'indicator' || !own.hasPosition) return rect;
    return placePart(
      call.rules.rule('text', 0n),
      own,
      rect,
      { isAbsolute: part === 'text' },
      option.direction,
    );
  };
}

function indicatorMetric(axis: 'width' | 'height') {
  return (call: SheetCall): number => {
    const size = call.widget?.inherits('QAbstractItemView')
      ? call.rule('indicator').size()[axis]()
      : -1;
    return size < 0 ? call.inherited() : size;
  };
}

function drawPart(part: 'branch' | 'indicator') {
  return (call: SheetCall, option: ItemOption, painter: QPainter): void => {
    const rule = call.rule(part);
    const { rect, state, direction } = option;
    const closed = direction === Qt.RightToLeft ? 'left' : 'right';
    if (!rule.hasDrawable) call.inherited();
    else if (part === 'indicator') drawStatePart(painter, rule, rect, indicatorLook(state));
    else if (state & QStyle.State_Children)
      drawStatePart(painter, rule, rect, arrowLook(state & QStyle.State_Open ? 'down' : closed));
    else drawRule(painter, rule, rect);
  };
}

export const ITEM_VIEW_SHEET: Elements<SheetCall> = {
  drawControl: {
    [QStyle.CE_ItemViewItem](call, option: ItemOption) {
      const rule = call.rule('item');
      // As in Qt, padding and a selected item's `color` count only once the rule draws something.
      const styled = recolored(
        option,
        rule,
        rule.hasDrawable && !!(option.state & QStyle.State_Selected),
      );
      const hasOwnCheck = option.features & HAS_CHECK && call.rules.hasRules('indicator');
      if (rule.hasDrawable || hasOwnCheck) call.windows(styled);
      else call.inherited(styled);
    },
  },
  drawPrimitive: {
    [QStyle.PE_PanelItemViewItem](call, option: ItemOption, painter) {
      const rule = call.rule('item');
      if (rule.hasDrawable) drawRule(painter, rule, option.rect);
      else call.inherited();
    },
    [QStyle.PE_PanelItemViewRow](call, option: ItemOption, painter) {
      const rule = call.rule('item');
      if (rule.hasBackground) drawRule(painter, rule, option.rect);
      else call.windows();
    },
    [QStyle.PE_IndicatorBranch]: drawPart('branch'),
    [QStyle.PE_IndicatorItemViewItemCheck]: drawPart('indicator'),
  },
  subElementRect: {
    [QStyle.SE_ItemViewItemCheckIndicator]: partRect('indicator'),
    [QStyle.SE_ItemViewItemDecoration]: partRect('icon'),
    [QStyle.SE_ItemViewItemText]: partRect('text'),
    [QStyle.SE_ItemViewItemFocusRect]: partRect('text'),
  },
  sizeFromContents: {
    [QStyle.CT_ItemViewItem](call) {
      const rule = call.rule('item');
      return rule.boxSize(rule.clampSize(call.inherited<QSize>()));
    },
  },
  pixelMetric: {
    [QStyle.PM_IndicatorWidth]: indicatorMetric('width'),
    [QStyle.PM_IndicatorHeight]: indicatorMetric('height'),
  },
  styleHint: /* @__PURE__ */ Object.fromEntries(
    (
      [
        [QStyle.SH_ItemView_ShowDecorationSelected, 'show-decoration-selected'],
        [QStyle.SH_ItemView_ActivateItemOnSingleClick, 'activate-on-singleclick'],
        [QStyle.SH_ItemView_ArrowKeysNavigateIntoChildren, 'arrow-keys-navigate-into-children'],
        [
          QStyle.SH_ItemView_PaintAlternatingRowColorsForEmptyArea,
          'paint-alternating-row-colors-for-empty-area',
        ],
      ] as const
    ).map(([hint, name]) => [
      hint,
      (call: SheetCall) => call.rule().hint(name) ?? call.inherited<number>(),
    ]),
  ),
};
