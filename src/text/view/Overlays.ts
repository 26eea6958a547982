import type { Extension, Range, Text } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  ViewPlugin,
  WidgetType,
  type DecorationSet,
} from '@codemirror/view';
import { QColor } from '../../core/QColor';
import type { QTextBlock } from '../document/QTextBlock';
import { QTextCursor } from '../document/QTextCursor';
import type { QTextDocument } from '../document/QTextDocument';
import type { Search } from '../document/search';
import { backgroundOf, blockCss, charCss, directionOf } from '../formats/formatCss';
import { Property, type Properties } from '../formats/Properties';
import { QTextCharFormat } from '../formats/QTextCharFormat';
import { contentsOf } from '../formats/QTextFormat';
import type { AddFormat } from '../highlighting/Highlighter';
import type { BlockDecoration, ExtraSelection } from './documentEditProps';

export type Decorator = (block: QTextBlock) => BlockDecoration | undefined;

type Ranges = Range<Decoration>[];

/** U+2028 ends a line within a block. */
class LineBreak extends WidgetType {
  override get lineBreaks(): number {
    return 1;
  }
  override eq(): boolean {
    return true;
  }
  toDOM({ dom }: EditorView): HTMLElement {
    return Object.assign(dom.ownerDocument.createElement('span'), { textContent: '\n' });
  }
}

class Note extends WidgetType {
  constructor(private readonly text: string) {
    super();
  }
  override eq({ text }: Note): boolean {
    return text === this.text;
  }
  override ignoreEvent(): boolean {
    return false;
  }
  toDOM({ dom }: EditorView): HTMLElement {
    const element = dom.ownerDocument.createElement('span');
    return Object.assign(element, { className: 'q-note', textContent: this.text });
  }
}

const SELECTED = /* @__PURE__ */ Decoration.mark({ class: 'q-selected' });
const MATCH = /* @__PURE__ */ Decoration.mark({ class: 'q-match' });
const LINE_BREAK = /* @__PURE__ */ Decoration.replace({ widget: /* @__PURE__ */ new LineBreak() });
const marks = new WeakMap<Properties, Decoration | null>();

function markOf(format: Properties): Decoration | null {
  if (!marks.has(format)) {
    const attributes: Record<string, string> = {};
    const [style, title] = [charCss(format, 'view'), format.get(Property.TextToolTip, '')];
    if (style) attributes.style = style;
    if (title) attributes.title = title;
    if (format.get(Property.AnchorHref, ''))
      Object.assign(attributes, { role: 'link', class: 'q-link' });
    marks.set(format, style || title ? Decoration.mark({ attributes }) : null);
  }
  return marks.get(format)!;
}

const adderTo =
  (ranges: Ranges): AddFormat =>
  (from, to, format) => {
    const mark = from < to && format.values.size && markOf(format);
    if (mark) ranges.push(mark.range(from, to));
  };

interface Extra {
  readonly given: ExtraSelection;
  readonly format: Properties;
  /** The colour that fills the width of its blocks. */
  readonly fill: string | false;
}

/** From the inside out: where two overlap, the colours of the earlier show. */
const LAYERS = [
  'selected',
  'matches',
  'extras',
  'decorations',
  'highlights',
  'language',
  'formats',
  'lines',
] as const;
type Layers = Record<(typeof LAYERS)[number], Ranges>;

/** Turns all that colours the text into decorations, for the lines that a view has drawn and no others. */
export class Overlays {
  /** The search whose matches are marked. */
  search: Search | undefined;
  decorator: Decorator | undefined;
  private extras: Extra[] = [];
  private hasFailed = false;

  constructor(private readonly document: () => QTextDocument) {}

  extension(): Extension {
    const plugin = ViewPlugin.define((view) => {
      const value = {
        sets: this.decorate(view),
        update: ({
          transactions,
          viewportChanged,
        }: {
          transactions: readonly unknown[];
          viewportChanged: boolean;
        }) => {
          if (transactions.length || viewportChanged) value.sets = this.decorate(view);
        },
      };
      return value;
    });
    const layers = LAYERS.map((_, at) =>
      EditorView.decorations.of((view) => view.plugin(plugin)?.sets[at] ?? Decoration.none),
    );
    return [plugin, layers];
  }

