// A window's place and size are the page's business, unless they were set in pixels, as a drag does. Only those are saved.
import type { CSSProperties } from 'react';
import { clamp } from '../../core/clamp';
import { isCount, isListOf, readState, writeState, type StateFormat } from '../../core/savedState';
import type { Widget } from '../base/useWidget';
import { pinFrame } from './dialogs/windowFrame';

/** The methods of a window that keep its place and size. */
export interface GeometryMethods {
  /** The place and size that the user gave it, as a versioned string. */
  saveGeometry(): string;
  /** Keeps the window within the viewport. For a string that is not from `saveGeometry`, it returns false and changes nothing. */
  restoreGeometry(geometry: unknown): boolean;
}

interface Geometry {
  readonly size: number[] | null;
  readonly place: number[] | null;
}

const isPair = (value: unknown, check: (entry: unknown) => boolean): value is number[] | null =>
  value === null ||
  (isListOf(value, (entry): entry is number => check(entry)) && value.length === 2);

const FORMAT: StateFormat<Geometry> = {
  kind: 'Geometry',
  version: 1,
  read: ({ size, place }) =>
    isPair(size, isCount) && isPair(place, Number.isSafeInteger) ? { size, place } : undefined,
};

const inPixels = (...lengths: (string | undefined)[]): number[] | null =>
  lengths.every((each = '') => /^-?[\d.]+px$/.test(each))
    ? lengths.map((each) => Math.round(parseFloat(each!)))
    : null;

/** How much of a window that has no size yet stays in view. */
const LEAST_IN_VIEW = 100;

/** `frameOf` gives the element that is moved, for a window that has a frame. */
export function geometryMethods(
  widget: Widget,
  frameOf?: () => HTMLElement | null,
): GeometryMethods {
  const { elementRef } = widget.controls;
  return {
    saveGeometry() {
      const [root, frame] = [elementRef.current?.style, frameOf?.()?.style];
      return writeState(FORMAT, {
        size: inPixels(root?.width, root?.height),
        place: inPixels(frame?.left, frame?.top),
      });
    },
    restoreGeometry(text) {
      const [geometry, root, frame] = [readState(FORMAT, text), elementRef.current, frameOf?.()];
      if (!geometry || !root) return false;
      const { clientWidth, clientHeight } = root.ownerDocument.documentElement;
      const room = [clientWidth, clientHeight];
      const size = geometry.size?.map((length, axis) => Math.min(length, room[axis] || length));
      const { style: given } = widget.props as { style?: CSSProperties };
      (['width', 'height'] as const).forEach((name, axis) => {
        const length = size?.[axis] ?? given?.[name] ?? '';
        root.style[name] = typeof length === 'number' ? `${length}px` : length;
      });
      if (!frame) return true;
      const extent = [frame.offsetWidth, frame.offsetHeight];
      const [x, y] = (geometry.place ?? []).map((at, axis) =>
        clamp(at, 0, Math.max(0, room[axis]! - (extent[axis] || size?.[axis] || LEAST_IN_VIEW))),
      );
      if (geometry.place) pinFrame(frame, x, y);
      else frame.style.margin = frame.style.inset = '';
      return true;
    },
  };
}
