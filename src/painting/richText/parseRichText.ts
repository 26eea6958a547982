import { DocumentSheet, numberOf, widthOf, type Declarations } from './declarations';
import {
  plainDocument,
  type Block,
  type BlockFormat,
  type CharFormat,
  type Paragraph,
  type Run,
  type Table,
} from './document';
import { BLOCK_ELEMENTS, INLINE_ELEMENTS } from './elements';
import { blockFormatOf, charFormatOf, declarationsOf, markerOf } from './formats';
import { tokensOf, type Tag } from './tokens';

/** Longer text is shown as it is. Elements past the other limits are ignored, and their text is kept. */
const RICH_TEXT_LIMITS = { length: 4_000_000, depth: 100, tableDepth: 8, columns: 256 };

/** A list of blocks that is being filled: the document's, or a cell's. */
interface Flow {
  readonly blocks: Block[];
  open?: Paragraph | undefined;
  /** The widest margin since the last block. */
  gap: number;
  marker?: string | undefined;
  /** Whether a space that comes now is dropped. */
  isAfterSpace: boolean;
}

interface TableState {
  readonly table: Table;
  readonly depth: number;
  /** For each column, the first row that no cell covers yet. */
  readonly freeFrom: number[];
  column: number;
}

/** An element that is open. */
interface Scope {
  readonly name: string;
  readonly chars: CharFormat;
  readonly block: BlockFormat;
  readonly flow: Flow;
  readonly marginBottom: number;
  /** `depth` counts the bulleted lists around it. */
  readonly list?: { readonly type: string; readonly depth: number; next: number };
  readonly table?: TableState;
  /** Designer writes an empty paragraph with a `<br>` that must not count. */
  readonly isEmptyParagraph?: boolean;
}

const NO_INDENT: BlockFormat = { left: 0, right: 0 };
const newFlow = (): Flow => ({ blocks: [], gap: 0, isAfterSpace: true });
const isCell = (name: string): boolean => name === 'td' || name === 'th';
// The open elements that a start tag ends, and those that it does not look beyond.
const IMPLIED_ENDS: Record<string, [ends: RegExp, within: RegExp]> = {
  li: [/^li$/, /^([ou]l|table)$/],
  dt: [/^d[dt]$/, /^(dl|table)$/],
  dd: [/^d[dt]$/, /^(dl|table)$/],
  td: [/^t[dh]$/, /^table$/],
  th: [/^t[dh]$/, /^table$/],
  tr: [/^tr$/, /^table$/],
};

class DocumentBuilder {
  private readonly sheet = new DocumentSheet();
  private readonly scopes: Scope[] = [
    { name: '', chars: {}, block: NO_INDENT, flow: newFlow(), marginBottom: 0 },
  ];

  private get scope(): Scope {
    return this.scopes.at(-1)!;
  }

  build(source: string): Block[] {
    for (const token of tokensOf(source)) {
      if (typeof token === 'string') this.addText(token);
      else if (token.name === 'style') this.sheet.add(token.rawText ?? '');
      else if (token.isEnd)
        this.close((name) => name === token.name, token.name === 'table' ? /^$/ : /^table$/);
      else this.open(token);
    }
    while (this.scopes.length > 1) this.pop();
    this.endParagraph();
    return this.scope.flow.blocks;
  }

  private addBlock(block: Omit<Paragraph, 'gap'> | Omit<Table, 'gap'>): Block {
    const { flow } = this.scope;
    // As in Qt, there is no margin above a table, or above the first block of a flow.
    flow.blocks.push({
      ...block,
      gap: block.kind === 'table' ? 0 : flow.blocks.length && flow.gap,
    });
    flow.gap = 0;
    return flow.blocks.at(-1)!;
  }

  private addRun(run: Omit<Run, 'format'>): void {
    const { flow, block, chars } = this.scope;
    flow.open ??= this.addBlock({
      kind: 'paragraph',
      format: block,
      runs: [],
      marker: flow.marker,
    }) as Paragraph;
    flow.marker = undefined;
    flow.open.runs.push({ ...run, format: chars });
    if (run.text || run.image) flow.isAfterSpace = /[ \n]/.test(run.text.at(-1) ?? '');
  }

  private addText(given: string): void {
    const { chars, flow, name } = this.scope;
    let text = given.replace(
      chars.keepsSpaces ? /\r\n?/g : /[ \t\r\n\f]+/g,
      chars.keepsSpaces ? '\n' : ' ',
    );
    if (
      chars.keepsSpaces
        ? name === 'pre' && !flow.open && text[0] === '\n'
        : flow.isAfterSpace && text[0] === ' '
    )
      text = text.slice(1);
    if (text) this.addRun({ text });
  }

  private endParagraph(): void {
    const { flow } = this.scope;

    flow.open = undefined;
    flow.isAfterSpace = true;
  }

  private pop(): void {
    const { name, flow, marginBottom, isEmptyParagraph } = this.scope;
    if (BLOCK_ELEMENTS.has(name)) {
      if (!flow.open && (isEmptyParagraph || flow.marker !== undefined)) this.addRun({ text: '' });
      this.endParagraph();
      flow.gap = Math.max(flow.gap, marginBottom);
    }
    this.scopes.pop();
  }

  /** Ends the innermost element that `matches`, unless it is outside one whose name fits `within`. */
  private close(matches: (name: string) => boolean, within: RegExp): void {
    let at = this.scopes.length - 1;
    while (at && !matches(this.scopes[at]!.name) && !within.test(this.scopes[at]!.name)) at--;
    if (at && matches(this.scopes[at]!.name)) while (this.scopes.length > at) this.pop();
  }

