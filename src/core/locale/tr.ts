import { currentReader, type Language } from '../currentReader';
import { OMIT_GROUP_SEPARATOR, readLocaleName, USUAL_LOCALE } from './localeName';
import { toLocalNumber } from './numerals';

/** Translates a text of one context. `n` chooses the plural form, and replaces `%n` and, in the locale's digits, `%Ln`. */
export type Tr = (sourceText: string, disambiguation?: string, n?: number) => string;

export const trIn =
  (language: Language | undefined, context: string): Tr =>
  (sourceText, disambiguation = '', n = -1) => {
    const { translator, locale = USUAL_LOCALE } = language ?? {};
    const text = translator?.translate(context, sourceText, disambiguation, n) || sourceText;
    const local = (): string =>
      toLocalNumber(`${n}`, locale, !(readLocaleName(locale).numberOptions & OMIT_GROUP_SEPARATOR));
    return n < 0 ? text : text.replace(/%(L?)n/g, (_, isLocal) => (isLocal ? local() : `${n}`));
  };

/**
 * Qt's `tr` for a context, for models, delegates and handlers. It asks the application of the widget that is being
 * rendered or, outside one, the application that was mounted last. In a component, call `useTr`.
 */
export const trFor =
  (context: string): Tr =>
  (...args) =>
    trIn(currentReader()?.language, context)(...args);
