import type { CSSProperties } from 'react';
import { Qt } from '../core/Qt';
import { cssClass, cssTemplate, type CssRule } from '../qss/cssRule';
import { backgroundOf } from './boxes';
import type { SvgNode } from './displayList';
import { fontDeclarations, fontShorthand } from './fontCss';
import { pathData, rectOutline, type Box } from './outline';
import { MARK, PLACED } from './paintClasses';
import type { QPen } from './QPen';
import { RIGHT_TO_LEFT_LETTER } from './segments';
import { paintGeometry } from './shapes';
import type { Surface } from './Surface';
import { svgNode } from './svgPaint';
import {
  elide,
  horizontalShare,
  layOutText,
  lineAdvance,
  TEXT_FIXED_TABS,
  verticalShare,
  type TextLayout,
} from './textLayout';
import { typefaceOf, type Typeface } from './Typeface';

/** A flag for `drawText` that lets CSS elide the text, so that all of it stays in the DOM. */
export const TEXT_ELIDE_RIGHT = 0x1000000;

const SIDES = ['left', 'center', 'right', 'justify'];
const FITS = 'white-space:pre';
const ELIDED = 'white-space:pre;overflow-x:clip;text-overflow:ellipsis';
const WRAPPED =
  'white-space:pre-wrap;overflow-wrap:normal;hyphens:manual;overflow-x:clip;word-break:';
// Unlike `text-align`, flex alignment also holds for text that is too wide.
const TOO_WIDE = 'white-space:pre;display:flex;justify-content:';

/** `side` is an index into SIDES. */
function textRule(face: Typeface, flow: string, side: number, isRightToLeft: boolean): CssRule {
  let rules = face.rules.get(flow);
  if (!rules) face.rules.set(flow, (rules = []));
  return (rules[2 * side + +isRightToLeft] ??= cssClass(
    `${PLACED};${fontDeclarations(face.font, face.pitch)};` +
      `direction:${isRightToLeft ? 'rtl' : 'ltr'};text-align:${SIDES[side]};${flow}`,
  ));
}

function flowOf(
  face: Typeface,
  layout: TextLayout,
  flags: number,
  width: number,
  side: string,
): string {
  if (layout.isWrapped) return WRAPPED + (flags & Qt.TextWrapAnywhere ? 'break-all' : 'normal');
  if (flags & TEXT_ELIDE_RIGHT)
    return layout.lines.every((line) => face.isWellWithin(line, width)) ? FITS : ELIDED;
  if (layout.lines.every((line) => lineAdvance(face, line, layout.tabStop) <= width)) return FITS;
  return TOO_WIDE + side + (flags & Qt.TextDontClip ? '' : ';overflow-x:clip');
}

