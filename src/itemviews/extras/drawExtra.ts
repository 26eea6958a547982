import type { QRect } from '../../core/QRect';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { PartAttributes } from '../../painting/displayList';
import type { QPainter } from '../../painting/QPainter';
import { record } from '../../painting/record';
import { renderDisplayList } from '../../painting/renderDisplayList';
import { cssTemplate } from '../../qss/cssRule';
import type { QStyleOptionViewItem } from '../../style/options/QStyleOptionViewItem';
import { QStyle } from '../../style/QStyle';
import { QStyleOption } from '../../style/QStyleOption';
import type { SelfPaintedButton } from '../view/paintedElements';
import type { ExtraBox } from './ExtraBox';

/** Unseen, but still there for screen readers. A finger cannot hover, and must not hit what it cannot see. */
const UNTIL_HOVERED = /* @__PURE__ */ cssTemplate(
  '@media not all and (any-pointer:coarse){&{opacity:0}}',
);
const IN_USE = QStyle.State_MouseOver | QStyle.State_HasFocus;
const FROM_ITEM = QStyle.State_Enabled | QStyle.State_Active | QStyle.State_Selected;

/** Has the view make a real button, as it does of any push button that a delegate draws. */
class ButtonOption extends QStyleOption {
  override widgetClassNames(): readonly string[] {
    return ['RowButton'];
  }
}

/** Paints an extra: as an element of its own if it is a button, has a name or comes and goes. */
export function drawExtra(
  painter: QPainter,
  box: ExtraBox,
  rect: Const<QRect>,
  item: Const<QStyleOptionViewItem>,
): void {
  const { text = '', accessibleName = '', onClicked, showOnHover, enabled = true } = box.extra;
  const shared = item.state & FROM_ITEM & (enabled ? ~0 : ~QStyle.State_Enabled);

  function paintElement(state: QStyle.State, attributes: PartAttributes): void {
    const { font, palette, direction, widget } = item;
    const list = record({ rect, font, palette, layoutDirection: direction, widget }, (inner) =>
      box.paint(inner, rect, state),
    );
    for (const rule of list.rules) painter.surface.use(rule);
    // The buttons of the current row are those that Tab reaches.
    const isShown = !showOnHover || (item.state | state) & IN_USE || attributes.tabIndex === 0;
    const className = isShown ? undefined : painter.surface.use(UNTIL_HOVERED);
    painter.drawPart(rect, renderDisplayList(list), { ...attributes, className });
  }

  painter.save();
  if (!item.rect.contains(rect)) painter.setClipRect(item.rect, Qt.IntersectClip);
  if (onClicked) {
    // The text has no mnemonic, so an ampersand stays in the name.
    const name = accessibleName || (text.includes('&') ? text : '');
    const own: SelfPaintedButton = { text, accessibleName: name, onClicked, paintElement };
    const button = Object.assign(new ButtonOption(), own, { rect, state: shared });
    item.widget.style().drawControl(QStyle.CE_PushButton, button, painter);
  } else {
    const state = shared | (item.state & QStyle.State_MouseOver);
    if (accessibleName) paintElement(state, { role: 'img', 'aria-label': accessibleName });
    else if (showOnHover) paintElement(state, {});
    else box.paint(painter, rect, state);
  }
  painter.restore();
}
