import { locator, quote, unknownName, type Report, type StyleSheetDiagnostic } from './diagnostics';
import type { Warn } from './parseBrush';
import { parseSelectors, type Selector } from './parseSelector';
import { PROPERTIES } from './properties';
import { readStatements } from './statements';
import { isString, MOST_TERMS, splitTerms } from './terms';
import { expandTokens, mayHaveTokens, type TokenReader } from './tokens';
import { QPROPERTY, type Values } from './values';

/** One `property: value` of a rule, as written. */
export interface StyleSheetDeclaration {
  readonly property: string;
  readonly value: string;
}

/** A list of selectors with its block. */
export interface StyleSheetRule {
  readonly selectors: readonly string[];
  readonly declarations: readonly StyleSheetDeclaration[];
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1. */
  readonly column: number;
  /** @internal */
  readonly parsedSelectors: readonly Selector[];
  /** @internal */
  readonly values: Values;
}

/** The rules of a style sheet that could be read, and what is wrong with it. */
export interface ParsedStyleSheet {
  readonly rules: readonly StyleSheetRule[];
  readonly diagnostics: readonly StyleSheetDiagnostic[];
}

type OpenRule = StyleSheetRule & { readonly declarations: StyleSheetDeclaration[] };

/** In characters, or in bytes before decoding. */
export const LARGEST_SHEET = 8 * 1024 * 1024;
const MOST_SELECTORS = 500_000;
const LONGEST_SELECTOR_LIST = 1_000_000;
const MOST_DIAGNOSTICS = 1000;
const PROPERTY_NAME = /^[-\w]+$/;
const noTokens: TokenReader = () => undefined;

/** The result for a sheet that is not read at all. */
export const refusedSheet = (message: string): ParsedStyleSheet => ({
  rules: [],
  diagnostics: [{ severity: 'error', line: 1, column: 1, message }],
});

export const oversizedSheet = (): ParsedStyleSheet =>
  refusedSheet('The style sheet is larger than the limit of 8 MB.');

function declare(
  rule: OpenRule,
  name: string,
  terms: string[] | undefined,
  warn: Warn,
  warnOfName: Warn,
): void {
  let property = name.toLowerCase();
  const parse = PROPERTIES.get(property);
  if (parse) {
    if (terms) parse(terms, warn, rule.values);
  } else if (property.startsWith(QPROPERTY)) {
    property = QPROPERTY + name.slice(QPROPERTY.length);
    if (terms) rule.values[property as `qproperty-${string}`] = terms;
  } else warnOfName(() => unknownName('property', property, PROPERTIES.keys()));
}

/**
 * Reads `name: value`, and further declarations where the semicolons between them are missing.
 * Returns true if the rest of the block is to be ignored.
 */
function readDeclarations(
  rule: OpenRule,
  text: string,
  offset: number,
  report: Report,
  read: TokenReader,
): true | void {
  const terms = splitTerms(text);
  if (terms.length >= MOST_TERMS)
    return report('error', offset, `A value can have at most ${MOST_TERMS} parts.`);
  for (let at = 0; at < terms.length;) {
    const name = terms[at]!;
    const nameAt = offset + name.offset;
    if (terms[at + 1]?.text !== ':' || !PROPERTY_NAME.test(name.text))
      return report('error', nameAt, `Expected "property: value" at ${quote(name.text)}.`);
    if (!terms[(at += 2)]) {
      // Qt skips such a declaration, but gives up on a rule that begins with one.
      const isFirst = !rule.declarations.length;
      const ignored = isFirst ? 'the rest of this rule' : 'it';
      report('warning', nameAt, `${quote(name.text)} has no value, so ${ignored} is ignored.`);
      return isFirst || undefined;
    }
    const start = terms[at]!.offset;
    const value: string[] = [];
    for (; at < terms.length && terms[at + 1]?.text !== ':'; at++) {
      const term = terms[at]!.text;
      if (term.includes('(') !== term.endsWith(')') && !isString(term))
        return report(
          'error',
          offset + terms[at]!.offset,
          `Unbalanced parentheses in ${quote(term)}.`,
        );
      if (term === '!' && terms[at + 1]?.text.toLowerCase() === 'important') at++;
      else value.push(term);
    }
    const next = terms[at];
    if (!value.length)
      return report('error', offset + start, `Expected a value for ${quote(name.text)}.`);
    if (next)
      report('error', offset + next.offset, `A semicolon is missing before ${quote(next.text)}.`);
    rule.declarations.push({
      property: name.text,
      value: text.slice(start, next?.offset).trimEnd(),
    });
    const warn: Warn = (message) => void report('warning', offset + start, message);
    declare(
      rule,
      name.text,
      mayHaveTokens(text)
        ? expandTokens(value.join(' '), read, (token) => warn(`${quote(token)} has no value.`))
        : value,
      warn,
      (message) => void report('warning', nameAt, message),
    );
  }
}

