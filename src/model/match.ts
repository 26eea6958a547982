import { Qt } from '../core/Qt';
import type { QAbstractItemModel } from './QAbstractItemModel';
import type { QModelIndex } from './QModelIndex';
import { visitRows } from './traversal';
import { toText } from './values';

const MATCH_TYPE_MASK = 0x0f;

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** The source of an unanchored regular expression for a pattern with `*`, `?` and `[...]`. */
export function wildcardSource(pattern: string): string {
  return pattern.replace(/\[(!?)([^\]]+)\]|\*+|./gs, (part, negated?: string, members?: string) => {
    if (members === undefined) {
      return part[0] === '*' ? '[^]*' : part === '?' ? '[^]' : escapeRegExp(part);
    }
    // A backward range such as z-a holds nothing, where a regular expression would throw.
    const ranges = members.replace(/(.)-(.)|./gs, (member, from?: string, to?: string) => {
      if (from === undefined || to === undefined)
        return member === '-' ? '\\-' : escapeRegExp(member);
      return from <= to ? `${escapeRegExp(from)}-${escapeRegExp(to)}` : '';
    });
    return `[${negated ? '^' : ''}${ranges}]`;
  });
}

/** A copy whose `test` keeps no position between calls. */
export const stateless = (pattern: RegExp): RegExp =>
  new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ''));

function patternFor(value: unknown, flags: Qt.MatchFlags): RegExp {
  if (value instanceof RegExp) return stateless(value);
  const text = toText(value);
  const literal = escapeRegExp(text);
  const sources: Record<number, string> = {
    [Qt.MatchStartsWith]: `^${literal}`,
    [Qt.MatchEndsWith]: `${literal}$`,
    [Qt.MatchFixedString]: `^${literal}$`,
    [Qt.MatchRegularExpression]: text,
    [Qt.MatchWildcard]: `^${wildcardSource(text)}$`,
  };
  return new RegExp(
    sources[flags & MATCH_TYPE_MASK] ?? literal,
    flags & Qt.MatchCaseSensitive ? '' : 'i',
  );
}

function matcherFor(value: unknown, flags: Qt.MatchFlags): (data: unknown) => boolean {
  if ((flags & MATCH_TYPE_MASK) === Qt.MatchExactly) {
    return (data) =>
      data === value || (data instanceof Date && value instanceof Date && +data === +value);
  }
  const pattern = patternFor(value, flags);
  return (data) => pattern.test(toText(data));
}

/** The default `QAbstractItemModel.match`. */
export function matchItems<T>(
  model: QAbstractItemModel<T>,
  start: QModelIndex<T>,
  role: Qt.ItemDataRole,
  value: unknown,
  hits: number,
  flags: Qt.MatchFlags,
): QModelIndex<T>[] {
  const found: QModelIndex<T>[] = [];
  if (!start.isValid()) return found;
  const matches = matcherFor(value, flags);
  const wantsMore = (): boolean => hits < 0 || found.length < hits;
  const visit = (first: QModelIndex<T>, parent: QModelIndex<T>): boolean => {
    const index = start.column() ? model.index(first.row(), start.column(), parent) : first;
    if (index.isValid() && matches(model.data(index, role))) found.push(index);
    return wantsMore();
  };
  const parent = start.parent();
  const rows = model.rowCount(parent);
  const steps = flags & Qt.MatchWrap ? rows : rows - start.row();
  for (let step = 0; step < steps && wantsMore(); step++) {
    const first = model.index((start.row() + step) % rows, 0, parent);
    if (visit(first, parent) && flags & Qt.MatchRecursive) visitRows(model, first, visit);
  }
  return found;
}
