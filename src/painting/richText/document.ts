// What is left of rich text after the filter: plain data, in which no markup or CSS of the source survives.

/** How characters look. What is missing comes from the widget. */
export interface CharFormat {
  readonly families?: readonly string[];
  /** In pixels. It wins over `sizeStep`. */
  readonly size?: number | undefined;
  /** HTML's font size, from 1 to 7; 3 is the widget's. */
  readonly sizeStep?: number;
  readonly weight?: number;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly overline?: boolean;
  readonly strikeOut?: boolean;
  /** CSS that we wrote; `link` stands for the palette's colour. */
  readonly color?: string;
  readonly background?: string;
  readonly script?: 'sub' | 'super' | undefined;
  readonly href?: string;
  readonly keepsSpaces?: boolean;
  readonly noWrap?: boolean;
}

export interface Image {
  /** As the source gives it: not yet resolved, and never to be loaded as it is. */
  readonly source: string;
  readonly width: number | undefined;
  readonly height: number | undefined;
  readonly alt: string;
}

/** Text in one format, with `\n` for a line break; or an image; or a place that links lead to. */
export interface Run {
  readonly text: string;
  readonly format: CharFormat;
  readonly image?: Image;
  readonly anchor?: string;
}

/** What a paragraph inherits from the elements around it. */
export interface BlockFormat {
  readonly left: number;
  readonly right: number;
  readonly align?: 'left' | 'right' | 'center' | 'justify';
  readonly textIndent?: number;
  /** A multiple of the natural height. */
  readonly lineHeight?: number;
  readonly background?: string;
  readonly direction?: 'ltr' | 'rtl';
  readonly headingLevel?: number;
}

interface BlockBase {
  /** The free room above the block: the collapsed margins. */
  readonly gap: number;
  readonly format: BlockFormat;
}

export interface Paragraph extends BlockBase {
  readonly kind: 'paragraph';
  readonly runs: Run[];
  /** The bullet or number of a list item. */
  readonly marker?: string | undefined;
  readonly isRule?: boolean;
}

export interface Cell {
  readonly blocks: Block[];
  readonly column: number;
  readonly columnSpan: number;
  readonly rowSpan: number;
  readonly isHeader: boolean;
  readonly background: string | undefined;
  readonly verticalAlign: 'top' | 'middle' | 'bottom';
  readonly width: Width | undefined;
}

export interface Width {
  readonly amount: number;
  readonly isPercent: boolean;
}

export interface Table extends BlockBase {
  readonly kind: 'table';
  readonly rows: Cell[][];
  readonly border: number;
  readonly spacing: number;
  readonly padding: number;
  readonly width: Width | undefined;
}

export type Block = Paragraph | Table;

/** A document that shows `text` as it is. */
export function plainDocument(text: string): Block[] {
  const runs = [{ text: text.replace(/\r\n?/g, '\n'), format: {} }];
  return [{ kind: 'paragraph', gap: 0, format: { left: 0, right: 0 }, runs }];
}

/** The text of a document, with a line for each paragraph and cell. */
export function plainTextOf(blocks: readonly Block[]): string {
  return blocks
    .flatMap((block) =>
      block.kind === 'table'
        ? block.rows.flat().map((cell) => plainTextOf(cell.blocks))
        : block.runs.map((run) => run.text).join(''),
    )
    .join('\n');
}
