import { useEffect, useRef, useState, type ReactNode } from 'react';
import { QMargins } from '../../../core/QMargins';
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import type { QSize } from '../../../core/QSize';
import { QSizePolicy } from '../../../core/QSizePolicy';
import { Qt } from '../../../core/Qt';
import type { QPainter } from '../../../painting/QPainter';
import { TEXT_ELIDE_RIGHT } from '../../../painting/text';
import { QStyle } from '../../../style/QStyle';
import { QStyleOption, withChanges } from '../../../style/QStyleOption';
import { useWidgetHandle, type QWidgetHandle } from '../../base/handle';
import { useControlled } from '../../base/hooks';
import type { ContainerProps } from '../../base/props';
import { unlessEqual } from '../../base/unlessEqual';
import { useWidget } from '../../base/useWidget';
import { defineWidget, subclass, WIDGET } from '../../base/WidgetClass';
import { WidgetRoot } from '../../base/WidgetRoot';
import type { ContentHints } from '../../geometry/hints';
import type { Area, Box, Plan } from '../../geometry/box';
import { boxPlan } from '../../layouts/engine/boxPlan';
import { spacerBox, widgetBox, withMargins } from '../../layouts/engine/items';
import { writeGrid } from '../../layouts/writeGrid';
import { flowCss, hintsOfExtents, isOfClass, mirrored, rectOf, rootOf } from '../arrangement';
import { QSizeGrip } from './QSizeGrip';
import { useStatusTips } from './useStatusTips';

/** The methods on the `ref` of a `QStatusBar`. */
export interface QStatusBarHandle extends QWidgetHandle {
  /** Shows a message, for `timeout` milliseconds if that is not 0. */
  showMessage(message: string, timeout?: number): void;
  clearMessage(): void;
  currentMessage(): string;
}

/** The props of `QStatusBar`. Its children are hidden while a message shows. */
export interface QStatusBarProps extends ContainerProps<QStatusBarHandle> {
  /** The message; controlled. A status tip covers it while the tip shows. */
  message?: string;
  /**
   * The message at the start.
   * @default ''
   */
  defaultMessage?: string;
  /** Widgets at the far end, which no message hides. */
  permanentWidgets?: ReactNode;
  /**
   * Shows a grip that resizes the window.
   * @default true
   */
  sizeGripEnabled?: boolean;
  /** Called when `showMessage`, `clearMessage` or a timeout changes the message. */
  onMessageChanged?: (message: string) => void;
}

const STATUS_BAR = /* @__PURE__ */ subclass(WIDGET, 'QStatusBar', {
  defaults: { defaultMessage: '', sizeGripEnabled: true },
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.Preferred, QSizePolicy.Fixed),
});

// Measured by test/probes/layouts/containers.py.
const SPACING = 6;
const MARGINS = /* @__PURE__ */ new QMargins(2, 3, 0, 2);

/** Where the widgets are, within the margins; `end` is where the room for a message ends. */
interface Places {
  normal: Area[];
  permanent: Area[];
  end: number;
}

/** The row holds the normal widgets, a gap, the permanent widgets, and room for the grip. */
function rowOf(
  content: ContentHints,
  lineHeight: number,
): { plan: Plan; boxes: Box[]; elements: (HTMLElement | undefined)[]; gap: number } {
  const shown = content.children().filter((item) => item.visible);
  const grip = shown.find((item) => isOfClass(item, 'QSizeGrip'))?.sizeHint;
  const items = shown.filter((item) => !isOfClass(item, 'QSizeGrip'));
  const gap = items.filter(({ element }) => !element.parentElement!.dataset.permanent).length;
  const [boxes, elements] = [
    items.map((item) => widgetBox({ ...item, heightForWidth: undefined })),
    items.map(({ element }): HTMLElement | undefined => element),
  ];
  boxes.splice(gap, 0, spacerBox([0, lineHeight], [QSizePolicy.Expanding, QSizePolicy.Minimum]));
  elements.splice(gap, 0, undefined);
  if (grip) {
    const room = spacerBox(
      [grip.width() + 1, grip.height()],
      [QSizePolicy.Fixed, QSizePolicy.Minimum],
    );
    boxes.push({ ...room, blank: false });
  }
  const row = boxPlan(
    boxes.map((box) => ({ box })),
    0,
    SPACING,
  );
  return { plan: withMargins(row, MARGINS), boxes, elements, gap };
}