/** Qt wraps after a slash and other marks where browsers may not, so such breaks are written out. */
function shownText({ text, lines, isWrapped }: TextLayout): string {
  return isWrapped && lines.some((line) => /[!-,./:-@[-`{-~]$/.test(line))
    ? lines.join('\n')
    : text;
}

/** CSS cuts off one side, which is the end only if all of a text runs that way. And it never cuts the first letter. */
function suitsCss(face: Typeface, text: string, width: number): boolean {
  const room = width - face.glyph('…').advance;
  const isRoomy = room < 0 || room > face.glyph(text[0] ?? ' ').advance;
  return isRoomy && !RIGHT_TO_LEFT_LETTER.test(text);
}

let lastShortened: readonly [shown: string, whole: string] | undefined;

/** Says that `shown`, which is about to be painted, stands for `whole`. Returns `shown`. */
export function shortenedFrom(whole: string, shown: string): string {
  lastShortened = shown === whole ? undefined : [shown, whole];
  return shown;
}

/** Shows an attribute, while the whole text stays in the page at no size, for screen readers and searches. */
const shortenedRule = ({ font, pitch }: Typeface): CssRule =>
  cssTemplate(
    '&&{font-size:0;line-height:0}&::before{display:block;content:attr(data-shown);content:attr(data-shown)/"";' +
      `font-size:${font.cssPixelSize()}px;line-height:${pitch}px}`,
  );

/** The underline of the mnemonic. It is a box of its own, so that the text stays one node. */
function mnemonicBox(
  face: Typeface,
  layout: TextLayout,
  [x, , width]: Box,
  across: number,
  baseline: number,
): Box {
  let at = layout.mnemonicAt;
  let row = 0;
  for (let start = 0; at >= layout.lines[row]!.length && row < layout.lines.length - 1; row++) {
    const { length } = layout.lines[row]!;
    const step = length + +(layout.text[start + length] === '\n');
    at -= step;
    start += step;
  }
  const line = layout.lines[row]!;
  const advance = (part: string): number => lineAdvance(face, part, layout.tabStop);
  const start = x + (width - advance(layout.isWrapped ? line.trimEnd() : line)) * across;
  const left = Math.floor(start + advance(line.slice(0, at)));
  const right = Math.floor(start + advance(line.slice(0, at + 1)));
  return [left, baseline + row * face.pitch + 1, right - left, 1];
}

/** One line of SVG text whose baseline starts at a point. */
export function svgText(face: Typeface, x: number, y: number, line: string): SvgNode {
  const { font } = face;
  const style = {
    font: fontShorthand(font),
    letterSpacing: `${font.letterSpacing()}px`,
    whiteSpace: 'pre',
    direction: 'ltr',
  } as const;
  return svgNode('text', { x, y, style }, [face.cased(line)]);
}

/**
 * Paints text aligned in `frame`, as one element with one text node. It is clipped only where
 * something may be cut off, as each clip makes every scroll frame dearer.
 */
export function paintText(
  surface: Surface,
  frame: Box,
  flags: number,
  text: string,
  pen: QPen,
): void {
  const { font, direction, matrix, textShadow } = surface.state;
  const face = typefaceOf(font);
  const [x, y, width, height] = frame;
  const isRightToLeft = direction === Qt.RightToLeft;
  let layout = layOutText(face, text, flags, width);
  let whole = lastShortened?.[0] === text ? lastShortened[1] : undefined;
  lastShortened = undefined;
  if (
    flags & TEXT_ELIDE_RIGHT &&
    (isRightToLeft || surface.isImage || !suitsCss(face, text, width))
  ) {
    const lines = layout.lines.map((line) => elide(face, line, Qt.ElideRight, width));
    if (lines.join('\n') !== layout.text) whole = layout.text;
    layout = { ...layout, lines, text: lines.join('\n') };
  }
  const across = horizontalShare(flags, isRightToLeft);
  const down = verticalShare(flags);
  const exactBaseline = y + (height - layout.height) * down + face.ascent;
  const baseline = Math.round(exactBaseline + matrix[5]) - matrix[5];
  // The side is all that decides where half a pixel more would round to.
  const lean = exactBaseline < baseline ? -0.25 : 0.25;
  const color = (pen.brush().gradient()?.stops()[0]![1] ?? pen.color()).toCss();
  const box: Box = [x, baseline - face.cssBaseline, width, layout.lines.length * face.pitch];

  if (surface.isImage) {
    const lines = layout.lines.map((line, row) => {
      const shown = layout.isWrapped ? line.trimEnd() : line;
      const left = x + (width - lineAdvance(face, shown, layout.tabStop)) * across;
      return svgText(face, left, baseline + row * face.pitch, shown);
    });
    if (layout.mnemonicAt >= 0) {
      const underline = mnemonicBox(face, layout, frame, across, baseline);
      lines.push(svgNode('path', { d: pathData(rectOutline(underline)) }));
    }
    const viewport = svgNode('svg', { x, y, width, height, viewBox: frame.join(' ') }, lines);
    return paintGeometry(
      surface,
      svgNode('g', {}, flags & Qt.TextDontClip ? lines : [viewport]),
      box,
      pen.brush(),
    );
  }

  const side = across * 2;
  let flow = flowOf(face, layout, flags, width, SIDES[side]!);
  if (text.includes('\t')) flow += `;tab-size:${layout.tabStop}px`;
  const fill = pen.brush().style() !== Qt.SolidPattern && backgroundOf(surface, pen.brush(), box);
  const style: CSSProperties = fill ? { background: fill, backgroundClip: 'text' } : {};
  if (textShadow) style.textShadow = `1px 1px ${textShadow}`;
  const mayBeCut = layout.height > height + 1 && !(flags & Qt.TextDontClip);
  const below = y + height - baseline - (layout.lines.length - 1) * face.pitch;
  if (mayBeCut && !face.isInkWithin(layout.text, baseline - y, below))
    style.clipPath = `inset(${y - box[1]}px 0 ${box[1] + box[3] - y - height}px)`;
  const rule = textRule(face, flow, flags & Qt.AlignJustify ? 3 : side, isRightToLeft);
  const ink = cssClass(`color:${fill ? '#0000' : color}`);
  surface.addElement(
    'text',
    box,
    `${surface.use(rule)} ${surface.use(ink)}${whole ? ` ${surface.use(shortenedRule(face))}` : ''}`,
    style,
    whole ?? shownText(layout),
    [frame, undefined, down, lean],
    whole ? { 'data-shown': shownText(layout) } : undefined,
  );
  if (layout.mnemonicAt >= 0) {
    const line = mnemonicBox(face, layout, frame, across, baseline);
    const isVisible =
      flags & Qt.TextDontClip || (line[0] >= x - 1 && line[0] < x + width && line[1] < y + height);
    if (isVisible)
      surface.addElement('box', line, surface.use(MARK), { background: color }, undefined, [
        frame,
        across,
        down,
        lean,
      ]);
  }
}

/** Paints one line whose baseline starts at a point. */
export function paintTextAt(surface: Surface, x: number, y: number, text: string, pen: QPen): void {
  const face = typefaceOf(surface.state.font);
  const line = text.replace(/[\n\r]/g, '');
  const frame: Box = [x, y - face.ascent, Math.ceil(lineAdvance(face, line)), face.pitch];
  paintText(
    surface,
    frame,
    Qt.AlignAbsolute | Qt.TextDontClip | Qt.TextExpandTabs | TEXT_FIXED_TABS,
    line,
    pen,
  );
}
