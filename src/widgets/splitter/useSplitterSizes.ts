import { useInsertionEffect, useRef, useState, type RefObject } from 'react';
import type { QMargins } from '../../core/QMargins';
import type { QSize } from '../../core/QSize';
import type { ContentHints, ItemHints, SizeHints } from '../geometry/hints';
import { setOwnStyle } from '../geometry/ownStyle';
import { invalidate } from '../geometry/tree';
import { sumOf, type Axis } from '../geometry/box';
import { along } from '../layouts/engine/items';
import {
  handleRange,
  paneOf,
  paneSizes,
  restingPlace,
  sizesWithHandleAt,
  splitterHints,
  type HandleRange,
  type SizedPane,
} from './panes';
import type { QSplitterProps } from './splitterProps';

interface Settings extends Pick<
  QSplitterProps,
  'sizes' | 'defaultSizes' | 'stretchFactors' | 'collapsible' | 'onSizesChanged' | 'onSplitterMoved'
> {
  rootRef: RefObject<HTMLElement | null>;
  /** The React key of each child. */
  keys: readonly string[];
  axis: Axis;
  margins: QMargins;
  handleWidth: number;
  childrenCollapsible: boolean;
}

/** A visible child, as last laid out. */
export interface PlacedPane extends SizedPane {
  /** Its place among all children. */
  index: number;
}

/** A handle. Its `place` is the room that the panes before it have. */
export interface HandleState extends HandleRange {
  place: number;
  /** The child before it. */
  previous: number;
}

/** The sizes of a splitter's children, and what changes them. Handles go by the index of the child after them. */
export interface SplitterSizes {
  hints(content: ContentHints): SizeHints;
  arrange(size: QSize, content: ContentHints): void;
  /** Undefined until it is laid out. */
  panes: readonly PlacedPane[] | undefined;
  sizes(): number[];
  /** As `sizes`, but a hidden child keeps the size that it will come back with. */
  lastingSizes(): number[];
  setSizes(sizes: readonly number[]): void;
  handle(index: number): HandleState | undefined;
  /** Moves a handle to where a drag to `place` ends. */
  moveHandle(index: number, place: number): void;
  /** The pixels that the handles before this one take. */
  offsetOf(index: number): number;
}

/** The state of the handle before child `index`. There is none before the first visible child. */
export function handleIn(panes: readonly PlacedPane[], index: number): HandleState | undefined {
  const at = panes.findIndex((pane) => pane.index === index);
  const previous = panes[at - 1];
  if (!previous) return undefined;
  return {
    ...handleRange(panes, at),
    place: sumOf(panes.slice(0, at), (pane) => pane.size),
    previous: previous.index,
  };
}

function checkSizes(sizes: readonly number[] | undefined): void {
  if (sizes?.some((size) => !(size >= 0 && size < Infinity))) {
    throw new RangeError(`QSplitter: sizes must be numbers from 0, not [${sizes.join(', ')}].`);
  }
}

/** Lays out a splitter's children in the geometry pass. */
export function useSplitterSizes(settings: Settings): SplitterSizes {
  const { rootRef, keys, axis, handleWidth, stretchFactors, collapsible, childrenCollapsible } =
    settings;
  checkSizes(settings.sizes ?? settings.defaultSizes);
  const byKey = (sizes: readonly number[] = []): Map<string, number | undefined> =>
    new Map(keys.map((key, at) => [key, sizes[at]]));
  const [own, setOwn] = useState(() => byKey(settings.defaultSizes));
  const wanted = settings.sizes ?? keys.map((key) => own.get(key));
  const [panes, setPanes] = useState<readonly PlacedPane[]>();
  const current = useRef<readonly PlacedPane[]>([]);

  // An insertion effect, so that the pass of this very commit sees the change.
  const signature = JSON.stringify([
    wanted,
    axis,
    handleWidth,
    stretchFactors,
    collapsible,
    childrenCollapsible,
  ]);
  useInsertionEffect(() => {
    if (rootRef.current) invalidate(rootRef.current);
  }, [rootRef, signature]);

  const shown = (content: ContentHints): { item: ItemHints; index: number }[] =>
    [...(rootRef.current?.querySelectorAll(':scope>[data-pane]') ?? [])].flatMap(
      (element, index) => {
        const item = content.children(element).find((each) => each.visible);
        return item ? { item, index } : [];
      },
    );
  const sizesOf = (list: readonly PlacedPane[], hidden: (index: number) => number): number[] =>
    keys.map((_, index) => list.find((pane) => pane.index === index)?.size ?? hidden(index));
  const lasting = (list: readonly PlacedPane[]): number[] =>
    sizesOf(list, (index) => Math.round(wanted[index] ?? 1));
  const setSizes = (sizes: readonly number[]): void => {
    checkSizes(sizes);
    setOwn(byKey(sizes));
    settings.onSizesChanged?.([...sizes]);
  };
  const positionOf = (index: number): number =>
    current.current.findIndex((pane) => pane.index === index);
  const offsetOf = (index: number): number => handleWidth * (positionOf(index) - 1);

  return {
    hints: (content) =>
      splitterHints(
        shown(content).map(({ item }) => item),
        axis,
        handleWidth,
        settings.margins,
      ),
    arrange(size, content) {
      const root = rootRef.current;
      if (!root) return;
      const list = shown(content).map(({ item, index }) => ({
        index,
        ...paneOf(item, axis, {
          size: wanted[index],
          stretch: stretchFactors?.[index],
          collapsible: collapsible?.[index] ?? childrenCollapsible,
        }),
      }));
      const sizes = paneSizes(
        list,
        along(size.shrunkBy(settings.margins), axis) - handleWidth * (list.length - 1),
      );
      const placed = list.map((pane, at) => ({ ...pane, size: sizes[at] ?? 0 }));
      const tracks = sizesOf(placed, () => 0).map(
        (length, index) => `${handleIn(placed, index) ? handleWidth : 0}px ${length}px`,
      );
      setOwnStyle(root, 'grid-template-columns', axis ? '' : tracks.join(' '));
      setOwnStyle(root, 'grid-template-rows', axis ? tracks.join(' ') : '');
      if (panes && JSON.stringify(placed) === JSON.stringify(current.current)) return;
      setPanes((current.current = placed));
    },
    panes,
    sizes: () => sizesOf(current.current, () => 0),
    lastingSizes: () => lasting(current.current),
    setSizes,
    handle: (index) => handleIn(current.current, index),
    moveHandle(index, target) {
      const handle = handleIn(current.current, index);
      const place = handle && restingPlace(handle, Math.round(target));
      if (place === undefined || place === handle?.place) return;
      const sizes = sizesWithHandleAt(current.current, positionOf(index), place);
      setSizes(lasting(current.current.map((pane, at) => ({ ...pane, size: sizes[at] ?? 0 }))));
      settings.onSplitterMoved?.(place + offsetOf(index), index);
    },
    offsetOf,
  };
}
