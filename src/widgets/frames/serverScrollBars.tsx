// A scroll area learns in the browser whether it needs its bars. Server HTML has both, and CSS shows
// those that its size calls for. Browser bundles get serverScrollBars.browser.tsx instead.
import type { ReactNode } from 'react';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import { EnvironmentContext } from '../base/Environment';
import { useWidgetHandle } from '../base/handle';
import { measuring } from '../base/measuring';
import { useWidget, type Widget } from '../base/useWidget';
import { WidgetRoot } from '../base/WidgetRoot';
import type { ItemHints } from '../geometry/hints';
import { hintsOf, itemsIn } from '../geometry/tree';
import { perAxis, type Axis, type Pair } from '../geometry/box';
import { along } from '../geometry/sizeRange';
import {
  followPaint,
  hasNoDocument,
  lastSizeWhere,
  lengthsFollowing,
  beforeServerLayout,
  recordForServer,
  visit,
  withSide,
  type Room,
  type ServerElement,
  type ServerSheet,
} from '../server/serverLayout';
import { orientationStates } from '../sliders/orientation';
import { SCROLL_BAR, useScrollBar } from '../sliders/scrollBarBehaviour';
import { sliderOption } from '../sliders/useSlider';
import { ServerScrollBars as Placeholder } from './serverScrollBars.browser';
import type { AreaBar, ScrollArea } from './useScrollArea';

/** What scrolls in an area. */
interface Scrolled {
  /** Whether it follows from the hints of other widgets. */
  followsHints?: boolean;
  rangesIn(viewport: QSize): Pair<{ maximum: number; pageStep: number }>;
  /** Writes how the contents follow the viewport, which is likeliest to be `viewport`. */
  follow(sheet: ServerSheet, root: ServerElement, viewport: Room): void;
}

/** Paints a bar again at each length, with the range that it has there. */
type BarPainter = (
  write: ServerSheet['always'],
  likeliest: number,
  rangeAt: (length: number) => ReturnType<Scrolled['rangesIn']>[0],
) => void;

const SIDES = ['width', 'height'] as const;
/** Long enough for each part of a bar to be painted. */
const PAINTED_LENGTH = 200;

const painters = /* @__PURE__ */ new WeakMap<ScrollArea, BarPainter[]>();

const barOf = (area: ScrollArea, axis: Axis): AreaBar => (axis ? area.vertical : area.horizontal);
const isOptional = ({ policy, extent }: AreaBar): boolean =>
  policy === Qt.ScrollBarAsNeeded && !extent;
const thicknessOf = (area: ScrollArea, axis: Axis): number =>
  along(barOf(area, axis).sizeHint, axis ? 0 : 1);

/** The bars that an area of this size shows, and the viewport that they leave. */
function settle(
  area: ScrollArea,
  scrolled: Scrolled,
  size: Pair<number>,
): { shown: Pair<boolean>; viewport: QSize } {
  const viewportWith = ([below, beside]: Pair<boolean>): QSize =>
    new QSize(
      size[0] - (beside ? thicknessOf(area, 1) : 0),
      size[1] - (below ? thicknessOf(area, 0) : 0),
    )
      .shrunkBy(area.viewportInsets)
      .expandedTo(new QSize(1, 1));
  const neededWith = (shown: Pair<boolean>): Pair<boolean> => {
    const ranges = scrolled.rangesIn(viewportWith(shown));
    return perAxis((axis) => isOptional(barOf(area, axis)) && ranges[axis].maximum > 0);
  };
  const first = neededWith([false, false]);
  const shown = first.includes(true) ? neededWith(first) : first;
  return { shown, viewport: viewportWith(shown) };
}

function writeBars(
  sheet: ServerSheet,
  root: ServerElement,
  { size, known }: Room,
  area: ScrollArea,
  scrolled: Scrolled,
): void {
  const write = (scrolled.followsHints ? sheet.arranged : sheet.always).bind(sheet);
  const { shown, viewport } = settle(area, scrolled, size);
  const end = root.isRightToLeft ? 'left' : 'right';
  const { margins } = area.frame;
  write(root.selector, 'container-type:size');
  for (const axis of [0, 1] as const) {
    const paint = painters.get(area)![axis];
    const settleAt = (length: number): ReturnType<typeof settle> =>
      settle(area, scrolled, withSide(size, axis, length));
    const longest = paint ? lastSizeWhere((length) => settleAt(length).shown[axis]) : 0;
    if (!paint || !longest) continue;
    // To Chromium, a container at its natural height has a height of 0.
    const from = along(hintsOf(root.asElement).sizeHint, axis) > longest ? 1 : 0;
    const query = longest < Infinity ? `(${from}px<=${SIDES[axis]}<=${longest}px)` : undefined;
    const bar = `${root.selector}>*>[data-served-bar="${axis}"]`;
    write(bar, 'display:grid', query);
    // What is tied to both edges makes room: the viewport, a header and the other bar.
    const [near, far] = axis ? ['left', 'right'] : ['top', 'bottom'];
    const spanning = `div[style*="${near}:"][style*="${far}:"]`;
    write(
      `${root.selector}>${spanning},${root.selector}>*>[data-served-bar="${1 - axis}"]`,
      `margin-${axis ? end : 'bottom'}:${thicknessOf(area, axis)}px`,
      query,
    );
    const other = axis ? 0 : 1;
    const around =
      (axis ? margins.top() + margins.bottom() : margins.left() + margins.right()) +
      (shown[other] ? thicknessOf(area, other) : 0);
    const rangeAt = (length: number): ReturnType<Scrolled['rangesIn']>[0] =>
      scrolled.rangesIn(settleAt(length + around).viewport)[axis];
    paint(write, Math.min(size[axis], longest) - around, rangeAt);
  }
  scrolled.follow(sheet, root, { size: [viewport.width(), viewport.height()], known });
}

