import {
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import { clamp } from '../../core/clamp';
import type { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import { cssTemplate } from '../../qss/cssRule';
import { QStyle } from '../../style/QStyle';
import { QStyleOption } from '../../style/QStyleOption';
import type { StyledWidget } from '../../style/StyledWidget';
import { useWidgetHandle } from '../base/handle';
import { measuring } from '../base/measuring';
import { usePointerDrag } from '../base/usePointerDrag';
import { useWidget } from '../base/useWidget';
import { subclass, WIDGET } from '../base/WidgetClass';
import { WidgetRoot } from '../base/WidgetRoot';
import type { Axis } from '../geometry/box';
import { restingPlace } from './panes';
import { handleIn, type HandleState, type SplitterSizes } from './useSplitterSizes';

const SPLITTER_HANDLE = /* @__PURE__ */ subclass(WIDGET, 'QSplitterHandle', {
  focusPolicy: Qt.TabFocus,
});
const KEY_STEP = 10;

// A thin handle can still be grabbed, and a finger gets more room, but not the scroll bar beside it.
const HANDLE_CSS = /* @__PURE__ */ cssTemplate(
  '&{overflow:visible;z-index:1;touch-action:none;user-select:none;--q-reach:5px}' +
    '@media(pointer:coarse){&{--q-reach:12px}}' +
    '&::before{content:"";position:absolute;inset:min(0px,(100% - var(--q-reach))/2)}' +
    '&:focus-visible{outline:1px dotted;outline-offset:-1px}' +
    '&[data-band]::after{content:"";position:absolute;inset:0;background:#0006;translate:var(--q-band)}' +
    '@media(forced-colors:active){&::after{content:"";position:absolute;inset:0;border:1px dotted}&:focus-visible{outline:3px solid}}',
);

interface SplitterHandleProps {
  splitter: StyledWidget;
  model: SplitterSizes;
  /** Of the child after it. */
  index: number;
  axis: Axis;
  sizeHint: QSize;
  opaque: boolean;
  label: string;
  paneId(index: number): string;
}

/** Where a key sends a handle. Arrows stop at a pane's minimum; Home, End and Enter collapse. */
function placeForKey(
  key: string,
  step: number,
  handle: HandleState,
  before: number,
): number | undefined {
  const { place, least, most, collapsedLeast, collapsedMost } = handle;
  if (key === 'Home') return collapsedLeast;
  if (key === 'End') return collapsedMost;
  if (key === 'Enter') return place < least ? Math.max(least, before) : collapsedLeast;
  if (!step) return undefined;
  const next = clamp(place + step, least, most);
  return (next - place) * step > 0 ? next : place;
}

/** The bar between two children of a splitter. */
export const SplitterHandle = /* @__PURE__ */ measuring(function SplitterHandle({
  splitter,
  model,
  index,
  axis,
  sizeHint,
  opaque,
  label,
  paneId,
}: SplitterHandleProps): ReactNode {
  const state = model.panes && handleIn(model.panes, index);
  const widget = useWidget(SPLITTER_HANDLE, {
    visible: !model.panes || !!state,
    cursor: axis ? Qt.SplitVCursor : Qt.SplitHCursor,
  });
  useWidgetHandle(widget, {});
  const [isPressed, setPressed] = useState(false);
  const [band, setBand] = useState(0);
  const placeBeforeCollapse = useRef(0);
  const sign = !axis && widget.layoutDirection() === Qt.RightToLeft ? -1 : 1;
  const coordinate = (event: { clientX: number; clientY: number }): number =>
    sign * (axis ? event.clientY : event.clientX);

  const startDrag = usePointerDrag<number>({
    onMove(event, grip) {
      const [handle, place] = [model.handle(index), coordinate(event) - grip];
      if (opaque) model.moveHandle(index, place);
      else if (handle) setBand(sign * (restingPlace(handle, place) - handle.place));
    },
    onEnd(event, grip) {
      setPressed(false);
      setBand(0);
      if (!opaque && event.type === 'pointerup') model.moveHandle(index, coordinate(event) - grip);
    },
  });

  const onKeyDown = (event: KeyboardEvent): void => {
    const handle = model.handle(index);
    const arrow = (axis ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight']).indexOf(
      event.key,
    );
    const step = arrow < 0 ? 0 : sign * (2 * arrow - 1) * (event.shiftKey ? 1 : KEY_STEP);
    const place = handle && placeForKey(event.key, step, handle, placeBeforeCollapse.current);
    if (!handle || place === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (handle.place >= handle.least) placeBeforeCollapse.current = handle.place;
    model.moveHandle(index, place);
  };

  const option = widget.option(QStyleOption);
  option.rect = widget.rectOr(sizeHint);
  option.state &= QStyle.State_Enabled | QStyle.State_MouseOver;
  option.state |= (axis ? 0 : QStyle.State_Horizontal) | (isPressed ? QStyle.State_Sunken : 0);
  const track = 2 * index + 1;
  return (
    <WidgetRoot
      widget={widget}
      rest={{}}
      hints={{ sizeHint, minimumSizeHint: sizeHint }}
      css={[HANDLE_CSS]}
      paint={(painter) =>
        splitter.style().drawControl(QStyle.CE_Splitter, option, painter, splitter)
      }
      dom={{
        role: 'separator',
        'aria-label': label,
        className: HANDLE_CSS.className,
        style: {
          gridArea: axis ? `${track}/1` : `1/${track}`,
          ...(band && { '--q-band': axis ? `0 ${band}px` : `${band}px` }),
        },
        tabIndex: state && widget.tabIndex(),
        'data-band': band ? '' : undefined,
        'aria-orientation': axis ? 'horizontal' : 'vertical',
        'aria-controls': state && paneId(state.previous),
        'aria-valuenow': state?.place,
        'aria-valuemin': state?.collapsedLeast,
        'aria-valuemax': state?.collapsedMost,
        onKeyDown,
        // As in Qt, a drag leaves the focus where it is.
        onMouseDown: (event: MouseEvent) => event.preventDefault(),
        onPointerDown(event: PointerEvent) {
          const handle = model.handle(index);
          if (event.button || !handle) return;
          setPressed(true);
          startDrag(event, coordinate(event) - handle.place);
        },
      }}
    />
  );
});
