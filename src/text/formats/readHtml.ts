import { Text } from '@codemirror/state';
import { QBrush } from '../../core/QBrush';
import { Qt } from '../../core/Qt';
import type { Block, CharFormat, Paragraph } from '../../painting/richText/document';
import { parseRichText } from '../../painting/richText/parseRichText';
import { tokensOf } from '../../painting/richText/tokens';
import { checkSize, type BlockStyle, type Piece } from '../document/Piece';
import { NO_PROPERTIES, Properties, Property } from './Properties';
import { QTextBlockFormat } from './QTextBlockFormat';
import { QTextCharFormat } from './QTextCharFormat';
import { joinRuns } from './runs';

/** Beyond this, the parser gives the markup as text. */
const LONGEST_HTML = 4_000_000;

// prettier-ignore
const UNKEPT: Readonly<Record<string, string>> = {
  table: 'tables', img: 'images', svg: 'images', canvas: 'images', ul: 'lists', ol: 'lists', hr: 'rules',
  math: 'formulas', video: 'embedded content', audio: 'embedded content', iframe: 'embedded content',
  object: 'embedded content', embed: 'embedded content', input: 'form controls', select: 'form controls',
  textarea: 'form controls',
};

/** The parser writes alpha last, as CSS does, and `QColor` reads it first. */
const brushOf = (css: string | undefined): QBrush | undefined =>
  css?.startsWith('#') ? new QBrush(`#${css.slice(7)}${css.slice(1, 7)}`) : undefined;

const propertiesOf = (...entries: [id: number, value: unknown][]): Properties =>
  new Properties(new Map(entries.filter(([, value]) => value !== undefined)));

function charProperties(format: CharFormat, names: string[]): Properties {
  const { size, sizeStep, underline, script, href } = format;
  return propertiesOf(
    [Property.FontFamilies, format.families],
    [Property.FontPointSize, size && Math.round(size * 75) / 100],
    [Property.FontSizeAdjustment, size || !sizeStep ? undefined : sizeStep - 3],
    [Property.FontWeight, format.weight],
    [Property.FontItalic, format.italic],
    [Property.TextUnderlineStyle, underline === undefined ? undefined : +underline],
    [Property.FontOverline, format.overline],
    [Property.FontStrikeOut, format.strikeOut],
    [Property.ForegroundBrush, brushOf(format.color)],
    [Property.BackgroundBrush, brushOf(format.background)],
    [
      Property.TextVerticalAlignment,
      script &&
        (script === 'sub' ? QTextCharFormat.AlignSubScript : QTextCharFormat.AlignSuperScript),
    ],
    [Property.IsAnchor, href !== undefined || names.length > 0 || undefined],
    [Property.AnchorHref, href],
    [Property.AnchorName, names.length ? names : undefined],
  );
}

function blockProperties({ format, gap }: Paragraph): Properties {
  const { align, lineHeight, direction } = format;
  const alignments = {
    left: Qt.AlignLeft,
    right: Qt.AlignRight,
    center: Qt.AlignHCenter,
    justify: Qt.AlignJustify,
  };
  return propertiesOf(
    [Property.BlockTopMargin, gap || undefined],
    [Property.BlockLeftMargin, format.left || undefined],
    [Property.BlockRightMargin, format.right || undefined],
    [Property.BlockAlignment, align && alignments[align]],
    [Property.TextIndent, format.textIndent || undefined],
    [Property.LineHeight, lineHeight && Math.round(lineHeight * 100)],
    [Property.LineHeightType, lineHeight && QTextBlockFormat.ProportionalHeight],
    [Property.BackgroundBrush, brushOf(format.background)],
    [
      Property.LayoutDirection,
      direction && (direction === 'rtl' ? Qt.RightToLeft : Qt.LeftToRight),
    ],
    [Property.HeadingLevel, format.headingLevel],
  );
}

const paragraphsOf = (blocks: readonly Block[]): Paragraph[] =>
  blocks.flatMap((block) =>
    block.kind === 'table' ? block.rows.flat().flatMap((cell) => paragraphsOf(cell.blocks)) : block,
  );

/**
 * Reads Qt's subset of HTML, and names what a document cannot keep of it. Of that the words stay:
 * a cell becomes a block, a list's marker text, and an image its `alt`.
 */
export function readHtml(html: string): { piece: Piece; dropped: string[] } {
  if (typeof html !== 'string')
    throw new TypeError(`HTML must be a string, but got ${typeof html}.`);
  if (html.length > LONGEST_HTML)
    throw new RangeError(
      'A QTextDocument reads at most 4,000,000 characters of HTML at once, so this was refused.',
    );
  const dropped = new Set<string>();
  for (const token of tokensOf(html))
    if (typeof token !== 'string' && Object.hasOwn(UNKEPT, token.name))
      dropped.add(UNKEPT[token.name]!);

  const lines: string[] = [];
  const styles: BlockStyle[] = [];
  // An anchor without text names the next characters.
  const names: string[] = [];
  for (const paragraph of paragraphsOf(parseRichText(html))) {
    const marker = paragraph.marker ? [{ text: `${paragraph.marker} `, format: {} }] : [];
    const block = blockProperties(paragraph);
    let [line, runs] = ['', [] as { length: number; format: Properties }[]];
    const endBlock = (): void => {
      const first = paragraph.runs[0];
      const separator = first && !line ? charProperties(first.format, []) : NO_PROPERTIES;
      lines.push(line);
      styles.push({ runs: joinRuns(runs), block, separator });
      [line, runs] = ['', []];
    };
    for (const { text, format, image, anchor } of [
      ...marker,
      ...paragraph.runs,
    ] as Paragraph['runs']) {
      if (anchor) names.push(anchor);
      // A newline of preformatted text starts a block. A <br> comes as a run of its own, and stays within one.
      const parts = (image?.alt ?? text).split(
        format.keepsSpaces && text !== '\n' ? /[\n\u2029]/ : '\u2029',
      );
      parts.forEach((part, at) => {
        if (at) endBlock();
        line += part.replace(/\r\n?|\n/g, '\u2028');
        if (part)
          runs.push({
            length: part.replace(/\r\n/g, '\n').length,
            format: charProperties(format, names.splice(0)),
          });
      });
    }
    endBlock();
  }
  checkSize(0, lines.length);
  return {
    piece: lines.length ? { text: Text.of(lines), styles } : { text: Text.empty },
    dropped: [...dropped],
  };
}
