import { currentReader } from '../../../core/currentReader';
import { enumeration, type Enum } from '../../../core/enumeration';
import { Qt } from '../../../core/Qt';
import { isApple } from '../events';

/** A sequence, its text such as `'Ctrl+O'`, or a key with its modifiers such as `Qt.ControlModifier | Qt.Key_O`. */
export type KeySequenceLike = QKeySequence | string | number;

const KEY_MASK = 0x1ffffff;
const MOST_KEYS = 4;
// In the order in which they are written.
const MODIFIERS = [
  ['Meta', 0x10000000, '⌃'],
  ['Ctrl', 0x4000000, '⌘'],
  ['Alt', 0x8000000, '⌥'],
  ['Shift', 0x2000000, '⇧'],
] as const;
// Qt's short names. Any other key goes by what follows `Key_`.
const SHORT_NAMES = {
  Escape: 'Esc',
  Insert: 'Ins',
  Delete: 'Del',
  PageUp: 'PgUp',
  PageDown: 'PgDown',
};
const NAMED_KEY = /^Key_(?!unknown)(\w{2,})$/;

// prettier-ignore
const STANDARD_KEYS = {
  HelpContents: 'F1', WhatsThis: 'Shift+F1', Open: 'Ctrl+O', Close: 'Ctrl+F4|Ctrl+W', Save: 'Ctrl+S', New: 'Ctrl+N',
  Delete: 'Del', Cut: 'Ctrl+X|Shift+Del', Copy: 'Ctrl+C|Ctrl+Ins', Paste: 'Ctrl+V|Shift+Ins',
  Undo: 'Ctrl+Z|Alt+Backspace', Redo: 'Ctrl+Y|Alt+Shift+Backspace|Ctrl+Shift+Z', Back: 'Alt+Left|Backspace',
  Forward: 'Alt+Right|Shift+Backspace', Refresh: 'F5', ZoomIn: 'Ctrl++', ZoomOut: 'Ctrl+-', Print: 'Ctrl+P',
  AddTab: 'Ctrl+T', NextChild: 'Ctrl+Tab|Ctrl+F6', PreviousChild: 'Ctrl+Shift+Backtab|Ctrl+Shift+F6', Find: 'Ctrl+F',
  FindNext: 'F3|Ctrl+G', FindPrevious: 'Shift+F3|Ctrl+Shift+G', Replace: 'Ctrl+H', SelectAll: 'Ctrl+A', Bold: 'Ctrl+B',
  Italic: 'Ctrl+I', Underline: 'Ctrl+U', SaveAs: 'Ctrl+Shift+S', Preferences: 'Ctrl+,', Quit: 'Ctrl+Q',
  FullScreen: 'F11|Alt+Enter', Deselect: 'Ctrl+Shift+A', Cancel: 'Esc',
};

let keyNames: [name: string, key: number][] | undefined;

/** The name that is written comes before the others of its key. */
function namedKeys(): [name: string, key: number][] {
  return (keyNames ??= Object.entries(Qt).flatMap(([constant, key]): [string, number][] => {
    const name = NAMED_KEY.exec(constant)?.[1];
    if (!name || (key > Qt.Key_Space && key < Qt.Key_Escape)) return [];
    const short = (SHORT_NAMES as Record<string, string>)[name] ?? name;
    return [
      [short, key],
      [name, key],
    ];
  }));
}

function parseKey(text: string): number | undefined {
  const [, prefix = '', name = ''] = /^((?:\s*\w+\s*\+)*)\s*(.+?)\s*$/su.exec(text) ?? [];
  const wanted = name.replaceAll(' ', '').toLowerCase();
  const functionKey = Number(/^f([1-9]|[12]\d|3[0-5])$/.exec(wanted)?.[1]);
  let key = functionKey
    ? Qt.Key_F1 + functionKey - 1
    : [...name].length === 1
      ? name.toUpperCase().codePointAt(0)
      : namedKeys().find(([each]) => each.toLowerCase() === wanted)?.[1];
  for (const word of prefix.split('+').slice(0, -1)) {
    const modifier = MODIFIERS.find(([each]) => each.toLowerCase() === word.trim().toLowerCase());
    key = modifier && key && key | modifier[1];
  }
  return key;
}

/** The keys that a text names, or undefined if it has a name that is none. */
function parse(text: string): number[] | undefined {
  if (!text.trim()) return [];
  if (text.length > 200) return undefined;
  // A comma at the start or after a plus is the key itself.
  const keys = text
    .trim()
    .split(/(?<=[^+,\s]|\+[+,]),\s*/u)
    .map(parseKey);
  return keys.length <= MOST_KEYS && keys.every((key) => key !== undefined) ? keys : undefined;
}

