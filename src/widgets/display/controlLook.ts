// Makes a native text control show nothing but its text, in the widget's font and colours.
import type { CSSProperties } from 'react';
import type { QFont } from '../../core/QFont';
import { QPalette } from '../../core/QPalette';
import { QRect } from '../../core/QRect';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { fontDeclarations } from '../../painting/fontCss';
import { QFontMetrics } from '../../painting/QFontMetrics';
import type { QPainter } from '../../painting/QPainter';
import { typefaceOf } from '../../painting/Typeface';
import { cssClass, cssTemplate, type CssRule } from '../../qss/cssRule';
import { visualAlignment } from '../../style/alignment';
import { isTakenOver } from '../../style/takeover';
import type { WidgetEnvironment } from '../base/Environment';
import type { WidgetState } from '../base/WidgetState';

/** The free pixels beside, and above and below, the text of a line edit. */
export const LINE_MARGIN = { x: 2, y: 1 };

const BARE_CONTROL = /* @__PURE__ */ cssTemplate(
  '&{appearance:none;box-sizing:border-box;min-width:0;min-height:0;margin:0;border:0;border-radius:0;' +
    'outline:0;box-shadow:none;background:none;opacity:1;resize:none}' +
    '&::placeholder{color:var(--q-placeholder);opacity:1}&:placeholder-shown{text-overflow:ellipsis}' +
    '&::-ms-reveal{display:none}@media(forced-colors:active){&:focus{outline:1px solid;outline-offset:-2px}}',
);
const SELECTION = /* @__PURE__ */ cssTemplate(
  '&::selection,& ::selection{color:var(--q-selected);background:var(--q-selection)}',
);

/** The palette with the colours that the sheets give the widget as it is now: hovered, say, or focused. */
export function paletteInState(
  widget: WidgetState,
  environment: WidgetEnvironment = widget.environment,
): Const<QPalette> {
  return widget.rule(environment.rules).tint(environment.palette);
}

/** Fills the editor inside a spin box or a combo box, unless the widget's rule has painted that. */
export function fillInnerEditor(widget: WidgetState, area: Const<QRect>, painter: QPainter): void {
  const rule = widget.rule();
  if (!isTakenOver({ rule: () => rule }, 'PE_PanelLineEdit'))
    painter.fillRect(rule.box('border', area), paletteInState(widget).base());
}

/** The classes for selectable text in `font`, coloured as `role`. */
export function textLook(
  font: Const<QFont>,
  palette: Const<QPalette>,
  role = QPalette.Text,
): CssRule[] {
  const css = (colorRole: QPalette.ColorRole): string => {
    const brush = palette.brush(colorRole);
    return (brush.gradient()?.stops()[0]?.[1] ?? brush.color()).toCss();
  };
  return [
    SELECTION,
    cssClass(
      `${fontDeclarations(font, typefaceOf(font).pitch)};color:${css(role)};` +
        `--q-placeholder:${css(QPalette.PlaceholderText)};--q-selected:${css(QPalette.HighlightedText)};` +
        `--q-selection:${css(QPalette.Highlight)}`,
    ),
  ];
}

export const controlLook = (font: Const<QFont>, palette: Const<QPalette>): CssRule[] => [
  BARE_CONTROL,
  ...textLook(font, palette),
];

export const classNames = (rules: readonly CssRule[]): string =>
  rules.map((rule) => rule.className).join(' ');

/** Where a line edit whose contents are `area` has its line of text. */
export function lineRect(area: Const<QRect>, font: Const<QFont>, alignment: Qt.Alignment): QRect {
  const height = new QFontMetrics(font).height();
  const spare = area.height() - height;
  const offset =
    alignment & Qt.AlignTop
      ? LINE_MARGIN.y
      : alignment & Qt.AlignBottom
        ? spare - LINE_MARGIN.y
        : Math.trunc((spare + 1) / 2);
  return new QRect(
    area.x() + LINE_MARGIN.x,
    area.y() + offset,
    area.width() - 2 * LINE_MARGIN.x,
    height,
  );
}

const RIGHT_TO_LEFT_LETTER = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Qt aligns a text by the direction of its own first letter, and an empty one by the widget's. */
export function directionOf(text: string, ofWidget: Qt.LayoutDirection): Qt.LayoutDirection {
  if (!text) return ofWidget;
  return RIGHT_TO_LEFT_LETTER.test(/\p{L}/u.exec(text)?.[0] ?? '')
    ? Qt.RightToLeft
    : Qt.LeftToRight;
}

export function textAlign(
  direction: Qt.LayoutDirection,
  alignment: Qt.Alignment,
): 'left' | 'center' | 'right' {
  const visual = visualAlignment(direction, alignment);
  return visual & Qt.AlignHCenter ? 'center' : visual & Qt.AlignRight ? 'right' : 'left';
}

/** Places an `<input>` over `area` of a widget, with its text on `line`. It stretches with the widget. */
export function inputPlacement(
  widgetRect: Const<QRect>,
  area: Const<QRect>,
  line: Const<QRect>,
  font: Const<QFont>,
  side: ReturnType<typeof textAlign>,
): CSSProperties {
  const { ascent, cssBaseline, pitch } = typefaceOf(font);
  const lineTop = line.y() + Math.round(ascent) - cssBaseline;
  const top = Math.min(area.y(), lineTop);
  const bottom = Math.max(area.y() + area.height(), lineTop + pitch);
  const padding = [
    lineTop - top,
    // Qt keeps a pixel for the cursor after right-aligned text.
    area.right() - line.right() + +(side === 'right'),
    bottom - lineTop - pitch,
    line.x() - area.x(),
  ];
  return {
    position: 'absolute',
    left: area.x(),
    top,
    width: `calc(100% - ${widgetRect.width() - area.width()}px)`,
    height: bottom - top,
    textAlign: side,
    padding: padding.map((side) => `${Math.max(0, side)}px`).join(' '),
  };
}
