import { alignedRect } from '../../core/alignedRect';
import { QColor } from '../../core/QColor';
import { QMargins } from '../../core/QMargins';
import { QPalette } from '../../core/QPalette';
import { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { QFontMetrics } from '../../painting/QFontMetrics';
import { QPainter } from '../../painting/QPainter';
import { matchRules, type MatchedRules } from '../../qss/match';
import { Group } from '../../qss/propertyGroups';
import type { Rule } from '../../qss/Rule';
import { visualRect } from '../../style/alignment';
import { colorGroupOf } from '../../style/looks/views/item';
import type { QStyleOptionViewItem } from '../../style/options/QStyleOptionViewItem';
import { pseudoStatesOf } from '../../style/pseudoStatesOf';
import { QStyle } from '../../style/QStyle';
import { paintRule } from '../../style/sheet/paintRule';
import type { WidgetEnvironment } from '../../widgets/base/Environment';
import type { RowExtra } from './RowExtra';

type Option = Const<QStyleOptionViewItem>;

const ICON_GAP = 3;
const BUTTON_RADIUS = 3;
const FILL_ALPHA = 0.16;
/** The padding and margin of an extra whose rule sets neither. */
const PLAIN_INSETS = /* @__PURE__ */ new QMargins(3, 0, 3, 0);
const BADGE_INSETS = /* @__PURE__ */ new QMargins(6, 0, 6, 0);
const BADGE_MARGIN = /* @__PURE__ */ new QMargins(2, 0, 2, 0);

const rulesByView = new WeakMap<WidgetEnvironment, Map<string, MatchedRules>>();

/** An extra has no base class: a theme's `QPushButton` or `QWidget` rule is not made for the inside of a row. */
function rulesOf({ onClicked, badge, objectName = '' }: RowExtra, view: WidgetEnvironment) {
  const classNames = badge ? ['RowBadge'] : onClicked ? [] : ['RowLabel'];
  if (onClicked) classNames.push('RowButton');
  const key = `${classNames}#${objectName}`;
  let known = rulesByView.get(view);
  if (!known) rulesByView.set(view, (known = new Map()));
  let rules = known.get(key);
  if (!rules) {
    const parent = view.description;
    const { applicationSheet } = parent;
    const own = {
      classNames,
      objectName,
      properties: {},
      enums: [],
      parent,
      sheet: undefined,
      applicationSheet,
    };
    known.set(key, (rules = matchRules(own, view.rules.environment)));
  }
  return rules;
}

/** One extra of one item, under the sheet's rules: its size, and how it is painted. */
export class ExtraBox {
  /** With its padding and margin. No state changes it, so that nothing moves under the mouse. */
  readonly size: QSize;
  private readonly rules: MatchedRules;
  private readonly contents: QSize;
  private readonly insets: Const<QMargins>;

  constructor(
    readonly extra: RowExtra,
    private readonly item: Option,
    private readonly view: WidgetEnvironment,
  ) {
    const { text, icon, badge } = extra;
    this.rules = rulesOf(extra, view);
    const rule = this.ruleIn(QStyle.State_Enabled | QStyle.State_Active);
    const metrics = new QFontMetrics(rule.font?.resolve(view.font) ?? view.font);
    const picture = icon ? item.decorationSize : new QSize(0, 0);
    const width = text ? Math.ceil(metrics.horizontalAdvance(text)) + (icon ? ICON_GAP : 0) : 0;
    this.contents = new QSize(
      picture.width() + width,
      Math.max(picture.height(), metrics.height()),
    );
    const { content } = rule.insets;
    this.insets = rule.sets(Group.room)
      ? content
      : content.plus(badge ? BADGE_INSETS : PLAIN_INSETS);
    // Single letters get one width, so that they and their neighbours line up from row to row.
    const least = new QSize(badge ? 0 : metrics.height(), 0);
    this.size = rule.limit(this.contents.expandedTo(least)).grownBy(this.insets);
  }

  /** Whether it takes the whole height of its item, as the largest target that fits. */
  fillsHeight(): boolean {
    const { onClicked, badge } = this.extra;
    return !!onClicked && !badge && !this.ruleIn(QStyle.State_Enabled).sets(Group.height);
  }

  paint(painter: QPainter, rect: Const<QRect>, state: QStyle.State): void {
    const { text, icon } = this.extra;
    const { direction, decorationSize } = this.item;
    const rule = this.ruleIn(state);
    const color = this.colorIn(state);
    this.paintFace(painter, rect, state, color);
    const area = alignedRect(
      direction,
      Qt.AlignCenter,
      this.contents,
      rect.marginsRemoved(this.insets),
    );
    painter.setPen(color);
    painter.setFont(rule.font?.resolve(this.view.font) ?? this.view.font);
    if (icon) {
      const place = alignedRect(direction, Qt.AlignLeft | Qt.AlignVCenter, decorationSize, area);
      icon.paint(painter, place);
    }
    if (!text) return;
    const rest = area.adjusted(icon ? decorationSize.width() + ICON_GAP : 0, 0, 0, 0);
    painter.drawText(visualRect(direction, area, rest), Qt.AlignCenter | Qt.TextSingleLine, text);
  }

  private ruleIn(state: QStyle.State): Rule {
    return this.rules.rule('', pseudoStatesOf(state));
  }

  /** The rule's box. Unless that has a border, a badge is a pill, and a button in use has a faint fill. */
  private paintFace(painter: QPainter, outer: Const<QRect>, state: QStyle.State, color: QColor) {
    const { badge, onClicked } = this.extra;
    const rule = this.ruleIn(state);
    const rect = badge && !rule.sets(Group.room) ? outer.marginsRemoved(BADGE_MARGIN) : outer;
    const isPill = badge && !rule.sets(Group.border);
    const isHovered = onClicked && state & QStyle.State_Enabled && state & QStyle.State_MouseOver;
    const strength = +!!badge + (state & QStyle.State_Sunken ? 2 : +!!isHovered);
    if (rule.background ? isPill : strength > 0 && !rule.sets(Group.noFill)) {
      const faint = new QColor(color);
      faint.setAlphaF(FILL_ALPHA * strength);
      const box = rule.box('border', rect);
      const radius = isPill ? box.height() / 2 : BUTTON_RADIUS;
      painter.setRenderHint(QPainter.Antialiasing);
      painter.setPen(Qt.NoPen);
      painter.setBrush(rule.background ?? faint);
      painter.drawRoundedRect(box, radius, radius);
    }
    const groups = isPill ? Group.image : Group.paint;
    paintRule(painter, rule, rect, groups | Group.outline);
  }

  /** The rule's colour, unless that was chosen for another background than the selection's. Else the item's. */
  private colorIn(state: QStyle.State): QColor {
    const { item } = this;
    const rule = this.ruleIn(state);
    const isCovered = rule.background?.color().alpha() === 255;
    const lost =
      (state & QStyle.State_Enabled ? 0 : QStyle.State_Enabled) |
      (isCovered ? QStyle.State_Selected : 0);
    const itemState = item.state & ~lost;
    const itemRule = this.view.rules.rule('item', pseudoStatesOf(itemState) | item.pseudoStates());
    const isStyled = itemRule.sets(Group.paint);
    // Some styles highlight only the text.
    const isHighlighted =
      itemState & QStyle.State_Selected && (item.showDecorationSelected || isStyled);
    const unselected = this.ruleIn(state & ~QStyle.State_Selected);
    const own = rule.brush('color');
    if (own && (!isHighlighted || rule.values.color !== unselected.values.color))
      return own.color();
    const role = isHighlighted ? QPalette.HighlightedText : QPalette.Text;
    const palette = itemRule.tint(item.palette, isStyled ? role : undefined);
    return palette.color(colorGroupOf({ state: itemState }), role);
  }
}
