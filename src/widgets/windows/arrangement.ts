// What the bars and the main window share: they place their children themselves, on a grid.
import { useLayoutEffect } from 'react';
import { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';
import { cssTemplate, type CssRule } from '../../qss/cssRule';
import { visualRect } from '../../style/alignment';
import type { Widget } from '../base/useWidget';
import type { ItemHints, SizeHints } from '../geometry/hints';
import { schedulePass } from '../geometry/pass';
import { invalidate } from '../geometry/tree';
import type { Area, Box } from '../geometry/box';

/** Lines the children up until the first pass has placed them, as in server-rendered HTML. */
export function flowCss(declarations: string, moreRules = ''): CssRule {
  const rules = `&{display:inline-flex;${declarations}}${moreRules}`;
  return cssTemplate(rules.replaceAll('&', '&:not([data-arranged])'));
}

/** Lays the widget out again when `key` changes, for state that its size hints do not show. */
export function useRelayout({ controls: { elementRef } }: Widget, key: unknown): void {
  useLayoutEffect(() => {
    if (!elementRef.current) return;
    invalidate(elementRef.current);
    schedulePass();
  }, [elementRef, key]);
}

export function isOfClass({ classNames }: ItemHints, className: string): boolean {
  return !!classNames?.includes(className);
}

export function hintsOfExtents([across, down]: Box['extents']): SizeHints {
  return {
    sizeHint: new QSize(across.hint, down.hint),
    minimumSizeHint: new QSize(across.min, down.min),
  };
}

export function rectOf([across, down]: Area): QRect {
  return new QRect(across.start, down.start, across.size, down.size);
}

/** Turns a rectangle that counts from the leading edge into one that counts from the left, or back. */
export function mirrored(widget: Widget, rect: Const<QRect>): QRect {
  return visualRect(widget.layoutDirection(), widget.rect(), rect);
}

const roots = /* @__PURE__ */ new WeakMap<object, HTMLElement>();

/** The widget's root, for the geometry pass, which also runs while StrictMode or Suspense has detached the refs. */
export function rootOf({ controls }: Widget): HTMLElement {
  if (controls.elementRef.current) roots.set(controls, controls.elementRef.current);
  return roots.get(controls)!;
}
