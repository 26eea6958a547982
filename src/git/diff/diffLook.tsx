// The colours and the font of a diff view, as its style sheets leave them.
import { useLayoutEffect, useState, type ReactNode } from 'react';
import {
  QColor,
  QFont,
  QRect,
  type Const,
  type QPainter,
  type QPalette,
  type StyledWidget,
} from '../../entries/index';
import { LanguageHighlighter, QTextCharFormat, type TokenFormats } from '../../entries/text';
import { colorProperty, isDark, unsetColors } from '../colors';

/** Translucent, so that they suit any background. */
const FILLS = {
  addedColor: '#262ea84f',
  removedColor: '#24f2484f',
  addedWordColor: '#522ea84f',
  removedWordColor: '#4df2484f',
  hunkColor: '#21418be8',
  fillerColor: '#14808890',
  chosenColor: '#59418be8',
};
/** The tags of a highlighter that each colour is for. */
const TOKENS = {
  keywordColor: ['keyword'],
  stringColor: ['string', 'regexp'],
  commentColor: ['comment'],
  literalColor: ['literal', 'atom'],
  typeColor: ['typeName', 'className'],
  propertyColor: ['propertyName'],
};
const NAMES = /* @__PURE__ */ (() => [
  ...Object.keys({ ...FILLS, ...TOKENS }),
  'lineNumberColor',
])();

export const DIFF_PROPERTIES = /* @__PURE__ */ unsetColors(NAMES);

export interface DiffLook {
  /** Equal for equal looks. */
  readonly key: string;
  readonly colors: Readonly<Record<keyof typeof FILLS, QColor> & Partial<Record<string, QColor>>>;
  /** That of the view, for the buttons among its code. */
  readonly font: QFont;
  readonly bannerHeight: number;
}

function lookOf(widget?: StyledWidget): DiffLook {
  const colors = NAMES.flatMap((name): [string, QColor][] => {
    const fallback = FILLS[name as keyof typeof FILLS] as string | undefined;
    const color = (widget && colorProperty(widget, name)) ?? (fallback && new QColor(fallback));
    return color ? [[name, color]] : [];
  });
  const font = new QFont();
  if (widget) font.setFamilies(widget.font().families());
  const bannerHeight = Math.max(24, 10 + (widget?.fontMetrics().height() ?? 0));
  return {
    key: [colors.map(([name, color]) => name + color.toCss()), font.key(), bannerHeight].join(),
    colors: Object.fromEntries(colors) as DiffLook['colors'],
    font,
    bannerHeight,
  };
}

function Report({ look, onLook }: { look: DiffLook; onLook(look: DiffLook): void }): ReactNode {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the key stands for the look
  useLayoutEffect(() => onLook(look), [look.key]);
  return null;
}

/**
 * The look, and what the view's `paintEvent` must call to keep it current. A change of sheet paints the
 * widget again without rendering the component around it, so the painting reports back.
 */
export function useDiffLook(): [DiffLook, (painter: QPainter, widget: StyledWidget) => void] {
  const [look, setLook] = useState(lookOf);
  const onLook = (next: DiffLook): void => setLook((old) => (old.key === next.key ? old : next));
  return [
    look,
    (painter, widget) =>
      painter.drawNode(new QRect(0, 0, 1, 1), <Report look={lookOf(widget)} onLook={onLook} />),
  ];
}

export function tokenFormats({ colors }: DiffLook, palette: Const<QPalette>): TokenFormats {
  const formats = { ...LanguageHighlighter.defaultFormats(isDark(palette)) };
  for (const [name, tags] of Object.entries(TOKENS)) {
    if (!colors[name]) continue;
    const format = new QTextCharFormat();
    format.setForeground(colors[name]);
    for (const tag of tags) formats[tag] = format;
  }
  return formats;
}
