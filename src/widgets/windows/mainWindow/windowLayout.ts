// Places everything in a main window: from the outside in, the two bars, the tool bars, then the docks.
import { QSize } from '../../../core/QSize';
import type { ContentHints, ItemHints, SizeHints } from '../../geometry/hints';
import { maxOf, perAxis, sumOf, type Area, type Axis, type Box } from '../../geometry/box';
import { boxPlan } from '../../layouts/engine/boxPlan';
import { widgetBox } from '../../layouts/engine/items';
import { isOfClass } from '../arrangement';
import {
  areaAlong,
  dockExtents,
  endOf,
  placeDocks,
  type DockContents,
  type DockPlacement,
} from './dockLayout';
import { otherAxis } from './dockTree';
import { axisOf, isFarSide, type Side } from './places';
import type { WindowModel } from './WindowModel';

/** Marks a tab bar, with the key of its first dock as the value. */
export const TABS_ATTRIBUTE = 'data-dock-tabs';

/** The classes of the children that are not the central widget. */
export const AROUND_CENTRE = ['QMenuBar', 'QStatusBar', 'QToolBar', 'QDockWidget'];

export interface PlacedToolBar {
  readonly key: string;
  readonly side: Side;
  readonly area: Area;
}

export interface Placement extends DockPlacement {
  readonly toolBars: readonly PlacedToolBar[];
  /** The room inside the tool bars. */
  readonly inner: Area;
}

/** The top and the bottom come first, and so take the corners. */
const OUTSIDE_IN: readonly Side[] = ['top', 'bottom', 'left', 'right'];

/** The lengths of a line's tool bars: the last gets what is left, and is the first to give way. */
function lineLengths(boxes: readonly Box[], axis: Axis, length: number): number[] {
  let spare = length - sumOf(boxes, (box) => box.extents[axis].min);
  return boxes.map(({ extents }, at) => {
    const { min, hint } = extents[axis];
    const more = Math.max(0, at === boxes.length - 1 ? spare : Math.min(spare, hint - min));
    spare -= more;
    return min + more;
  });
}

export class WindowLayout {
  private readonly items: ItemHints[];
  private readonly boxes = new Map<string, Box>();
  private readonly central: ItemHints[];
  private readonly bars: { side: Side; item: ItemHints }[];
  private readonly lines: { side: Side; keys: readonly string[] }[];
  private readonly docks: DockContents;

  constructor(
    content: ContentHints,
    private readonly model: WindowModel,
    settings: Pick<DockContents, 'gap' | 'takesCorner'>,
  ) {
    this.items = content.children().filter(({ visible }) => visible);
    const { toolBars, docks } = model.docked();
    this.lines = OUTSIDE_IN.flatMap((side) => toolBars[side].map((keys) => ({ side, keys })));
    this.bars = this.items.flatMap((item): { side: Side; item: ItemHints }[] =>
      isOfClass(item, 'QMenuBar')
        ? [{ side: 'top', item }]
        : isOfClass(item, 'QStatusBar')
          ? [{ side: 'bottom', item }]
          : [],
    );
    this.central = this.items.filter(
      (item) =>
        !item.element.hasAttribute(TABS_ATTRIBUTE) &&
        !AROUND_CENTRE.some((name) => isOfClass(item, name)),
    );
    for (const [key, { element }] of model.members)
      this.boxes.set(key, widgetBox(content.of(element)));
    this.docks = {
      ...settings,
      docks,
      central: this.central.length ? this.centralPlan().extents : undefined,
      dockExtents: (key) => this.boxes.get(key)!.extents,
      tabExtents: ({ keys }) => {
        const tabs = this.tabsOf(keys);
        return tabs && widgetBox(tabs).extents;
      },
    };
  }

