// For development only: each use is behind a test of NODE_ENV, so production bundles leave this out.
import { isValidElement } from 'react';
import type { Axis } from '../../model/changes/ModelChange';
import type { QAbstractItemModel } from '../../model/QAbstractItemModel';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import type { ItemView } from './ItemView';
import type { ItemViewOptions } from './viewProps';

export type Miscount = readonly [axis: Axis, parent: QModelIndex, told: number, count: number];

/** The models whose counts have been warned of. */
const miscounted = /* @__PURE__ */ new WeakSet<object>();
const dueForCheck = /* @__PURE__ */ new WeakSet<ItemView>();
const shownModels = /* @__PURE__ */ new WeakSet<object>();
/** For each view, how many models in a row were new and showed the same as the one before. */
const copies = /* @__PURE__ */ new WeakMap<object, number>();
const placesWithJsx = /* @__PURE__ */ new Set<string>();
const COMPARED_ROWS = 20;

function checkInstance(place: string, value: unknown, member: string, base: string): void {
  if (value == null || (typeof value === 'object' && member in value)) return;
  let remedy = `but got ${isValidElement(value) ? 'JSX' : `this ${typeof value}`}. Pass an instance of a class that extends it.`;
  if (typeof value === 'function' && member === 'sizeHintChanged' && !value.prototype?.paint) {
    remedy = 'but got a function. To render a component for an item, use the indexWidget prop.';
  } else if (typeof value === 'function') {
    const { name } = value;
    remedy = `but got the class ${name} itself. Pass an instance that is made once: useInstance(() => new ${name}()).`;
  } else if (Array.isArray(value) && member === 'changeProtocol') {
    remedy =
      'but got an array. Use useArrayModel(items, options), or new QStringListModel(strings).';
  }
  throw new TypeError(`${place} must be a ${base}, ${remedy}`);
}

/** Throws for a model or a delegate that is none, which would otherwise fail deep inside the view. */
export function checkViewProps(className: string, props: ItemViewOptions): void {
  const place = `${className}'s`;
  checkInstance(`${place} model`, props.model, 'changeProtocol', 'QAbstractItemModel');
  checkInstance(`${place} selectionModel`, props.selectionModel, 'select', 'QItemSelectionModel');
  const delegates: [string, unknown][] = [['itemDelegate', props.itemDelegate]];
  for (const name of ['itemDelegateForRow', 'itemDelegateForColumn'] as const) {
    for (const [at, each] of Object.entries(props[name] ?? {}))
      delegates.push([`${name}[${at}]`, each]);
  }
  for (const [name, each] of delegates)
    checkInstance(`${place} ${name}`, each, 'sizeHintChanged', 'QAbstractItemDelegate');
}

function showsTheSame(first: QAbstractItemModel, second: QAbstractItemModel): boolean {
  const count = first.rowCount(invalidIndex);
  if (first.constructor !== second.constructor || count !== second.rowCount(invalidIndex))
    return false;
  const textOf = (model: QAbstractItemModel, row: number): string =>
    String(model.index(row, 0, invalidIndex).data());
  for (let row = 0; row < Math.min(count, COMPARED_ROWS); row++)
    if (textOf(first, row) !== textOf(second, row)) return false;
  return count > 0;
}

/** Warns when a view's model is replaced by a fresh copy twice running. Switching between models is no mistake. */
export function noteNewModel(
  view: object,
  before: QAbstractItemModel | undefined,
  model: QAbstractItemModel | undefined,
): void {
  let isCopy = false;
  try {
    isCopy = !!before && !!model && !shownModels.has(model) && showsTheSame(before, model);
  } catch {
    // Painting the item reports it.
  }
  if (model) shownModels.add(model);
  const count = isCopy ? (copies.get(view) ?? 0) + 1 : 0;
  copies.set(view, count);
  if (count !== 2) return;
  const { name } = model!.constructor;
  console.warn(
    `A view gets a new model on every render, and loses its selection, expansion and scroll position each time. ` +
      `Create it once, with useInstance(() => new ${name}(…)), or use useArrayModel.`,
  );
}

/** Warns, once for each model, that it has another number of rows or columns than its signals have told a view. */
export function warnOfCount(
  model: QAbstractItemModel,
  [axis, parent, told, count]: Miscount,
): void {
  if (miscounted.has(model)) return;
  miscounted.add(model);
  const change = (count > told ? 'Insert' : 'Remove') + (axis === 'row' ? 'Rows' : 'Columns');
  const place = parent.isValid() ? ` under row ${parent.row()}` : '';
  console.warn(
    `${model.constructor.name}.${axis}Count() is ${count}${place}, but its view was told of ${told}. Put the change between ` +
      `begin${change}() and end${change}(), or between beginResetModel() and endResetModel().`,
  );
}

/** Looks for rows or columns that came or went with no signal, once the running code has had its say. */
export function checkCountsSoon(view: ItemView): void {
  if (dueForCheck.has(view)) return;
  dueForCheck.add(view);
  queueMicrotask(() => {
    dueForCheck.delete(view);
    const miscount = view.link.miscount();
    if (miscount) warnOfCount(view.link.observed!, miscount);
  });
}

/** Warns, once for each place, of JSX that would be shown as "[object Object]". */
export function checkIsText(value: unknown, place: 'item' | 'header'): void {
  if (!isValidElement(value) || placesWithJsx.has(place)) return;
  placesWithJsx.add(place);
  console.warn(
    place === 'item'
      ? "An item's Qt.DisplayRole is JSX, but must be text, a number or a date. To show a React element, use the view's indexWidget prop, or painter.drawNode in a delegate."
      : "A header's title is JSX, but must be text. To show a React element, use painter.drawNode in the header's paintSection prop.",
  );
}