/** Parses the text of a sheet. Declarations before any rule apply to every widget, like `* { ... }`. */
export function parseText(source: string, read = noTokens): ParsedStyleSheet {
  if (source.length > LARGEST_SHEET) return oversizedSheet();
  const rules: StyleSheetRule[] = [];
  const diagnostics: StyleSheetDiagnostic[] = [];
  const locate = locator(source);
  const report: Report = (severity, offset, message) => {
    if (diagnostics.length > MOST_DIAGNOSTICS) return;
    if (diagnostics.length === MOST_DIAGNOSTICS) message = 'Further faults are not listed.';
    diagnostics.push({
      severity,
      ...locate(offset),
      message: typeof message === 'string' ? message : message(),
    });
  };
  let selectorCount = 0;
  const openRule = (text: string, offset: number): OpenRule => {
    const parsedSelectors = parseSelectors(
      text,
      (severity, at, message) => report(severity, offset + at, message),
      source.slice(offset),
    );
    const selectors = parsedSelectors.map((selector) => selector.text);
    const { line, column } = locate(offset);
    const rule = { selectors, declarations: [], line, column, parsedSelectors, values: {} };
    if (selectors.length) rules.push(rule);
    selectorCount += selectors.length;
    return rule;
  };

  let block: OpenRule | undefined;
  let bare: OpenRule | undefined;
  let blockStart = -1;
  let skippedDepth = 0;
  let ignoresBlock: true | void;
  readStatements(source, report, (text, offset, end, endOffset) => {
    if (skippedDepth || (text[0] === '@' && !block)) {
      if (!skippedDepth)
        report('warning', offset, `At-rules such as ${quote(text)} have no effect.`);
      skippedDepth = Math.max(0, skippedDepth + Number(end === '{') - Number(end === '}'));
    } else if (end === '{') {
      if (selectorCount >= MOST_SELECTORS || text.length > LONGEST_SELECTOR_LIST) {
        report('error', offset, 'There are too many selectors: the rest of the sheet is not read.');
        return true;
      }
      if (block)
        report('error', offset, 'A "}" is missing before this rule; rules cannot be nested.');
      else if (bare && blockStart < 0)
        report('error', offset, 'Qt cannot mix bare declarations with rules.');
      block = openRule(text, offset);
      blockStart = endOffset;
      ignoresBlock = undefined;
    } else {
      if (block) ignoresBlock ||= readDeclarations(block, text, offset, report, read);
      else if (text && blockStart < 0)
        readDeclarations((bare ??= openRule('*', offset)), text, offset, report, read);
      else if (text) report('error', offset, `${quote(text)} stands outside any rule.`);
      else if (end === ';' && blockStart >= 0)
        report('error', endOffset, 'Unexpected ";" between rules.');
      if (end === '}' && !block) report('error', endOffset, 'Unexpected "}".');
      if (!end && block) report('error', blockStart, 'This "{" is never closed.');
      if (end === '}') block = undefined;
    }
  });
  if (bare && !bare.declarations.length) rules.shift();
  diagnostics.sort((a, b) => a.line - b.line || a.column - b.column);
  return { rules, diagnostics };
}

/** A parsed sheet, and the tokens that went into it. */
type Version = readonly [sheet: ParsedStyleSheet, tokens: ReadonlyMap<string, string | undefined>];

const CACHED_SHEETS = 512;
const CACHED_CHARACTERS = 2 * 1024 * 1024;
/** Enough for a few applications on one page, each light and dark. */
const CACHED_VERSIONS = 12;
const cache = new Map<string, Version[]>();
let cachedCharacters = 0;

/** Like `parseText`, but equal texts with equal tokens share one result while it is among those last used. */
export function cachedSheet(source: string, read: TokenReader = noTokens): ParsedStyleSheet {
  const versions = cache.get(source) ?? [];
  if (!cache.delete(source)) {
    cachedCharacters += source.length;
    for (const oldest of cache.keys()) {
      if (cache.size < CACHED_SHEETS && cachedCharacters <= CACHED_CHARACTERS) break;
      cache.delete(oldest);
      cachedCharacters -= oldest.length;
    }
  }
  cache.set(source, versions);
  for (const [sheet, tokens] of versions)
    if ([...tokens].every(([name, value]) => read(name) === value)) return sheet;
  const tokens = new Map<string, string | undefined>();
  const sheet = parseText(source, (name) => tokens.set(name, read(name)).get(name));
  if (versions.push([sheet, tokens]) > CACHED_VERSIONS) versions.shift();
  return sheet;
}
