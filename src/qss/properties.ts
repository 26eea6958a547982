import { quote } from './diagnostics';
import { parseBrush, type Warn } from './parseBrush';
import {
  fourSides,
  isAlignment,
  keyword,
  parseAlignment,
  parseBorderImage,
  parseFamilies,
  parseFontSize,
  parseFontWeight,
  parseIcon,
  parseLength,
  parseNumber,
  parseSoleBrush,
  parseUrl,
  wordIn,
  type TermParser,
  type ValueParser,
} from './parseValue';
import { numberOf, urlOf } from './terms';
import { COLORS, CORNERS, HINTS, LINE_STYLES, ORIGINS, REPEATS, SIDES, SIZES } from './values';

type Target = Record<string, unknown>;

/** Reads a value and stores the longhands that it sets in `into`. */
export type PropertyParser = (terms: readonly string[], warn: Warn, into: Target) => void;

const FONT_STYLES = ['normal', 'italic', 'oblique'];

// Each stands before `-icon`; `a:b,c` is short for `a-b` and `a-c`.
const ICONS =
  'backward cd computer desktop dialog:apply,cancel,close,discard,help,no,ok,open,reset,save,yes directory ' +
  'directory:closed,link,open dockwidget-close downarrow dvd file file-link filedialog:backward,contentsview,' +
  'detailedview,end,infoview,listview,new-directory,parent-directory,start floppy forward harddisk home ' +
  'leftarrow lineedit-clear-button messagebox:critical,information,question,warning network rightarrow ' +
  'titlebar:close,contexthelp,maximize,menu,minimize,normal,shade,unshade trash uparrow';

function iconNames(group: string): string[] {
  const [prefix, members] = group.split(':');
  return members?.split(',').map((member) => `${prefix}-${member}-icon`) ?? [`${prefix}-icon`];
}

const first =
  (parse: TermParser): ValueParser =>
  (terms, warn) =>
    parse(terms[0]!, warn);

const each =
  (parse: TermParser): ValueParser<unknown[]> =>
  (terms, warn) =>
    terms.slice(0, 4).map((text) => parse(text, warn));

/** A line with no colour at all is black, but one with `none` or a faulty colour is not drawn. */
const parseLineColor: TermParser = (text, warn) =>
  parseBrush(text, warn) ?? parseBrush('transparent', warn);

/** Qt reads width, style and colour in this order only. */
function lineShorthand(prefixes: readonly string[]): PropertyParser {
  const keys = prefixes.map(
    (prefix) => [`${prefix}-width`, `${prefix}-style`, `${prefix}-color`] as const,
  );
  return (terms, warn, into) => {
    let at = 0;
    const width = numberOf(terms[0]) ? parseLength(terms[at++]!, warn) : 0;
    const style = wordIn(LINE_STYLES, terms[at]);
    if (style) at++;
    if (terms.length > at + 1) warn('Qt reads a line as width, style and colour, in that order.');
    const color = terms[at] && parseLineColor(terms[at]!, warn);
    for (const [widthKey, styleKey, colorKey] of keys) {
      into[widthKey] = width;
      into[styleKey] = style ?? 'none';
      into[colorKey] = color;
    }
  };
}

const parseBackground: PropertyParser = (terms, warn, into) => {
  let color, image, repeat;
  for (const text of terms) {
    if (urlOf(text) !== undefined || /^none$/i.test(text)) image = urlOf(text);
    else if (wordIn(REPEATS, text)) repeat = wordIn(REPEATS, text);
    else if (!isAlignment(text) && !wordIn(['scroll', 'fixed', ','], text))
      color = parseBrush(text, warn);
  }
  const position = terms.filter(isAlignment);
  into['background-color'] = color;
  into['background-image'] = image;
  into['background-repeat'] = repeat;
  into['background-position'] = position.length ? parseAlignment(position, warn) : undefined;
};

