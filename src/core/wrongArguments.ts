// JavaScript has no overloads, so a call with the wrong arguments would otherwise run as some other call.
// Everything here but the short error is left out of a production build.

/** The pattern, over the letters that `kindOf` gives, of each word in `FORMS`. */
const WORDS: Readonly<Record<string, string>> = {
  number: 'n',
  boolean: '[bn]',
  text: '[snbuo]',
  point: 'P|nn',
  rect: 'R|nnnn',
  line: 'L',
  list: 'A',
  image: 'I',
  brush: '[nsoI]',
  QPoint: 'P',
  QRect: 'R',
  QTextOption: 'o',
  object: 'o',
};

const ELLIPSE = 'rect | QPoint number number';
const ROUNDED = 'rect number number number?';

/** The arguments that each call takes. A word with `?` is optional. */
const FORMS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  QPainter: {
    'drawRect eraseRect': 'rect',
    fillRect: 'rect brush',
    drawRoundedRect: ROUNDED,
    drawEllipse: ELLIPSE,
    'drawArc drawChord drawPie': 'rect number number',
    drawLine: 'line | point point',
    'drawPoint translate setBrushOrigin': 'point',
    'drawRects drawLines drawPoints drawPolyline drawConvexPolygon': 'list number?',
    drawPolygon: 'list number? number?',
    drawText: 'point text | rect number text QRect? | QRect text QTextOption?',
    boundingRect: 'rect number text | QRect text QTextOption?',
    'drawPixmap drawImage':
      'point image rect? number? | rect image rect? number? | point image point number?',
    drawTiledPixmap: 'rect image point?',
    setClipRect: 'rect number?',
    'setClipPath setClipRegion': 'object number?',
    'setPen setBrush setBackground': 'brush',
    'setFont drawPath': 'object',
    'fillPath strokePath': 'object brush',
    'scale shear': 'number number',
    setTransform: 'object boolean?',
  },
  QPainterPath: {
    'moveTo lineTo translate translated': 'point',
    quadTo: 'point point',
    cubicTo: 'point point point',
    arcTo: 'rect number number',
    arcMoveTo: 'rect number',
    addRect: 'rect',
    addRoundedRect: ROUNDED,
    addEllipse: ELLIPSE,
    addPolygon: 'list',
    addText: 'point object text',
  },
};

/** What to do instead, for the overloads of Qt that have no counterpart here. */
const REMEDIES: Readonly<Record<string, string>> = {
  'QMargins.plus': 'To grow a rectangle, use rect.marginsAdded(margins).',
  QPalette:
    'Give a button colour and a window colour, and then set the other roles with setBrush().',
  QPixmap: 'It takes a URL, a size or a pixmap. For a QImage, use QPixmap.fromImage().',
  'QPixmap.toImage': 'Write pixmap.toImage(QImage), so that the class is in your bundle.',
  QRadialGradient: 'The focal radius must be 0.',
  QRect: 'It takes a rectangle, four numbers, or a point with a size or a second point.',
  QSizePolicy: "It takes two policies. The control type comes from the widget's class.",
  QTransform: 'It is affine, and takes six numbers: m11, m12, m21, m22, dx and dy.',
  'QTransform.rotate': 'It turns about the z axis only.',
  'QTransform.times': 'It takes another QTransform.',
  'QTransform.map': 'It takes a point, two numbers, a line, a polygon, a region or a path.',
  'QFont.setLetterSpacing': 'Give the spacing in pixels, with QFont.AbsoluteSpacing.',
  'QFontMetrics.boundingRect': 'It takes no tab stops.',
};

function kindOf(value: unknown): string {
  if (value === undefined || value === null) return 'u';
  if (typeof value !== 'object') return (typeof value)[0]!;
  if (Symbol.iterator in value && !('rectCount' in value)) return 'A';
  if ('x' in value && typeof value.x === 'function') return 'width' in value ? 'R' : 'P';
  return 'p1' in value ? 'L' : 'paintTarget' in value ? 'I' : 'o';
}

function explain(call: string, args: readonly unknown[], remedy = ''): string {
  const names = args.map((arg) =>
    arg && typeof arg === 'object' ? (arg.constructor?.name ?? 'object') : typeof arg,
  );
  return `${call}() cannot take (${names.join(', ')}). ${remedy}`.trim();
}

/** Throws for a call, such as `QTransform.rotate`, that has no meaning with these arguments. */
export function wrongArguments(call: string, args: readonly unknown[]): never {
  throw new TypeError(
    process.env.NODE_ENV === 'production'
      ? `${call}() cannot take these arguments.`
      : explain(call, args, REMEDIES[call]),
  );
}

/** For development: has the methods of a class in `FORMS` refuse arguments that fit none of their forms. */
export function guardCalls(name: string, prototype: object): void {
  const methods = prototype as Record<string, (...args: unknown[]) => unknown>;
  for (const [names, forms] of Object.entries(FORMS[name]!)) {
    const source = forms.replace(/(\w+)(\??)/g, (_, word: string, optional: string) =>
      optional ? `(${WORDS[word]}|u)?` : `(${WORDS[word]})`,
    );
    const pattern = new RegExp(`^(${source.replaceAll(' ', '')})$`);
    const remedy = `It takes (${forms.replaceAll(' | ', ')|(').replaceAll(' ', ', ').replaceAll('|', ' or ')}).`;
    for (const method of names.split(' ')) {
      const run = methods[method]!;
      const value = function (this: unknown, ...args: unknown[]): unknown {
        if (pattern.test(args.map(kindOf).join(''))) return run.apply(this, args);
        throw new TypeError(explain(`${name}.${method}`, args, remedy));
      };
      Object.defineProperty(prototype, method, { value, writable: true, configurable: true });
    }
  }
}
