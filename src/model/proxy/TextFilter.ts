import { Qt } from '../../core/Qt';
import { stateless } from '../match';
import type { QAbstractItemModel } from '../QAbstractItemModel';
import type { QModelIndex } from '../QModelIndex';
import { toText } from '../values';

/** The default `filterAcceptsRow`: a pattern that is looked for in one column, or in all. */
export class TextFilter {
  column = 0;
  role = Qt.DisplayRole;
  pattern = /(?:)/;
  /** Gives a second text to look in, if the filter goes by what is shown. */
  shownText: ((value: unknown, index: QModelIndex) => string) | undefined;
  private isEmpty = true;

  setPattern(pattern: RegExp): void {
    this.pattern = stateless(pattern);
    this.isEmpty = pattern.source === '(?:)';
  }

  /** Changes the pattern but not its case sensitivity. */
  setSource(source: string): void {
    this.setPattern(new RegExp(source, this.pattern.ignoreCase ? 'i' : ''));
  }

  setIgnoreCase(ignoreCase: boolean): void {
    const { source, flags } = this.pattern;
    this.setPattern(new RegExp(source, flags.replace('i', '') + (ignoreCase ? 'i' : '')));
  }

  accepts(model: QAbstractItemModel, row: number, parent: QModelIndex): boolean {
    if (this.isEmpty) return true;
    if (this.column >= 0) {
      const index = model.index(row, this.column, parent);
      return !index.isValid() || this.matches(model, index);
    }
    for (let column = 0, columns = model.columnCount(parent); column < columns; column++) {
      if (this.matches(model, model.index(row, column, parent))) return true;
    }
    return false;
  }

  private matches(model: QAbstractItemModel, index: QModelIndex): boolean {
    const value = model.data(index, this.role);
    if (this.pattern.test(toText(value))) return true;
    const shown = value != null && this.shownText?.(value, index);
    // Nobody types the narrow spaces that some locales put between groups of digits.
    return !!shown && (this.pattern.test(shown) || this.pattern.test(shown.replace(/\s/g, ' ')));
  }
}
