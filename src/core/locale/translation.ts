import type { Revision } from '../Revision';

/** What `QApplication` takes as its `translator`: a `QTranslator`, or an adapter to another library. */
export interface Translator {
  /** The translation, or nothing to keep the source text. `n` chooses the plural form, and is -1 if there is none. */
  translate(
    context: string,
    sourceText: string,
    disambiguation?: string,
    n?: number,
  ): string | null | undefined;
  /** @internal */
  readonly revision?: Revision;
}

/** Puts `values` in place of `%1`, `%2` and so on. A value's own text is never searched for these. */
export const arg = (text: string, ...values: (string | number)[]): string =>
  text.replace(/%(\d\d?)/g, (marker, number: string) => String(values[+number - 1] ?? marker));