  hints(): SizeHints {
    const sizeOf = (which: 'min' | 'hint'): QSize => {
      const size = [...perAxis((axis) => dockExtents(this.docks)[axis][which])];
      const add = (axis: Axis, length: number, thickness: number): void => {
        size[axis] = Math.max(size[axis]!, length);
        size[otherAxis(axis)]! += thickness;
      };
      for (const { side, keys } of [...this.lines].reverse())
        add(
          axisOf(side),
          sumOf(keys, (key) => this.boxes.get(key)!.extents[axisOf(side)][which]),
          this.thicknessOf(side, keys),
        );
      for (const { item } of this.bars) {
        const [across, down] = widgetBox(item).extents;
        add(
          0,
          which === 'min' ? Math.max(0, item.minimumSizeHint.width()) : across.hint,
          down.hint,
        );
      }
      return new QSize(size[0]!, size[1]!);
    };
    return { sizeHint: sizeOf('hint'), minimumSizeHint: sizeOf('min') };
  }

  place(size: QSize): { areas: Map<HTMLElement, Area>; placement: Placement } {
    const areas = new Map<HTMLElement, Area>();
    let room: Area = [
      { start: 0, size: size.width() },
      { start: 0, size: size.height() },
    ];
    const take = (side: Side, thickness: number): Area => {
      const [axis, isFar] = [axisOf(side), isFarSide(side)];
      const [along, across] = [room[axis], room[otherAxis(axis)]];
      room = areaAlong(axis, along, {
        start: across.start + (isFar ? 0 : thickness),
        size: across.size - thickness,
      });
      return areaAlong(axis, along, {
        start: isFar ? endOf(across) - thickness : across.start,
        size: thickness,
      });
    };
    for (const { side, item } of this.bars) {
      const box = widgetBox(item);
      areas.set(
        item.element,
        take(side, box.heightForWidth?.(size.width()) ?? box.extents[1].hint),
      );
    }
    const toolBars = this.lines.flatMap(({ side, keys }) => {
      const [axis, line] = [axisOf(side), take(side, this.thicknessOf(side, keys))];
      const lengths = lineLengths(
        keys.map((key) => this.boxes.get(key)!),
        axis,
        line[axis].size,
      );
      return keys.map((key, at) => {
        const along = {
          start: line[axis].start + sumOf(lengths.slice(0, at), Number),
          size: lengths[at]!,
        };
        return { key, side, area: areaAlong(axis, along, line[otherAxis(axis)]) };
      });
    });
    const elementOf = (key: string): HTMLElement => this.model.members.get(key)!.element;
    for (const { key, area } of toolBars) areas.set(elementOf(key), area);

    const placement = { ...placeDocks(this.docks, room), toolBars, inner: room };
    for (const {
      group,
      area: [across, down],
      tabsHeight,
    } of placement.groups) {
      for (const key of group.keys)
        areas.set(elementOf(key), [across, { ...down, size: down.size - tabsHeight }]);
      const tabs = this.tabsOf(group.keys);
      if (tabs)
        areas.set(tabs.element, [across, { start: endOf(down) - tabsHeight, size: tabsHeight }]);
    }
    const { central } = placement;
    this.centralPlan()
      .cells(central[0].size, central[1].size)
      .forEach((cell, at) => {
        const item = this.central[at]!;
        const fitted = widgetBox(item).fit(
          this.central.length > 1 ? cell : perAxis((axis) => ({ ...central[axis], start: 0 })),
        );
        areas.set(
          item.element,
          perAxis((axis) => ({ ...fitted[axis], start: fitted[axis].start + central[axis].start })),
        );
      });
    return { areas, placement };
  }

  private centralPlan(): ReturnType<typeof boxPlan> {
    return boxPlan(
      this.central.map((item) => ({ box: widgetBox(item) })),
      1,
      0,
    );
  }

  private thicknessOf(side: Side, keys: readonly string[]): number {
    return maxOf(keys, (key) => this.boxes.get(key)!.extents[otherAxis(axisOf(side))].hint);
  }

  private tabsOf(keys: readonly string[]): ItemHints | undefined {
    return keys.length > 1
      ? this.items.find(
          ({ element }) => element.getAttribute(TABS_ATTRIBUTE) === encodeURIComponent(keys[0]!),
        )
      : undefined;
  }
}
