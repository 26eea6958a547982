import { createElement, type ReactNode } from 'react';
import type { Enum } from '../../core/enumeration';
import { Qt } from '../../core/Qt';
import { Signal } from '../../core/Signal';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { QStringListModel } from '../../model/QStringListModel';
import { toText } from '../../model/values';
import type { CompleterHost, LineEditCompleter } from '../../widgets/inputs/lineEditProps';
import { CompleterPopup, type Completions } from './CompleterPopup';
import { CompletionModel, type Matches } from './CompletionModel';

/** Completes what the user types from a list or a model. Give it to a `QLineEdit` or an editable `QComboBox`. */
export class QCompleter implements LineEditCompleter {
  static readonly PopupCompletion: QCompleter.CompletionMode = 0;
  static readonly UnfilteredPopupCompletion: QCompleter.CompletionMode = 1;
  static readonly InlineCompletion: QCompleter.CompletionMode = 2;

  /** The user chose a completion. `index` is of the completer's `model()`. */
  readonly activated = new Signal<[text: string, index: QModelIndex]>();
  /** The user moved to a completion. */
  readonly highlighted = new Signal<[text: string, index: QModelIndex]>();
  /** @internal */
  root: QModelIndex = invalidIndex;

  readonly #completions = new CompletionModel();
  readonly #requested = new Signal();
  readonly #settings = {
    model: null as QAbstractItemModel | null,
    prefix: '',
    mode: QCompleter.PopupCompletion,
    filterMode: Qt.MatchStartsWith as Qt.MatchFlags,
    caseSensitivity: Qt.CaseSensitive as Qt.CaseSensitivity,
    column: 0,
    role: Qt.EditRole as Qt.ItemDataRole,
  };
  #maxVisibleItems = 7;
  #wrapAround = true;
  #currentRow = -1;
  /** What the completions were found for. */
  #foundFor: unknown[] = [];

  constructor(source?: readonly string[] | QAbstractItemModel) {
    if (source) this.setModel('rowCount' in source ? source : new QStringListModel(source));
  }

  model(): QAbstractItemModel | null {
    return this.#settings.model;
  }
  setModel(model: QAbstractItemModel | null): void {
    this.#settings.model = model;
  }
  completionMode(): QCompleter.CompletionMode {
    return this.#settings.mode;
  }
  setCompletionMode(mode: QCompleter.CompletionMode): void {
    this.#settings.mode = mode;
  }
  filterMode(): Qt.MatchFlags {
    return this.#settings.filterMode;
  }
  /** `Qt.MatchStartsWith`, which is the default, `Qt.MatchContains` or `Qt.MatchEndsWith`. */
  setFilterMode(mode: Qt.MatchFlags): void {
    if (![Qt.MatchStartsWith, Qt.MatchContains, Qt.MatchEndsWith].includes(mode)) {
      throw new RangeError(
        `QCompleter.setFilterMode() takes Qt.MatchStartsWith, Qt.MatchContains or Qt.MatchEndsWith, but got ${mode}.`,
      );
    }
    this.#settings.filterMode = mode;
  }
  caseSensitivity(): Qt.CaseSensitivity {
    return this.#settings.caseSensitivity;
  }
  setCaseSensitivity(sensitivity: Qt.CaseSensitivity): void {
    this.#settings.caseSensitivity = sensitivity;
  }
  completionColumn(): number {
    return this.#settings.column;
  }
  setCompletionColumn(column: number): void {
    this.#settings.column = column;
  }
  completionRole(): Qt.ItemDataRole {
    return this.#settings.role;
  }
  setCompletionRole(role: Qt.ItemDataRole): void {
    this.#settings.role = role;
  }
  completionPrefix(): string {
    return this.#settings.prefix;
  }
  setCompletionPrefix(prefix: string): void {
    this.#settings.prefix = prefix;
  }
  maxVisibleItems(): number {
    return this.#maxVisibleItems;
  }
  setMaxVisibleItems(count: number): void {
    this.#maxVisibleItems = Math.max(1, count);
  }
  wrapAround(): boolean {
    return this.#wrapAround;
  }
  /** Whether the arrow keys go on from one end of the popup to the other. */
  setWrapAround(wraps: boolean): void {
    this.#wrapAround = wraps;
  }

  /** The completions of the prefix, as a read-only list. */
  completionModel(): QAbstractItemModel {
    return this.#found();
  }
  completionCount(): number {
    return this.#found().rowCount();
  }
  /** The row of the current completion, or -1. */
  currentRow(): number {
    this.#found();
    return this.#currentRow;
  }
  /** Returns whether there is such a completion. */
  setCurrentRow(row: number): boolean {
    const exists = row >= 0 && row < this.completionCount();
    if (exists) this.#currentRow = row;
    return exists;
  }
  currentCompletion(): string {
    const index = this.#found().sourceOf(this.#currentRow);
    return index.isValid() ? this.pathFromIndex(index) : '';
  }
  /** Offers the completions of the prefix in the line edit that has the focus. */
  complete(): void {
    this.#requested.emit();
  }

  /** Splits a text into one part for each level of a tree model. By default it is one part. */
  splitPath(path: string): string[] {
    return [path];
  }
  /** The text that an item completes to. Override it together with `splitPath`. */
  pathFromIndex(index: QModelIndex): string {
    return toText(index.data(this.#settings.role));
  }

  /** @internal */
  renderFor(host: CompleterHost): ReactNode {
    const completions: Completions = {
      completer: this,
      requested: this.#requested,
      isInline: () => this.#settings.mode === QCompleter.InlineCompletion,
      isUnfiltered: () => this.#settings.mode === QCompleter.UnfilteredPopupCompletion,
      found: () => this.#found(),
    };
    return createElement(CompleterPopup, { host, completions });
  }

  #found(): CompletionModel {
    const { model } = this.#settings;
    const inputs = [...Object.values(this.#settings), model?.changeProtocol.revision];
    if (inputs.some((input, at) => input !== this.#foundFor[at])) {
      this.#foundFor = inputs;
      this.#currentRow = -1;
      this.#completions.show(model ? this.#match(model) : undefined);
    }
    return this.#completions;
  }

  #match(model: QAbstractItemModel): Matches | undefined {
    const { prefix, mode, filterMode, caseSensitivity, column, role } = this.#settings;
    const fold = (text: string): string =>
      caseSensitivity === Qt.CaseSensitive ? text : text.toLowerCase();
    let parent = this.root;
    const rowsWhere = (test: (text: string, row: number) => boolean): number[] => {
      const rows = [];
      for (let row = 0, count = model.rowCount(parent); row < count; row++) {
        const index = model.index(row, column, parent);
        const isOffered = index.flags() & Qt.ItemIsEnabled;
        if (isOffered && test(fold(toText(index.data(role))), rows.length)) rows.push(row);
      }
      return rows;
    };
    const parts = this.splitPath(prefix).map(fold);
    const last = parts.pop() ?? '';
    for (const part of parts) {
      const [row] = rowsWhere((text) => text === part);
      parent = row === undefined ? invalidIndex : model.index(row, 0, parent);
      if (!parent.isValid() || !model.hasChildren(parent)) return undefined;
    }
    const method =
      filterMode === Qt.MatchContains
        ? 'includes'
        : filterMode === Qt.MatchEndsWith
          ? 'endsWith'
          : 'startsWith';
    const rows = rowsWhere((text, at) => {
      const isMatch = text[method](last);
      if (isMatch && this.#currentRow < 0) this.#currentRow = at;
      return isMatch || mode === QCompleter.UnfilteredPopupCompletion;
    });
    return { model, parent, column, rows };
  }
}

export declare namespace QCompleter {
  type CompletionMode = Enum<'CompletionMode'>;
}
