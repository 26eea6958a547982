import { ensureSyntaxTree, Language, LanguageSupport, syntaxTree } from '@codemirror/language';
import { EditorState, type Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Tree } from '@lezer/common';
import { highlightTree, Tag, tagHighlighter, tags } from '@lezer/highlight';
import type { Const } from '../../core/readOnly';
import type { QTextDocument } from '../document/QTextDocument';
import { NO_PROPERTIES, type Properties } from '../formats/Properties';
import { QTextCharFormat } from '../formats/QTextCharFormat';
import { contentsOf } from '../formats/QTextFormat';
import type { Run, Runs } from '../formats/runs';
import { checkDocument, type AddFormat, type Highlighter } from './Highlighter';

/** A format for each kind of token, by the names of Lezer's tags: `keyword`, `string`, `comment` and so on. */
export type TokenFormats = Readonly<Record<string, Const<QTextCharFormat>>>;

/** On a light and on a dark background. */
const COLORS: Record<string, [light: string, dark: string]> = {
  'keyword heading': ['#7a1fa2', '#d7a3f5'],
  'string regexp inserted': ['#1b6b2a', '#93d69c'],
  'comment meta': ['#5f6770', '#a3acb6'],
  'literal atom escape': ['#9c4400', '#f2b077'],
  'typeName className namespace tagName': ['#00657a', '#74d0e0'],
  'propertyName labelName macroName link': ['#1c52b0', '#94bcff'],
  'invalid deleted': ['#b3202a', '#ff9c9c'],
};

function defaultFormats(isDark: boolean): TokenFormats {
  return Object.fromEntries(
    Object.entries(COLORS).flatMap(([names, colors]) => {
      const format = new QTextCharFormat();
      format.setForeground(colors[+isDark]!);
      return names.split(' ').map((name) => [name, format]);
    }),
  );
}

type Painter = (tree: Tree, from: number, to: number, add: AddFormat) => void;

function painterOf(formats: TokenFormats): Painter {
  const known = new Map<string, Properties>();
  const highlighter = tagHighlighter(
    Object.entries(formats).map(([name, format]) => {
      const tag = tags[name as keyof typeof tags];
      if (!(tag instanceof Tag))
        throw new RangeError(
          `LanguageHighlighter knows no token "${name}". Use the name of a tag of @lezer/highlight, such as "keyword".`,
        );
      known.set(name, contentsOf(format, QTextCharFormat, 'LanguageHighlighter.setFormats'));
      return { tag, class: name };
    }),
  );
  // A token can be of several kinds at once.
  const formatOf = (names: string): Properties => {
    if (!known.has(names))
      known.set(
        names,
        names.split(' ').reduce((all, name) => all.merged(known.get(name)!), NO_PROPERTIES),
      );
    return known.get(names)!;
  };
  return (tree, from, to, add) =>
    highlightTree(
      tree,
      highlighter,
      (start, end, names) => add(start, end, formatOf(names)),
      from,
      to,
    );
}

/** Each view parses what it shows, as CodeMirror does. Only `runsOf` parses without one. */
function highlighterOf(
  document: QTextDocument,
  language: Language,
  [light, dark]: Painter[],
): Highlighter {
  let parsed: { text: Text; state: EditorState } | undefined;
  return {
    extension: language,
    show({ state }, from, to, add) {
      (state.facet(EditorView.darkTheme) ? dark : light)!(syntaxTree(state), from, to, add);
    },
    runsOf(block): Runs {
      const { text } = document.blocks;
      if (parsed?.text !== text)
        parsed = { text, state: EditorState.create({ doc: text, extensions: language }) };
      const line = text.line(block + 1);
      const runs: Run[] = [];
      let done = line.from;
      // Twice as far as needed, so that reading block after block does not start the parser for each.
      const tree =
        ensureSyntaxTree(parsed.state, line.to, 0) ??
        ensureSyntaxTree(parsed.state, Math.min(text.length, 2 * line.to), Infinity)!;
      light!(tree, line.from, line.to, (from, to, format) => {
        runs.push({ length: from - done, format: NO_PROPERTIES }, { length: to - from, format });
        done = to;
      });
      return runs;
    },
  };
}

/** Colours a document by a CodeMirror language. Not in Qt. */
export class LanguageHighlighter {
  private owner: QTextDocument | null = null;
  private attached: Highlighter | undefined;
  private language: Language | null = null;
  private painters: Painter[] = [];

  /** Without `formats`, the colours suit each view's palette, light or dark. */
  constructor(
    document: QTextDocument | null,
    language: Language | LanguageSupport | null,
    formats?: TokenFormats,
  ) {
    this.setFormats(formats);
    this.setLanguage(language);
    this.setDocument(document);
  }

  /** The formats that it uses unless it is given others, on a light or a dark palette. */
  static defaultFormats(isDark: boolean): TokenFormats {
    return defaultFormats(isDark);
  }

  document(): QTextDocument | null {
    return this.owner;
  }
  /** `null` takes the highlighter, and its formats, off the document. */
  setDocument(document: QTextDocument | null): void {
    checkDocument(document, 'LanguageHighlighter');
    this.owner?.replaceHighlighter(this.attached, undefined);
    this.owner = document;
    this.attach();
  }
  /** `null` leaves the text plain, as while a language is loading. */
  setLanguage(given: Language | LanguageSupport | null): void {
    const language = given instanceof LanguageSupport ? given.language : given;
    if (language !== null && !(language instanceof Language)) {
      throw new TypeError(
        'LanguageHighlighter needs a CodeMirror language, such as javascript() or StreamLanguage.define(mode), from the same copy of @codemirror/language.',
      );
    }
    this.language = language;
    this.attach();
  }
  setFormats(formats?: TokenFormats): void {
    this.painters = [false, true].map((isDark) => painterOf(formats ?? defaultFormats(isDark)));
    this.attach();
  }

  private attach(): void {
    const { owner, language, attached } = this;
    this.attached = owner && language ? highlighterOf(owner, language, this.painters) : undefined;
    owner?.replaceHighlighter(attached, this.attached);
  }
}