/** Gives an area its bars in server HTML. `describe` is called once all within the area is rendered. */
export function addScrollBarsOnServer(
  widget: Widget,
  area: ScrollArea,
  describe: () => Scrolled | undefined,
): void {
  if (!hasNoDocument()) return;
  painters.set(area, []);
  beforeServerLayout(widget.controls.elementRef, (root) =>
    root.followers.push((sheet, room) => {
      const scrolled = describe();
      if (scrolled) writeBars(sheet, root, room, area, scrolled);
    }),
  );
}

/** Gives a QScrollArea its bars, and the one widget or layout in `holderRef` its size. */
export function sizeScrolledItemOnServer(
  widget: Widget,
  area: ScrollArea,
  holderRef: Parameters<typeof beforeServerLayout>[0],
  sizeIn: (item: ItemHints, viewport: QSize) => QSize,
): void {
  let holder: ServerElement;
  beforeServerLayout(holderRef, (element) => (holder = element));
  addScrollBarsOnServer(widget, area, () => {
    const [only, other] = itemsIn(holder.asElement);
    if (!only || other) return undefined;
    const item = hintsOf(only);
    return {
      followsHints: true,
      rangesIn: (viewport) =>
        perAxis((axis) => ({
          maximum: along(sizeIn(item, viewport), axis) - along(viewport, axis),
          pageStep: along(viewport, axis),
        })),
      follow(sheet, _, { size, known }) {
        const lengthIn = (viewport: Pair<number>, axis: Axis): number =>
          along(sizeIn(item, new QSize(...viewport)), axis);
        const [width, height] = perAxis((axis) =>
          known[axis]
            ? `${lengthIn(size, axis)}px`
            : lengthsFollowing(
                (at) => [lengthIn(withSide(size, axis, at), axis)],
                1,
                size[axis],
              )[0],
        );
        sheet.arranged(
          holder.selector,
          `display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr);min-height:0;width:${width};height:${height}`,
        );
        const room = { size: perAxis((axis) => lengthIn(size, axis)), known };
        for (const child of holder.children) visit(sheet, child, room);
      },
    };
  });
}

const Bar = /* @__PURE__ */ measuring(function Bar({
  area,
  axis,
}: {
  area: ScrollArea;
  axis: Axis;
}): ReactNode {
  const orientation = axis ? Qt.Vertical : Qt.Horizontal;
  const { slider } = barOf(area, axis);
  const thickness = thicknessOf(area, axis);
  const sizeHint = new QSize(...withSide([thickness, thickness], axis, PAINTED_LENGTH));
  const widget = useWidget(SCROLL_BAR, { orientation, sizeHint }, orientationStates(orientation));
  useWidgetHandle(widget, {});
  const option = sliderOption(
    widget,
    { ...slider.snapshot(), maximum: 1, pageStep: 1 },
    orientation,
  );
  const bar = useScrollBar(widget, slider, option);
  beforeServerLayout(widget.controls.elementRef, (element) => {
    painters.get(area)![axis] = (write, likeliest, rangeAt) => {
      const prepare = (length: number): void => {
        const { maximum, pageStep } = rangeAt(length);
        // Where the bar does not show, it must still have all its parts.
        Object.assign(option, maximum > 0 ? { maximum, pageStep } : { maximum: 1, pageStep: 9 });
      };
      followPaint(
        write,
        element,
        { widget, option, axis, prepare },
        withSide([thickness, thickness], axis, likeliest),
      );
    };
  });
  const { margins } = area.frame;
  const end = widget.layoutDirection() === Qt.RightToLeft ? 'left' : 'right';
  const [below, beside] = [area.horizontal.extent, area.vertical.extent];
  const place = axis
    ? { top: margins.top(), bottom: margins.bottom() + below, [end]: margins[end]() }
    : { left: margins.left(), right: margins.right(), [end]: margins[end]() + beside };
  return recordForServer(
    <div
      data-served-bar={axis}
      style={{
        ...{ display: 'none', position: 'absolute', gridTemplate: '100%/100%' },
        ...{ bottom: margins.bottom(), ...place, [SIDES[axis ? 0 : 1]]: thickness },
      }}
    >
      <WidgetRoot
        {...bar}
        widget={widget}
        rest={{}}
        dom={{ style: { minWidth: 0, minHeight: 0 } }}
      />
    </div>,
  );
});

/** The bars that an area may need. Render it only on the server and while hydrating. */
export function ServerScrollBars({ area }: { area: ScrollArea }): ReactNode {
  if (!painters.has(area)) return <Placeholder area={area} />;
  return (
    <div aria-hidden style={{ display: 'contents' }}>
      {([0, 1] as const).map(
        (axis) =>
          isOptional(barOf(area, axis)) && (
            <EnvironmentContext key={axis} value={barOf(area, axis).environment}>
              <Bar area={area} axis={axis} />
            </EnvironmentContext>
          ),
      )}
    </div>
  );
}
