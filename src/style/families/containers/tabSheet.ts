// Tab bars under a style sheet.

import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { QFontMetrics } from '../../../painting/QFontMetrics';

import type { RenderRule } from '../../../qss/RenderRule';
import { forEach, type Family } from '../../familyTables';
import { QStyle } from '../../QStyle';
import { withChanges, type QStyleOption } from '../../QStyleOption';
import { drawRule } from '../../sheet/drawRule';
import type { SheetCall } from '../../SheetCall';
import { underRule } from '../shared/buttonParts';
import { drawTabLabel, tearRect } from './tabBar';
import type { QStyleOptionTab } from './tabOptions';
import { isVertical } from './tabShape';

type Option = Const<QStyleOptionTab>;

const STYLED_ICON_ROOM = 12;

const inContents = (rule: RenderRule, option: Option): Option =>
  rule.isBoxed ? withChanges(option, { rect: rule.contentsRect(option.rect) }) : option;

export const TAB_SHEET_FAMILY: Family = {
  sheet: {
    drawControl: {
      [QStyle.CE_TabBarTab]: (call) =>
        call.rules.hasRules('tab') ? call.windows() : call.inherited(),
      [QStyle.CE_TabBarTabShape](call, option: Option, painter) {
        const rule = call.rule('tab');
        if (rule.hasDrawable) drawRule(painter, rule, option.rect);
        else if (rule.hasBox)
          call.windows(withChanges(option, { rect: rule.borderRect(option.rect) }));
        else call.inherited();
      },
      [QStyle.CE_TabBarTabLabel](call, option: Option, painter) {
        const rule = call.rule('tab');
        underRule(rule, inContents(rule, option), painter, (styled) =>
          drawTabLabel(call, styled, painter, Qt.AlignCenter),
        );
      },
    },
    drawPrimitive: {
      [QStyle.PE_IndicatorTabClose](call, option: Const<QStyleOption>, painter) {
        const rule = call.rule('close-button');
        if (rule.hasDrawable) drawRule(painter, rule, option.rect);
        else call.inherited();
      },
      [QStyle.PE_IndicatorTabTear](call, option: Option, painter) {
        const rule = call.rule('tear');
        if (rule.hasDrawable) drawRule(painter, rule, option.rect);
        else call.inherited();
      },
    },
    subElementRect: {
      [QStyle.SE_TabBarTabText]: (call, option: Option) =>
        call.rules.hasRules('tab')
          ? call.windows(inContents(call.rule('tab'), option))
          : call.inherited(),
      ...forEach(
        [QStyle.SE_TabBarTabLeftButton, QStyle.SE_TabBarTabRightButton],
        (call: SheetCall) => (call.rules.hasRules('tab') ? call.windows() : call.inherited()),
      ),
      ...forEach(
        [QStyle.SE_TabBarScrollLeftButton, QStyle.SE_TabBarScrollRightButton],
        (call: SheetCall) => (call.rules.hasRules('scroller') ? call.windows() : call.inherited()),
      ),
      [QStyle.SE_TabBarTearIndicator](call, option: Option) {
        const size = call.rule('tear').size();
        const length = isVertical(option.shape) ? size.height() : size.width();
        return length < 0 ? call.inherited() : tearRect(option, length);
      },
    },
    sizeFromContents: {
      [QStyle.CT_TabBarTab](call, option: Option, contents) {
        const rule = call.rule('tab');
        const turned = (size: Const<QSize>): QSize =>
          isVertical(option.shape) ? size.transposed() : new QSize(size);
        const size = turned(contents);
        if (rule.font && call.widget) {
          const metrics = new QFontMetrics(rule.font.resolve(call.widget.font()));
          const width = (fontMetrics: QFontMetrics | Option['fontMetrics']): number =>
            fontMetrics.size(Qt.TextShowMnemonic, option.text).width();
          size.setWidth(size.width() + width(metrics) - width(option.fontMetrics));
          if (rule.isBoxed) size.setHeight(Math.max(size.height(), metrics.height()));
        }
        const clamped = rule.clampSize(turned(size));
        if (!rule.isBoxed) return call.inherited(option, clamped);
        const iconRoom = new QSize(option.icon.isNull() ? 0 : STYLED_ICON_ROOM, 0);
        return rule.boxSize(clamped.plus(turned(iconRoom)));
      },
    },
    pixelMetric: {
      ...forEach([QStyle.PM_TabBarTabHSpace, QStyle.PM_TabBarTabVSpace], (call: SheetCall) =>
        call.rule('tab').isBoxed ? 0 : call.inherited<number>(),
      ),
      ...forEach(
        [QStyle.PM_TabBarTabShiftHorizontal, QStyle.PM_TabBarTabShiftVertical],
        (call: SheetCall) => (call.rule('tab').hasBox ? 0 : call.inherited<number>()),
      ),
      [QStyle.PM_TabBarScrollButtonWidth](call) {
        const width = call.rule('scroller').size().width();
        return width < 0 ? call.inherited() : width >> 1;
      },
    },
    styleHint: {
      [QStyle.SH_TabBar_CloseButtonPosition](call) {
        const position = call.rule('close-button').values['subcontrol-position'] ?? 0;
        return position & Qt.AlignLeft ? 0 : position & Qt.AlignRight ? 1 : call.inherited();
      },
      [QStyle.SH_TabBar_Alignment]: (call) =>
        call.rule('tab-bar').values.alignment ?? call.inherited(),
    },
  },
};
