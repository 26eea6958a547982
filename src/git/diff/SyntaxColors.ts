import {
  LanguageHighlighter,
  QTextDocument,
  type FormatRange,
  type TokenFormats,
} from '../../entries/text';
import type { Row } from './diffRows';
import { shownText } from './PaneText';

/** A CodeMirror language, such as `javascript()`, or null for none. */
export type DiffLanguage = Parameters<LanguageHighlighter['setLanguage']>[0];

/** Rows are parsed in windows, each from some rows before its start, so that a jump far down costs no more than the top. */
const WINDOW = 200;
const LEAD_IN = 100;
const MOST_WINDOWS = 200;
/** A longer line is most likely generated, and dear to parse. */
const LONGEST_LINE = 2000;

/** The syntax colours of rows. Each side is parsed by itself, since old and new lines together are no program. */
export class SyntaxColors {
  readonly #windows = new Map<string, QTextDocument>();

  constructor(
    private readonly rows: readonly Row[],
    private readonly languages: ReadonlyMap<string, DiffLanguage>,
    private readonly formats: TokenFormats,
  ) {}

  of(row: number, side: 'old' | 'new'): FormatRange[] {
    const { section } = this.rows[row]!;
    const language = this.languages.get(section.file.patch.path);
    if (!language) return [];
    const start = row - ((row - section.first) % WINDOW);
    const first = Math.max(section.first, start - LEAD_IN);
    const key = `${side} ${start}`;
    let document = this.#windows.get(key);
    if (!document) {
      const lines = this.rows.slice(first, Math.min(section.end, start + WINDOW)).map((each) => {
        const text = each[side]?.text ?? '';
        return text.length > LONGEST_LINE ? '' : shownText(text);
      });
      document = new QTextDocument(lines.join('\n'));
      new LanguageHighlighter(document, language, this.formats);
      if (this.#windows.size >= MOST_WINDOWS) this.#windows.clear();
      this.#windows.set(key, document);
    }
    return document
      .findBlockByNumber(row - first)
      .layout()
      .formats();
  }
}
