// The classes and the inline style of a widget's root.
import type { CSSProperties } from 'react';
import { QSize } from '../../core/QSize';
import { fontShorthand } from '../../painting/fontCss';
import { cssClass, cssTemplate, yieldingClass, type CssRule } from '../../qss/cssRule';
import { QWIDGETSIZE_MAX } from '../geometry/hints';
import type { GeometrySpec } from '../geometry/widgetParticipant';
import type { Widget } from './Widget';

const ROOT = /* @__PURE__ */ cssTemplate(
  '&{box-sizing:border-box;isolation:isolate}' +
    // A modal of the host page may have turned the pointer off for all around it.
    '&[popover],dialog&{pointer-events:auto}' +
    // What only a background shows would vanish.
    '@media(forced-colors:active){&[popover]::after{content:"";position:absolute;inset:0;border:1px solid;pointer-events:none}' +
    '&[aria-pressed=true]::after{content:"";position:absolute;inset:2px;border:2px solid Highlight}' +
    '& [role=tab][aria-selected=true]::after{content:"";position:absolute;inset:auto 4px 2px;border-top:3px solid Highlight}' +
    '&&:focus-visible{outline:2px solid;outline-offset:-2px}}',
);
const BARE = 'border:0;padding:0;background:none;outline:0;text-align:start';
const BOX =
  'display:inline-grid;grid-template-columns:minmax(0,1fr);grid-auto-rows:minmax(0,auto);' +
  'position:relative;margin:0;vertical-align:middle;overflow:clip';
// What `:where` holds has no specificity, so that the other classes of a widget override it.
const FIRM = /* @__PURE__ */ cssTemplate(`&{${BARE}}:where(&){${BOX}}`);
const YIELDING = /* @__PURE__ */ yieldingClass(`${BARE};${BOX}`);
// Indexed by Qt.CursorShape.
const CURSORS =
  'default n-resize crosshair wait text ns-resize ew-resize nesw-resize nwse-resize move none row-resize ' +
  'col-resize pointer not-allowed help progress grab grabbing copy move alias';

export const cursorCss = (shape: number): string | undefined => CURSORS.split(' ')[shape];

/** The root's classes. Only one that has classes of the application's needs to give way to the page's CSS. */
export function rootClasses({ environment, widgetClass, props }: Widget): CssRule[] {
  const { font, palette } = environment;
  // For plain HTML inside the widget.
  const text = `font:${fontShorthand(font)};color:${palette.color(widgetClass.foregroundRole).toCss()}`;
  return (props as { className?: string }).className
    ? [ROOT, YIELDING, yieldingClass(text)]
    : [ROOT, FIRM, cssClass(text)];
}

export function rootStyle(
  { common: { geometry, visible, cursor } }: Widget,
  spec: GeometrySpec,
  isEmpty: boolean,
): CSSProperties {
  const { hints, minimumSize, maximumSize, contentsMargins: margins } = spec;
  const limit = (size: number): number | undefined =>
    size > 0 && size < QWIDGETSIZE_MAX ? size : undefined;
  const style: CSSProperties = {
    minWidth: limit(minimumSize.width()),
    minHeight: limit(minimumSize.height()),
    maxWidth: maximumSize.width() && limit(maximumSize.width()),
    maxHeight: maximumSize.height() && limit(maximumSize.height()),
    display: visible === false ? 'none' : undefined,
    cursor:
      typeof cursor === 'object'
        ? cursor?.toCss()
        : cursor === undefined
          ? undefined
          : cursorCss(cursor),
  };
  if (!margins.isNull())
    style.padding = `${margins.top()}px ${margins.right()}px ${margins.bottom()}px ${margins.left()}px`;
  if (typeof hints !== 'function' && hints.sizeHint.isValid()) {
    const inner = hints.sizeHint.shrunkBy(margins).expandedTo(new QSize(0, 0));
    // Strict containment lets the browser keep a widget's paint, but would trap HTML of a fixed position.
    style.contain = isEmpty ? 'strict' : 'size';
    style.containIntrinsicSize = `${inner.width()}px ${inner.height()}px`;
  }
  if (geometry)
    Object.assign(style, {
      position: 'absolute',
      left: geometry.x(),
      top: geometry.y(),
      width: geometry.width(),
      height: geometry.height(),
    });
  return style;
}
