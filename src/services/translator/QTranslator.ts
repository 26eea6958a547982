import { readLocaleName } from '../../core/locale/localeName';
import type { Translator } from '../../core/locale/translation';
import { Revision } from '../../core/Revision';
import { childOf, childrenOf, parseXml, XmlFault, type XmlElement } from '../../core/xml';
import { decodeText, type Bytes } from '../../qss/decodeText';
import { locator } from '../../qss/diagnostics';
import { pluralFormFor } from './pluralForm';

interface Message {
  readonly forms: readonly string[];
  formFor(n: number): number;
}

const keyOf = (...parts: string[]): string => parts.join('\0');

/** Of the variants for narrow screens, the first and longest. */
const wordingOf = (element: XmlElement): string =>
  (childOf(element, 'lengthvariant') ?? element).text;

function readFile(source: string | Bytes): XmlElement {
  if (typeof source !== 'string' && source?.byteLength === undefined)
    throw new TypeError('QTranslator needs the text or the bytes of a .ts file.');
  const text = decodeText(source)
    .replace(/\r\n?/g, '\n')
    // Linguist's way to write a control character.
    .replace(/<byte value="(x?[\da-f]+)"\s*\/>/gi, '&#$1;');
  try {
    if (!/^\s*<[?!\w]/.test(text))
      throw new XmlFault(
        0,
        'Give it the text of a Linguist .ts file, not a file name or a .qm file.',
      );
    const root = parseXml(text);
    if (root.tag !== 'ts')
      throw new XmlFault(root.offset, `It starts with <${root.tag}>, not <TS>.`);
    return root;
  } catch (error) {
    if (!(error instanceof XmlFault)) throw error;
    const { line, column } = locator(text)(error.offset);
    throw new SyntaxError(
      `QTranslator cannot read the file, at ${line}:${column}. ${error.message}`,
      { cause: error },
    );
  }
}

/** The translations of Qt Linguist's `.ts` files. Give it to `QApplication` as its `translator`. */
export class QTranslator implements Translator {
  /** @internal */
  readonly revision = new Revision();
  private messages = new Map<string, Message>();
  private ownLanguage = '';

  /** Takes what `load` takes. */
  constructor(...sources: (string | Bytes)[]) {
    this.load(...sources);
  }

  /**
   * Replaces the translations with those of the files, given as text or bytes; a later file wins. Applications that use
   * it show them at once. For a damaged file it throws a SyntaxError that names the place, and keeps what it had.
   */
  load(...sources: (string | Bytes)[]): boolean {
    const messages = new Map<string, Message>();
    let language = '';
    for (const file of sources.map(readFile)) {
      language = file.attributes.get('language') ?? '';
      const formFor = pluralFormFor(readLocaleName(language).tag);
      for (const context of childrenOf(file, 'context')) {
        const name = childOf(context, 'name')?.text ?? '';
        for (const message of childrenOf(context, 'message')) {
          const translation = childOf(message, 'translation');
          if (
            !translation ||
            /^(obsolete|vanished)$/.test(translation.attributes.get('type') ?? '')
          )
            continue;
          const plurals = childrenOf(translation, 'numerusform');
          const forms = (plurals.length ? plurals : [translation]).map(wordingOf);
          const [source, comment] = ['source', 'comment'].map(
            (tag) => childOf(message, tag)?.text ?? '',
          );
          if (!forms.some(Boolean)) continue;
          for (const each of messages.has(keyOf(name, source!, '')) ? [comment!] : [comment!, ''])
            messages.set(keyOf(name, source!, each), { forms, formFor });
        }
      }
    }
    [this.messages, this.ownLanguage] = [messages, language];
    this.revision.bump();
    return true;
  }

  /** The language that the last file names, such as `de_DE`. */
  language(): string {
    return this.ownLanguage;
  }

  isEmpty(): boolean {
    return !this.messages.size;
  }

  /** Empty if there is no translation. A disambiguation that the file lacks finds the message without one, or else the first. */
  translate(context: string, sourceText: string, disambiguation = '', n = -1): string {
    const message =
      this.messages.get(keyOf(context, sourceText, disambiguation)) ??
      this.messages.get(keyOf(context, sourceText, ''));
    return message?.forms[n < 0 ? 0 : Math.min(message.formFor(n), message.forms.length - 1)] ?? '';
  }
}
