// Formats as CSS declarations, for the view and for `toHtml`. Every value is written from a number, a colour or an escaped string.
import type { QBrush } from '../../core/QBrush';
import type { QColor } from '../../core/QColor';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { cssString } from '../../qss/cssRule';
import { Property, type Properties } from './Properties';
import { QTextBlockFormat } from './QTextBlockFormat';
import { QTextCharFormat } from './QTextCharFormat';
import { formatOf } from './QTextFormat';

const INDENT = 40;
const UNDERLINES = ['', 'solid', 'dashed', 'dotted', 'dashed', 'dotted', 'wavy', 'wavy'];
const POSITIONS = ['', 'super', 'sub', 'middle', 'top', 'bottom', 'baseline'];
const CAPITALS = [
  '',
  'text-transform:uppercase',
  'text-transform:lowercase',
  'font-variant:small-caps',
  'text-transform:capitalize',
];
/** HTML's sizes 1 to 7, by name and as multiples of the widget's. */
const SIZE_NAMES = ['x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', 'xx-large'];
const SIZE_FACTORS = [0.7, 0.8, 1, 1.2, 1.5, 2, 2.4];

const colorCss = (color: Const<QColor>): string =>
  color.alpha() === 255
    ? color.name()
    : `rgba(${color.red()},${color.green()},${color.blue()},${+color.alphaF().toFixed(3)})`;

/** A gradient shows as its first colour. */
const brushCss = (brush: QBrush): string | false =>
  brush.style() !== Qt.NoBrush && colorCss(brush.gradient()?.stops()[0]?.[1] ?? brush.color());

const familyCss = (family: string): string =>
  /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|ui-[a-z-]+)$/i.test(family)
    ? family
    : cssString(String(family));

type Value = string | number | false | undefined;

const declarations = (values: Record<string, Value>): string =>
  Object.entries(values)
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}:${value};`)
    .join('');

const pixels = (length: number): Value => length && `${length}px`;

export const backgroundOf = (contents: Properties): string | false =>
  brushCss(formatOf(QTextCharFormat, contents).background());

/** In a view, sizes follow the widget's font, and a link without a colour the palette. */
export function charCss(contents: Properties, target: 'view' | 'html'): string {
  const format = formatOf(QTextCharFormat, contents);
  const inView = target === 'view';
  const step = format.hasProperty(Property.FontSizeAdjustment)
    ? format.intProperty(Property.FontSizeAdjustment) + 2
    : -1;
  const position = format.verticalAlignment();
  const scale = inView && (position === 1 || position === 2) ? 2 / 3 : 1;
  const points = format.fontPointSize();
  const size =
    pixels(format.doubleProperty(Property.FontPixelSize) * scale) ||
    (points > 0 && (inView ? pixels(Math.round((points * scale * 4) / 3)) : `${points}pt`)) ||
    (inView
      ? (step >= 0 || scale < 1) && `${(SIZE_FACTORS[step] ?? 1) * scale}em`
      : SIZE_NAMES[step]);
  const families =
    format.fontFamilies().map(familyCss).join() || (format.fontFixedPitch() && 'monospace');
  const underline = UNDERLINES[format.underlineStyle()];
  const lines = [
    underline && 'underline',
    format.fontOverline() && 'overline',
    format.fontStrikeOut() && 'line-through',
  ];
  const capitals = CAPITALS[format.fontCapitalization()];
  return (
    declarations({
      'font-family': families,
      'font-size': size,
      'line-height': inView && (size || families) && (scale < 1 ? '0' : 'normal'),
      'font-weight': format.intProperty(Property.FontWeight),
      'font-style':
        format.hasProperty(Property.FontItalic) && (format.fontItalic() ? 'italic' : 'normal'),
      'text-decoration':
        lines.filter(Boolean).join(' ') ||
        (format.hasProperty(Property.TextUnderlineStyle) && 'none'),
      'text-decoration-style': underline !== 'solid' && underline,
      'text-decoration-color':
        format.underlineColor().isValid() && colorCss(format.underlineColor()),
      'vertical-align': POSITIONS[position],
      'word-spacing': pixels(format.fontWordSpacing()),
      color: brushCss(format.foreground()) || (inView && !!format.anchorHref() && 'var(--q-link)'),
      'background-color': backgroundOf(contents),
    }) + (capitals ? `${capitals};` : '')
  );
}

/** A view measures its lines without their margins, so there they are padding. */
export function blockCss(contents: Properties, target: 'view' | 'html'): string {
  const format = formatOf(QTextBlockFormat, contents);
  const [room, start, end] =
    target === 'view' ? ['padding', 'inline-start', 'inline-end'] : ['margin', 'left', 'right'];
  const side = (length: number): Value =>
    length && (target === 'view' ? `calc(var(--q-margin) + ${length}px)` : `${length}px`);
  const alignment = format.hasProperty(Property.BlockAlignment) ? format.alignment() : 0;
  const height = format.lineHeight();
  const heights = [
    false,
    target === 'view' ? `calc(var(--q-pitch)*${height / 100})` : `${height}%`,
    `${height}px`,
    `max(var(--q-pitch),${height}px)`,
    `calc(var(--q-pitch) + ${height}px)`,
  ] as const;
  return declarations({
    [`${room}-top`]: pixels(format.topMargin()),
    [`${room}-bottom`]: pixels(format.bottomMargin()),
    [`${room}-${start}`]: side(format.leftMargin() + INDENT * format.indent()),
    [`${room}-${end}`]: side(format.rightMargin()),
    'text-indent': pixels(format.textIndent()),
    'text-align':
      alignment & Qt.AlignJustify
        ? 'justify'
        : alignment & Qt.AlignHCenter
          ? 'center'
          : alignment & Qt.AlignRight
            ? 'right'
            : !!(alignment & Qt.AlignLeft) && 'left',
    'line-height': heights[format.lineHeightType()],
    'white-space': format.nonBreakableLines() && 'pre',
    'background-color': backgroundOf(contents),
  });
}

/** The value of `dir` for a block that has a direction of its own. */
export const directionOf = (contents: Properties): string | undefined =>
  ['ltr', 'rtl'][contents.get(Property.LayoutDirection, -1)];