/** A bar for messages and small indicators, at the bottom of a window. */
export const QStatusBar = /* @__PURE__ */ defineWidget(
  STATUS_BAR,
  function QStatusBar(given: QStatusBarProps): ReactNode {
    const widget = useWidget(STATUS_BAR, given);
    const { message, defaultMessage, onMessageChanged, ...more } = widget.props;
    const { children, permanentWidgets, sizeGripEnabled, ...rest } = more;
    const [text, setText, readText] = useControlled(message, defaultMessage, onMessageChanged);
    const [tip, setTip] = useState('');
    const [places, setPlaces] = useState<Places>();
    const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
    useEffect(() => () => clearTimeout(timer.current), []);
    useStatusTips(widget.controls.elementRef, setTip);
    const showMessage = (next: string, timeout = 0): void => {
      clearTimeout(timer.current);
      if (timeout > 0) timer.current = setTimeout(() => setText(''), timeout);
      setTip('');
      setText(next);
    };
    useWidgetHandle(widget, {
      showMessage,
      clearMessage: () => showMessage(''),
      currentMessage: () => tip || readText(),
    });

    const shown = tip || text;
    const lineHeight = widget.fontMetrics().height();
    const isMirrored = widget.layoutDirection() === Qt.RightToLeft;
    const arrange = (size: QSize, content: ContentHints): void => {
      const { plan, boxes, elements, gap } = rowOf(content, lineHeight);
      const areas = plan.cells(size.width(), size.height()).map((cell, at) => boxes[at]!.fit(cell));
      const placed = elements.flatMap((element, at) =>
        element ? [[element, areas[at]!] as const] : [],
      );
      writeGrid(rootOf(widget), new Map(placed));
      setPlaces(
        unlessEqual<Places | undefined>({
          normal: areas.slice(0, gap),
          permanent: areas.slice(gap + 1, elements.length),
          end: areas[gap + 1]?.[0].start ?? size.width() - 12,
        }),
      );
    };
    const paint = (painter: QPainter): void => {
      const [style, option] = [widget.style(), widget.option(QStyleOption)];
      const { rect, palette } = option;
      style.drawPrimitive(QStyle.PE_PanelStatusBar, option, painter, widget);
      for (const area of places ? [...(shown ? [] : places.normal), ...places.permanent] : []) {
        const frame = rectOf(area).translated(MARGINS.left(), MARGINS.top()).adjusted(-2, -1, 2, 1);
        const item = withChanges(option, { rect: mirrored(widget, frame) });
        style.drawPrimitive(QStyle.PE_FrameStatusBarItem, item, painter, widget);
      }
      if (!shown) return;
      const room = new QRect(6, 0, (places?.end ?? rect.width()) - 6, rect.height());
      painter.setPen(palette.color(QPalette.WindowText));
      const flags = Qt.AlignLeft | Qt.AlignVCenter | Qt.TextSingleLine | TEXT_ELIDE_RIGHT;
      painter.drawText(mirrored(widget, room), flags, shown);
    };
    const gripSide = sizeGripEnabled ? 17 : 0;
    const flow = flowCss(
      `gap:${SPACING}px;min-height:${Math.max(lineHeight, gripSide) + 5}px;min-width:${gripSide + 3}px`,
      `&>[data-permanent]>:first-child{margin-inline-start:auto}&>[data-permanent]>:last-child{margin-inline-end:${gripSide + SPACING}px}`,
    );
    return (
      <WidgetRoot
        widget={widget}
        rest={rest}
        dom={{ role: 'status', 'aria-atomic': false, className: flow.className }}
        css={[flow]}
        contentsMargins={isMirrored ? new QMargins(0, 3, 2, 2) : MARGINS}
        hints={(content) => hintsOfExtents(rowOf(content, lineHeight).plan.extents)}
        arrange={arrange}
        paint={paint}
      >
        <div style={{ display: 'contents', visibility: shown ? 'hidden' : undefined }}>
          {children}
        </div>
        <div style={{ display: 'contents' }} data-permanent="true">
          {permanentWidgets}
        </div>
        {sizeGripEnabled && (
          <QSizeGrip style={{ position: 'absolute', insetInlineEnd: 0, bottom: 0 }} />
        )}
      </WidgetRoot>
    );
  },
);