  private open(tag: Tag): void {
    const { name, attributes } = tag;
    const isBlock = BLOCK_ELEMENTS.has(name);
    const look = BLOCK_ELEMENTS.get(name) ?? INLINE_ELEMENTS.get(name);
    if (look === undefined) return;
    if (name === 'br') return this.scope.isEmptyParagraph ? undefined : this.addRun({ text: '\n' });
    const declarations = declarationsOf(tag, look, this.sheet);
    if (name === 'img') {
      const [width, height] = ['width', 'height'].map((side) => numberOf(declarations.get(side)));
      const image = {
        source: attributes.get('src') ?? '',
        alt: attributes.get('alt') ?? '',
        width,
        height,
      };
      return this.addRun({ text: '', image });
    }
    if (isBlock) this.close((open) => open === 'p', /^table$/);
    const implied = IMPLIED_ENDS[name];
    if (implied) this.close((open) => implied[0].test(open), implied[1]);
    if (this.scopes.length > RICH_TEXT_LIMITS.depth) return;

    const chars = charFormatOf(tag, declarations, this.scope.chars, isBlock);
    const own = isBlock ? this.startBlock(tag, declarations) : {};
    this.scopes.push({ ...this.scope, name, chars, ...own });
    if (name === 'a' && attributes.has('name'))
      this.addRun({ text: '', anchor: attributes.get('name')! });
    if (name === 'hr')
      this.addBlock({ kind: 'paragraph', format: this.scope.block, runs: [], isRule: true });
    if (name === 'hr' || tag.isSelfClosing) this.pop();
  }

  private startBlock(tag: Tag, declarations: Declarations): Partial<Scope> {
    const { name } = tag;
    const { flow, list, table } = this.scope;
    const isList = name === 'ul' || name === 'ol';
    const margin = (side: string): number =>
      isList && list ? 0 : (numberOf(declarations.get(`margin-${side}`)) ?? 0);
    this.endParagraph();
    flow.gap = Math.max(flow.gap, margin('top'));
    const own = {
      block: blockFormatOf(tag, declarations, this.scope.block),
      marginBottom: margin('bottom'),
      isEmptyParagraph: declarations.get('-qt-paragraph-type') === 'empty',
    };
    if (isList) {
      const depth = (list?.depth ?? -1) + +(name === 'ul');
      const type =
        declarations.get('list-style-type') ??
        (name === 'ol' ? '1' : (['disc', 'circle'][depth] ?? 'square'));
      return {
        ...own,
        list: { type, depth, next: Math.trunc(numberOf(tag.attributes.get('start')) ?? 1) },
      };
    }
    if (name === 'li') flow.marker = markerOf(list?.type ?? 'disc', list ? list.next++ : 1);
    if (name === 'table') return { ...own, ...this.startTable(tag, declarations, own.block) };
    if (table && (name === 'tr' || (isCell(name) && !table.table.rows.length))) {
      table.table.rows.push([]);
      table.column = 0;
    }
    return table && isCell(name)
      ? { ...own, ...this.startCell(tag, declarations, table, own.block) }
      : own;
  }

  private startTable(
    { attributes }: Tag,
    declarations: Declarations,
    format: BlockFormat,
  ): Partial<Scope> {
    const depth = (this.scope.table?.depth ?? 0) + 1;
    if (depth > RICH_TEXT_LIMITS.tableDepth) return {};
    const length = (name: string, usual: number): number =>
      Math.round(numberOf(attributes.get(name), 100) ?? usual);
    const table = this.addBlock({
      kind: 'table',
      format,
      rows: [],
      border: length('border', 0),
      spacing: length('cellspacing', 2),
      padding: length('cellpadding', 0),
      width: widthOf(declarations.get('width')),
    }) as Table;
    return { block: NO_INDENT, table: { table, depth, freeFrom: [], column: 0 } };
  }

  private startCell(
    tag: Tag,
    declarations: Declarations,
    state: TableState,
    format: BlockFormat,
  ): Partial<Scope> {
    const { table, freeFrom } = state;
    const row = table.rows.length - 1;
    while (freeFrom[state.column]! > row) state.column++;
    const { column } = state;
    if (column >= RICH_TEXT_LIMITS.columns) return {};
    const span = (name: string, most: number): number =>
      Math.trunc(numberOf(tag.attributes.get(name), most) ?? 1) || 1;
    const [columnSpan, rowSpan] = [
      span('colspan', RICH_TEXT_LIMITS.columns - column),
      span('rowspan', RICH_TEXT_LIMITS.columns),
    ];
    while (state.column < column + columnSpan) freeFrom[state.column++] = row + rowSpan;
    const flow = newFlow();
    const { background, ...block } = format;
    table.rows[row]!.push({
      blocks: flow.blocks,
      column,
      columnSpan,
      rowSpan,
      background,
      isHeader: tag.name === 'th',
      verticalAlign:
        (['middle', 'bottom'] as const).find(
          (each) => each === declarations.get('vertical-align'),
        ) ?? 'top',
      width: widthOf(declarations.get('width')),
    });
    return { flow, block: { ...block, ...NO_INDENT } };
  }
}

/** Reads Qt's subset of HTML. What is not on the allow-list is dropped, and any input gives a document. */
export function parseRichText(source: string): Block[] {
  return source.length > RICH_TEXT_LIMITS.length
    ? plainDocument(source)
    : new DocumentBuilder().build(source);
}
