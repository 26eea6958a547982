import { QFont } from '../../core/QFont';
import { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';
import { imageSize, type UrlResolver } from '../Reader';
import { unbreakablePieces } from '../segments';
import { lineWidth } from '../textLayout';
import { typefaceOf, type Typeface } from '../Typeface';
import type { Block, Cell, CharFormat, Image, Paragraph, Table } from './document';

/** What stays together on a line. */
interface Word {
  width: number;
  /** The spaces after it, which do not count at the end of a line. */
  space: number;
  /** How far its last glyph sticks out. */
  overhang: number;
  ascent: number;
  descent: number;
  endsLine?: boolean;
}

type Extent = [width: number, height: number];

// A power law that test/probes/richText/freeWidth.py fits. It gives Qt's size for four texts in five, and its
// width is 1.5% off on average.
const FREE_WIDTH = { letters: 80, scale: 1.32, exponent: 0.51 };
// Of HTML's seven font sizes and of scripts; see test/probes/richText/fontSizes.py.
const SCALES = [0.7, 0.8, 1, 1.2, 1.5, 2, 2.4];
const SCRIPT_SCALE = 2 / 3;
const MISSING_IMAGE_SIDE = 16;
const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

/** Measures a document as Qt lays it out, with no DOM. It holds for one font and one paint epoch. */
export class RichTextLayout {
  private readonly faces = new Map<CharFormat, Typeface>();
  private readonly words = new Map<Paragraph, Word[]>();
  private readonly columnLimits = new Map<Table, [least: number[], most: number[]]>();

  constructor(
    readonly blocks: readonly Block[],
    readonly font: Const<QFont>,
    private readonly resolveUrl?: UrlResolver,
  ) {}

  /** The room that the text really takes when its lines may be `width` wide. */
  size(width = Infinity): QSize {
    const [used, height] = this.blocks.length
      ? this.flowExtent(this.blocks, width)
      : [0, this.faceOf({}).pitch];
    return new QSize(Math.ceil(used), Math.ceil(height));
  }

  /** The size of wrapped text when nothing sets its width. The more text there is, the longer its lines. */
  pleasantSize(): QSize {
    const { letters, scale, exponent } = FREE_WIDTH;
    const longestLine = letters * Math.round(this.faceOf({}).advance('x'));
    const bulk = this.size(longestLine).height() / longestLine;
    return this.size(Math.floor(longestLine * Math.min(1, scale * bulk ** exponent)));
  }

  faceOf(format: CharFormat): Typeface {
    let face = this.faces.get(format);
    if (!face) {
      const font = new QFont(this.font);
      const size = format.size ?? font.cssPixelSize() * SCALES[(format.sizeStep ?? 3) - 1]!;
      font.setPixelSize(Math.max(1, Math.round(size * (format.script ? SCRIPT_SCALE : 1))));
      if (format.families) font.setFamilies(format.families);
      if (format.weight) font.setWeight(format.weight);
      font.setItalic(format.italic ?? font.italic());
      font.setUnderline(format.underline ?? font.underline());
      font.setOverline(format.overline ?? font.overline());
      font.setStrikeOut(format.strikeOut ?? font.strikeOut());
      this.faces.set(format, (face = typefaceOf(font)));
    }
    return face;
  }

  /** The URL that may be loaded for an image: one that `resolveUrl` gave, or one that holds the image itself. */
  imageUrl({ source }: Image): string | undefined {
    if (/^data:/i.test(source)) return /^data:image\//i.test(source) ? source : undefined;
    const url = source && this.resolveUrl?.(source);
    return url && !/^(qrc)?:/.test(url) ? url : undefined;
  }

  imageExtent(image: Image): Extent {
    const { width, height } = image;
    if (width && height) return [width, height];
    const natural = imageSize(this.imageUrl(image) ?? '');
    const [x, y] = [
      natural?.width() || MISSING_IMAGE_SIDE,
      natural?.height() || MISSING_IMAGE_SIDE,
    ];
    const scale = width ? width / x : height ? height / y : 1;
    return [Math.round(x * scale), Math.round(y * scale)];
  }

  private flowExtent(blocks: readonly Block[], width: number): Extent {
    const extent: Extent = [0, 0];
    for (const block of blocks) {
      const indents = block.format.left + block.format.right;
      const [used, height] =
        block.kind === 'table'
          ? this.tableExtent(block, width - indents)
          : this.paragraphExtent(block, width - indents);
      extent[0] = Math.max(extent[0], used + indents);
      extent[1] += block.gap + height;
    }
    return extent;
  }

  private wordsOf(paragraph: Paragraph): Word[] {
    const known = this.words.get(paragraph);
    if (known) return known;
    const words: Word[] = [];
    let open: Word | undefined;
    const extend = (width: number, ascent: number, descent: number): Word => {
      if (!open) words.push((open = { width: 0, space: 0, overhang: 0, ascent, descent }));
      open.width += width && open.space + width;
      if (width) open.space = 0;
      open.ascent = Math.max(open.ascent, ascent);
      open.descent = Math.max(open.descent, descent);
      return open;
    };
    for (const { text, format, image } of paragraph.runs) {
      const face = this.faceOf(format);
      if (image) {
        open = undefined;
        extend(...this.imageExtent(image), 0);
        open = undefined;
      }
      // The letter that is added shows whether a line may break where the run ends.
      const pieces = `${text}a`.split(/(\n)/).flatMap(unbreakablePieces);
      pieces.push(pieces.pop()!.slice(0, -1));
      for (const [at, piece] of pieces.entries()) {
        if (!piece) continue;
        const [, ink = '', spaces = ''] = /^(.*[^ \t\n])?([ \t]*)/s.exec(piece)!;
        const word = extend(face.advance(ink), face.ascent, face.descent);
        if (ink) word.overhang = lineWidth(face, ink) - face.advance(ink);
        word.space += face.advance(spaces.replaceAll('\t', '        '));
        word.endsLine = piece === '\n';
        if (word.endsLine || (!format.noWrap && at < pieces.length - 1 && pieces[at + 1] !== '\n'))
          open = undefined;
      }
    }
    if (words.at(-1)?.endsLine ?? true) {
      const { ascent, descent } = this.faceOf(paragraph.runs.at(-1)?.format ?? {});
      extend(0, ascent, descent);
    }
    this.words.set(paragraph, words);
    return words;
  }

  private paragraphExtent(paragraph: Paragraph, width: number): Extent {
    const { textIndent = 0, lineHeight = 1 } = paragraph.format;
    const extent: Extent = [0, 0];
    let [x, ascent, descent] = [textIndent, 0, 0];
    const endLine = (): void => {
      extent[1] += Math.ceil(ascent + descent) * lineHeight;
      x = ascent = descent = 0;
    };
    for (const word of this.wordsOf(paragraph)) {
      if (ascent && word.width && x + word.width + word.overhang > width) endLine();
      extent[0] = Math.max(extent[0], x + word.width + word.overhang);
      x += word.width + word.space;
      [ascent, descent] = [Math.max(ascent, word.ascent), Math.max(descent, word.descent)];
      if (word.endsLine) endLine();
    }
    // Qt counts the spaces that end a paragraph, if they fit.
    if (x <= width) extent[0] = Math.max(extent[0], x);
    endLine();
    return extent;
  }

  private cellExtent({ padding, border }: Table, cell: Cell, width: number): Extent {
    const around = 2 * (padding + Math.min(1, border));
    const [used, height] = this.flowExtent(cell.blocks, width - around);
    return [used + around, (height || this.faceOf({}).pitch) + around];
  }

  private limitsOf(table: Table): [least: number[], most: number[]] {
    let limits = this.columnLimits.get(table);
    if (limits) return limits;
    const cells = table.rows.flat().sort((a, b) => a.columnSpan - b.columnSpan);
    const count = cells.reduce((most, cell) => Math.max(most, cell.column + cell.columnSpan), 0);
    const widthsAt = (room: number): number[] => {
      const widths = Array<number>(count).fill(0);
      for (const cell of cells) {
        const fixed = cell.width && !cell.width.isPercent ? cell.width.amount : undefined;
        const needed = Math.max(fixed ?? 0, this.cellExtent(table, cell, fixed ?? room)[0]);
        const missing = needed - spanned(widths, cell.column, cell.columnSpan, table.spacing);
        for (let at = 0; at < cell.columnSpan && missing > 0; at++)
          widths[cell.column + at]! += missing / cell.columnSpan;
      }
      return widths;
    };
    this.columnLimits.set(table, (limits = [widthsAt(0), widthsAt(Infinity)]));
    return limits;
  }

  private tableExtent(table: Table, room: number): Extent {
    const { spacing, border, width: given, rows } = table;
    const [least, most] = this.limitsOf(table);
    const frame = (count: number): number => 2 * border + (count + 1) * spacing;
    const wanted = given && (given.isPercent ? (room * given.amount) / 100 : given.amount);
    const natural = Math.min(room, sum(most) + frame(most.length));
    const width = Math.max(
      sum(least) + frame(least.length),
      Number.isFinite(wanted) ? wanted! : natural,
    );
    const share = (width - frame(least.length) - sum(least)) / (sum(most) - sum(least) || 1);
    const widths = least.map((each, at) => each + share * (most[at]! - each));
    const heights = rows.map(() => 0);
    for (const isSpanning of [false, true]) {
      rows.forEach((cells, row) => {
        for (const cell of cells.filter(({ rowSpan }) => rowSpan > 1 === isSpanning)) {
          const span = Math.min(cell.rowSpan, rows.length - row);
          // The hair keeps rounding from wrapping a cell that has just its natural width.
          const [, needed] = this.cellExtent(
            table,
            cell,
            spanned(widths, cell.column, cell.columnSpan, spacing) + 0.01,
          );
          heights[row + span - 1]! += Math.max(0, needed - spanned(heights, row, span, spacing));
        }
      });
    }
    return [width, sum(heights) + frame(rows.length)];
  }
}

function spanned(sizes: readonly number[], first: number, count: number, spacing: number): number {
  return sum(sizes.slice(first, first + count)) + (count - 1) * spacing;
}