  extraSelections(): ExtraSelection[] {
    return this.extras.map(({ given }) => ({
      cursor: new QTextCursor(given.cursor),
      format: new QTextCharFormat(given.format),
    }));
  }

  setExtraSelections(selections: readonly ExtraSelection[]): void {
    this.extras = selections.map(({ cursor, format }, at) => {
      const contents = contentsOf(format, QTextCharFormat, 'setExtraSelections');
      if (!(cursor instanceof QTextCursor) || ![null, this.document()].includes(cursor.document()))
        throw new TypeError(`Extra selection ${at} needs a QTextCursor of the editor's document.`);
      const fill = contents.get(Property.FullWidthSelection, false) && backgroundOf(contents);
      return {
        given: { cursor: new QTextCursor(cursor), format: new QTextCharFormat(format) },
        format: fill ? contents.with(Property.BackgroundBrush, undefined) : contents,
        fill,
      };
    });
  }

  private decorate(view: EditorView): DecorationSet[] {
    const layers = Object.fromEntries(LAYERS.map((name) => [name, [] as Ranges])) as Layers;
    const { doc, selection } = view.state;
    const { blocks, highlighters } = this.document();
    // A view can be a moment behind its document, and is then drawn again.
    if (doc.length !== blocks.text.length || doc.lines !== blocks.text.lines) return [];
    const fills = this.addExtras(view, layers);
    let lastLine = 0;
    for (const { from, to } of shownRanges(view)) {
      for (const highlighter of highlighters.toReversed())
        highlighter.show(
          view,
          from,
          to,
          adderTo(highlighter.extension ? layers.language : layers.highlights),
        );
      for (
        let number = doc.lineAt(from).number, last = doc.lineAt(to).number;
        number <= last;
        number++
      ) {
        this.addText(doc, number, from, to, layers);
        if (number > lastLine) this.addLine(doc, (lastLine = number), fills.get(number), layers);
      }
    }
    // The browser shows a selection only where the focus is.
    if (!selection.main.empty && view.root.activeElement !== view.contentDOM)
      layers.selected.push(SELECTED.range(selection.main.from, selection.main.to));
    return LAYERS.map((name) => Decoration.set(layers[name], true));
  }

  /** Gives the full-width colours of each line, the topmost first. */
  private addExtras(view: EditorView, layers: Layers): Map<number, string[]> {
    const { doc } = view.state;
    const fills = new Map<number, string[]>();
    const ranges = shownRanges(view);
    const shown: [from: number, to: number, format: Properties][] = [];
    for (const { given, format, fill } of this.extras) {
      const [start, end] = [given.cursor.selectionStart(), given.cursor.selectionEnd()];
      if (end < view.viewport.from || start > view.viewport.to) continue;
      for (const range of ranges) {
        const [from, to] = [Math.max(start, range.from), Math.min(end, range.to)];
        if (from < to && format.values.size) shown.push([from, to, format]);
        // In the block where a selection ends, only its text is filled.
        const tail = start < end ? doc.lineAt(end).from : end + 1;
        if (fill && Math.max(from, tail) < to)
          shown.push([Math.max(from, tail), to, given.format.contents]);
        const last = Math.min(tail - 1, doc.lineAt(range.to).to);
        const first = Math.max(start, doc.lineAt(range.from).from);
        if (!fill || first > last) continue;
        for (let line = doc.lineAt(first).number; line <= doc.lineAt(last).number; line++)
          if (fills.get(line)?.[0] !== fill) fills.set(line, [fill, ...(fills.get(line) ?? [])]);
      }
    }
    // Cut where they overlap, since marks of one layer nest by their places and not by their order.
    const edges = [...new Set(shown.flatMap(([from, to]) => [from, to]))].sort((a, b) => a - b);
    const indexes = new Map(edges.map((edge, at) => [edge, at]));
    const formats: Properties[] = [];
    for (const [from, to, format] of shown)
      for (let at = indexes.get(from)!; edges[at]! < to; at++)
        formats[at] = formats[at]?.merged(format) ?? format;
    formats.forEach((format, at) => adderTo(layers.extras)(edges[at]!, edges[at + 1]!, format));
    return fills;
  }