const parseFont: PropertyParser = (terms, warn, into) => {
  let at = 0;
  into['font-style'] = 'normal';
  into['font-weight'] = 400;
  for (; at < terms.length; at++) {
    const style = wordIn(FONT_STYLES, terms[at]);
    const weight = parseFontWeight(terms[at]!);
    if (!style && !weight) break;
    if (style) into['font-style'] = style;
    else into['font-weight'] = weight;
  }
  const size = terms[at] && parseFontSize(terms[at]!, warn);
  if (size) into['font-size'] = size;
  const families = terms[at + 1] !== '/' && parseFamilies(terms.slice(at + 1));
  if (families) into['font-family'] = families;
};

function createProperties(): Map<string, PropertyParser> {
  const table = new Map<string, PropertyParser>([
    ['background', parseBackground],
    ['font', parseFont],
  ]);
  const define = (names: readonly string[], parse: ValueParser, keepsEarlier = false): void => {
    for (const name of names) {
      table.set(name, (terms, warn, into) => {
        const value = parse(terms, warn);
        if (value !== undefined || !keepsEarlier) into[name] = value;
      });
    }
  };
  const defineWords = (name: string, words: readonly string[]): void =>
    define([name], first(keyword(words)), true);
  const defineSides = (name: string, suffix: string, parse: TermParser): void => {
    const names = SIDES.map((side) => `${name}-${side}${suffix}`);
    const parseEach = each(parse);
    define(names, first(parse));
    table.set(name + suffix, (terms, warn, into) =>
      fourSides(parseEach(terms, warn)).forEach((value, at) => (into[names[at]!] = value)),
    );
  };

  defineSides('margin', '', parseLength);
  defineSides('padding', '', parseLength);
  for (const frame of ['border', 'outline']) {
    const sides = SIDES.map((side) => `${frame}-${side}`);
    const corners = CORNERS.map((corner) => `${frame}-${corner}-radius`);
    table.set(frame, lineShorthand(sides));
    for (const side of sides) table.set(side, lineShorthand([side]));
    defineSides(frame, '-width', parseLength);
    defineSides(frame, '-style', (text, warn) => keyword(LINE_STYLES)(text, warn) ?? 'none');
    defineSides(frame, '-color', parseLineColor);
    define(corners, each(parseLength));
    table.set(`${frame}-radius`, (terms, warn, into) => {
      const radius = each(parseLength)(terms, warn);
      for (const corner of corners) into[corner] = radius;
    });
  }
  define([...SIDES, ...SIZES, 'letter-spacing', 'word-spacing'], first(parseLength));
  define(COLORS, parseSoleBrush);
  define(HINTS, first(parseNumber));
  define(['image', 'icon', ...ICONS.split(' ').flatMap(iconNames)], parseIcon);
  define(['icon-size'], each(parseLength));
  define(['background-image'], first(parseUrl));
  define(['border-image'], parseBorderImage);
  define([
    'background-position',
    'image-position',
    'subcontrol-position',
    'text-align',
    'alignment',
  ], parseAlignment);
  for (const name of ['background-origin', 'background-clip', 'subcontrol-origin'])
    defineWords(name, ORIGINS);
  defineWords('background-repeat', REPEATS);
  defineWords('background-attachment', ['scroll', 'fixed']);
  defineWords('position', ['relative', 'absolute', 'static', 'fixed']);
  defineWords('font-style', FONT_STYLES);
  defineWords('font-variant', ['normal', 'small-caps']);
  defineWords('text-transform', ['none', 'uppercase', 'lowercase']);
  define(['text-decoration'], each(keyword(['none', 'underline', 'overline', 'line-through'])));
  define(['font-family'], parseFamilies, true);
  define(['font-size'], first(parseFontSize), true);
  define(
    ['font-weight'],
    first((text, warn) => parseFontWeight(text) ?? warn(`${quote(text)} is not a font weight.`)),
    true,
  );
  define(['-qt-background-role'], first((role, warn) => parseBrush(`palette(${role})`, warn)));
  define(['-qt-style-features'], each(
    keyword(['none', 'background-color', 'background-gradient']),
  ));
  return table;
}

/** Every property but `qproperty-*`. */
export const PROPERTIES: ReadonlyMap<string, PropertyParser> = /* @__PURE__ */ createProperties();
