import type { KeyboardEvent, ReactNode } from 'react';
import { QSize } from '../../core/QSize';
import { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import type { TabPlace } from '../../style/looks/containers/tabShape';
import { QStyleOptionToolBox } from '../../style/options/QStyleOptionToolBox';
import { QStyle } from '../../style/QStyle';
import { useWidgetHandle } from '../base/handle';
import { measuring } from '../base/measuring';
import { mergeProps } from '../base/mergeProps';
import { useWidget, type Widget } from '../base/useWidget';
import { subclass } from '../base/WidgetClass';
import { WidgetRoot } from '../base/WidgetRoot';
import {
  ABSTRACT_BUTTON,
  type QAbstractButtonHandle,
  type QAbstractButtonProps,
} from '../buttons/abstractButton';
import { useAbstractButton } from '../buttons/useAbstractButton';
import { stretchPartsOnServer } from '../server/serverLayout';

interface Props extends QAbstractButtonProps<QAbstractButtonHandle> {
  toolBox: Widget;
  place: TabPlace;
  isCurrent: boolean;
}

const TOOL_BOX_BUTTON = /* @__PURE__ */ subclass(ABSTRACT_BUTTON, 'QToolBoxButton', {
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.Preferred, QSizePolicy.Minimum),
});

const USUAL_SPARE = 150;
/** Around the label, both sides together (test/probes/layouts/hints.py). */
const PADDING = 8;

/** Moves the focus among the tabs of one tool box. */
function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
  const own = event.currentTarget;
  const tabs = [
    ...own.parentElement!.querySelectorAll<HTMLElement>(':scope>button:enabled'),
  ].filter((tab) => tab.style.display !== 'none');
  const at = tabs.indexOf(own);
  const next = { ArrowUp: at - 1, ArrowDown: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  tabs.at(next)?.focus();
}

/** The tab of one page of a tool box. */
export const ToolBoxButton = /* @__PURE__ */ measuring(function ToolBoxButton({
  toolBox,
  place,
  isCurrent,
  ...given
}: Props): ReactNode {
  const widget = useWidget(TOOL_BOX_BUTTON, given);
  const button = useAbstractButton(widget, widget.props);
  useWidgetHandle(widget, button.methods);
  const { text, icon } = button.label;
  const option = Object.assign(widget.option(QStyleOptionToolBox), place, { text, icon });
  if (isCurrent) option.state |= QStyle.State_Selected;
  if (button.isDown) option.state |= QStyle.State_Sunken;
  const side = icon.isNull() ? 0 : toolBox.metric(QStyle.PM_SmallIconSize);
  const label = option.fontMetrics.size(Qt.TextShowMnemonic, text);
  const sizeHint = new QSize(
    label.width() + (side && side + 2) + PADDING,
    Math.max(label.height(), side) + PADDING,
  );
  // The tab's slant takes room that the hint leaves out, and the tool box is usually much wider.
  option.rect = widget.rectOr(sizeHint.plus(new QSize(USUAL_SPARE, 0)));
  stretchPartsOnServer(widget, option, 0);
  return (
    <WidgetRoot
      widget={widget}
      rest={button.rest}
      as="button"
      hints={{
        sizeHint,
        minimumSizeHint: side ? new QSize(side + PADDING, side + PADDING) : new QSize(),
      }}
      // `QToolBox::tab` is a part of the tool box, so the tool box's style draws it.
      paint={(painter) =>
        toolBox.style().drawControl(QStyle.CE_ToolBoxTab, option, painter, toolBox)
      }
      dom={mergeProps(button.dom, { 'aria-expanded': isCurrent, onKeyDown })}
    />
  );
});
