// Qt's name filters, such as `Images (*.png *.jpg);;All files (*)`.
import { wildcardSource } from '../../model/match';

const DETAILS = /\s*\(([^()]*)\)\s*$/;

export const splitFilters = (filters: string | readonly string[]): string[] =>
  (typeof filters === 'string' ? filters.split(/;;|\n/) : filters)
    .map((each) => each.trim())
    .filter(Boolean);

export const patternsOf = (filter: string): string[] =>
  (DETAILS.exec(filter)?.[1] ?? filter).split(/[\s;]+/).filter(Boolean);

export const descriptionOf = (filter: string): string => filter.replace(DETAILS, '') || filter;

/** Matches the names that fit one of the patterns, or all names if there is none. */
export const matcherOf = (patterns: readonly string[], isCaseSensitive = false): RegExp =>
  new RegExp(`^(${patterns.map(wildcardSource).join('|') || '[^]*'})$`, isCaseSensitive ? '' : 'i');

/** The patterns as suffixes such as `.png`, which is all that browsers take. Undefined if one is anything else. */
export function suffixesOf(patterns: readonly string[]): string[] | undefined {
  const suffixes = patterns.flatMap(
    (pattern) => /^\*((?:\.[a-z\d+]+)+)$/i.exec(pattern)?.[1] ?? [],
  );
  return suffixes.length && suffixes.length === patterns.length ? suffixes : undefined;
}