  /** Gives what concerns the whole line. A failure costs that line's decoration alone, and is reported once. */
  private addDecoration(
    doc: Text,
    number: number,
    layers: Layers,
  ): { fill: string | undefined; space: number } | undefined {
    if (!this.decorator) return undefined;
    const { from, to } = doc.line(number);
    try {
      const block = this.document().findBlockByNumber(number - 1);
      const { background, formats = [], note, spaceBelow = 0 } = this.decorator(block) ?? {};
      for (const { start, length, format } of formats)
        adderTo(layers.decorations)(
          from + Math.max(0, start),
          Math.min(to, from + start + length),
          contentsOf(format, QTextCharFormat, 'decorateBlock'),
        );
      if (note) layers.lines.push(Decoration.widget({ widget: new Note(note), side: 1 }).range(to));
      const fill = background === undefined ? undefined : new QColor(background).toCss();
      return { fill, space: Number(spaceBelow) };
    } catch (cause) {
      if (!this.hasFailed)
        console.error(
          new Error(`decorateBlock failed in block ${number - 1}: ${cause}`, { cause }),
        );
      this.hasFailed = true;
      return undefined;
    }
  }

  private addText(doc: Text, number: number, from: number, to: number, layers: Layers): void {
    const line = doc.line(number);
    const [first, end] = [Math.max(0, from - line.from), Math.min(to, line.to) - line.from];
    const add = adderTo(layers.formats);
    let start = line.from;
    for (const { length, format } of this.document().blocks.styleOf(number - 1).runs)
      add(Math.max(from, start), Math.min(to, (start += length)), format);
    const part = line.text.slice(first, end);
    for (let at = part.indexOf('\u2028'); at >= 0; at = part.indexOf('\u2028', at + 1))
      layers.formats.push(LINE_BREAK.range(line.from + first + at, line.from + first + at + 1));
    let match = this.search?.inLine(line.text, first);
    for (
      ;
      match && match[0] < end;
      match = this.search!.inLine(line.text, Math.max(match[0] + 1, match[1]))
    )
      if (match[0] < match[1])
        layers.matches.push(MATCH.range(line.from + match[0], line.from + match[1]));
  }

  private addLine(doc: Text, number: number, extras: string[] | undefined, layers: Layers): void {
    const { fill, space } = this.addDecoration(doc, number, layers) ?? {};
    const fills = fill ? [...(extras ?? []), fill] : extras;
    const { block } = this.document().blocks.styleOf(number - 1);
    if (!fills && !space && !block.values.size) return;
    // As images, so that a translucent colour lets the block's own show through.
    const images = fills?.map((color) => `linear-gradient(${color},${color})`).join();
    const own = blockCss(block, 'view') + (space ? `padding-bottom:${space}px;` : '');
    const isOnlyColor = fills?.length === 1 && !backgroundOf(block);
    const style =
      own +
      (isOnlyColor ? `background-color:${fills[0]}` : images ? `background-image:${images}` : '');
    const dir = directionOf(block);
    layers.lines.push(
      Decoration.line({ attributes: { style, ...(dir && { dir }) } }).range(doc.line(number).from),
    );
  }
}

/** What is drawn. An empty document, or an empty line beside hidden ones, has no range of CodeMirror's. */
function shownRanges({
  visibleRanges,
  viewportLineBlocks,
}: EditorView): { from: number; to: number }[] {
  const lacking = viewportLineBlocks.filter(
    ({ from, length }) =>
      !length && !visibleRanges.some((range) => range.from <= from && from <= range.to),
  );
  return [...visibleRanges, ...lacking.map(({ from }) => ({ from, to: from }))].sort(
    (a, b) => a.from - b.from,
  );
}