function nameOf(combination: number, isNative: boolean): string {
  const translator = isNative ? currentReader()?.language?.translator : undefined;
  const tr = (word: string): string => translator?.translate('QShortcut', word, '', -1) || word;
  const key = combination & KEY_MASK;
  const held = MODIFIERS.filter(([, bit]) => combination & bit);
  const name =
    key >= Qt.Key_F1 && key < Qt.Key_F1 + 35
      ? `F${key - Qt.Key_F1 + 1}`
      : (namedKeys().find(([, each]) => each === key)?.[0] ??
        (key <= 0x10ffff ? String.fromCodePoint(key) : ''));
  if (!isNative || !isApple()) return [...held.map(([word]) => word), name].map(tr).join('+');
  return [...'⌃⌥⇧⌘'].filter((sign) => held.some((each) => each[2] === sign)).join('') + tr(name);
}

class KeySequence {
  private readonly keys: readonly number[];
  private others: readonly QKeySequence[] = [];

  /** Throws a RangeError for a text that names no key. */
  constructor(first: KeySequenceLike = '', ...more: number[]) {
    const keys =
      typeof first === 'string'
        ? parse(first)
        : typeof first === 'number'
          ? [first, ...more]
          : first.keys;
    if (!keys) {
      throw new RangeError(
        `${JSON.stringify(first)} is not a key sequence, such as "Ctrl+O" or "Ctrl+K, Ctrl+C".`,
      );
    }
    this.keys = keys.filter(Boolean).slice(0, MOST_KEYS);
    if (typeof first === 'object') this.others = first.others;
  }

  /** The sequence that a text names; empty if it names none. */
  static fromString(text: string): QKeySequence {
    const [first = 0, ...more] = parse(text) ?? [];
    return new KeySequence(first, ...more);
  }

  /** All the sequences of a standard key such as `QKeySequence.Copy`, the main one first. */
  static keyBindings(standardKey: QKeySequence): QKeySequence[] {
    return standardKey.isEmpty() ? [] : [standardKey, ...standardKey.others];
  }

  /** @internal */
  static standard(bindings: string): QKeySequence {
    const [main, ...others] = bindings.split('|').map((text) => new KeySequence(text));
    main!.others = others;
    return main!;
  }

  /** The number of keys that are pressed one after another. */
  count(): number {
    return this.keys.length;
  }
  isEmpty(): boolean {
    return !this.keys.length;
  }
  /** A key with its modifiers, or 0 past the end. */
  at(index: number): number {
    return this.keys[index] ?? 0;
  }
  /** Whether one key with its modifiers is this sequence, or another of this standard key's. Not in Qt. */
  hasBinding(keyWithModifiers: number): boolean {
    return [this, ...this.others].some(({ keys }) => `${keys}` === `${keyWithModifiers}`);
  }
  equals(other: QKeySequence): boolean {
    return this.matches(other) === FORMATS.ExactMatch;
  }
  /** Whether this sequence is `other`, or the start of it. */
  matches(other: QKeySequence): QKeySequence.SequenceMatch {
    if (!this.keys.every((key, at) => key === other.keys[at])) return FORMATS.NoMatch;
    return this.count() === other.count() ? FORMATS.ExactMatch : FORMATS.PartialMatch;
  }
  /** `NativeText` is for showing: it is translated, and on Apple's systems it has their symbols, and ⌘ for Ctrl. */
  toString(format: QKeySequence.SequenceFormat = FORMATS.PortableText): string {
    return this.keys.map((key) => nameOf(key, format === FORMATS.NativeText)).join(', ');
  }
}

const FORMATS = {
  .../* @__PURE__ */ enumeration('SequenceFormat', { NativeText: 0, PortableText: 1 }),
  .../* @__PURE__ */ enumeration('SequenceMatch', { NoMatch: 0, PartialMatch: 1, ExactMatch: 2 }),
};

function standardKeys(): { readonly [Name in keyof typeof STANDARD_KEYS]: QKeySequence } {
  const entries = Object.entries(STANDARD_KEYS).map(([name, keys]) => [
    name,
    KeySequence.standard(keys),
  ]);
  return Object.fromEntries(entries);
}

/** Up to four keys with modifiers. The standard keys, such as `QKeySequence.Open`, are sequences too. */
export const QKeySequence = /* @__PURE__ */ (() =>
  Object.assign(KeySequence, FORMATS, standardKeys()))();
/** Up to four keys with modifiers. */
export type QKeySequence = KeySequence;

export declare namespace QKeySequence {
  type SequenceFormat = Enum<'SequenceFormat'>;
  type SequenceMatch = Enum<'SequenceMatch'>;
}

/** Every sequence that one or several shortcuts stand for. */
export function bindingsOf(
  shortcuts: KeySequenceLike | readonly KeySequenceLike[] | undefined,
): QKeySequence[] {
  return [shortcuts ?? []]
    .flat()
    .flatMap((each) => QKeySequence.keyBindings(new QKeySequence(each)));
}
