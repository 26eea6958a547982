import { decodeText, type Bytes } from './decodeText';
import { locator, type StyleSheetDiagnostic } from './diagnostics';
import {
  LARGEST_SHEET,
  oversizedSheet,
  parseText,
  refusedSheet,
  type ParsedStyleSheet,
} from './parse';

const CHARSET_RULE = /^@charset\s+["']([-\w]+)["']\s*;/i;
const CHARSET_RULE_BYTES = 64;

/** The text of a sheet, and a warning if its encoding had to be guessed. Throws like `decodeText`. */
export function decodeSheet(source: string | Bytes): [text: string, StyleSheetDiagnostic[]] {
  let isGuess = false;
  let text = decodeText(source, undefined, () => (isGuess = true));
  const [rule, declared] = CHARSET_RULE.exec(text.slice(0, CHARSET_RULE_BYTES)) ?? [''];
  if (isGuess && declared) text = decodeText(source, declared);
  text = ' '.repeat(rule.length) + text.slice(rule.length);
  // Only comments are beyond doubt: elsewhere another code page would give other names.
  const doubtful =
    isGuess && !declared
      ? text
          .replace(/\/\*[^]*?(\*\/|$)/g, (comment) => ' '.repeat(comment.length))
          .search(/[^\0-\x7f]/)
      : -1;
  if (doubtful < 0) return [text, []];
  const message =
    'The file is not UTF-8, and was read as Windows-1252. Save it as UTF-8, or start it with @charset "name";.';
  return [text, [{ severity: 'warning', ...locator(text)(doubtful), message }]];
}

/**
 * Parses a style sheet, given as text or as the bytes of a file. No fault in it throws: each is
 * reported with its place, and every other rule is kept.
 */
export function parseStyleSheet(source: string | ArrayBuffer | ArrayBufferView): ParsedStyleSheet {
  if (typeof source !== 'string') {
    if (typeof source?.byteLength !== 'number')
      throw new TypeError(`parseStyleSheet() needs text or bytes, but got ${typeof source}.`);
    if (source.byteLength > LARGEST_SHEET) return oversizedSheet();
  }
  let text, notes;
  try {
    [text, notes] = decodeSheet(source);
  } catch (error) {
    return refusedSheet((error as Error).message);
  }
  const { rules, diagnostics } = parseText(text);
  return { rules, diagnostics: [...notes, ...diagnostics] };
}
