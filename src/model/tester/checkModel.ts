import { Qt } from '../../core/Qt';
import { IndexMap } from '../IndexMap';
import type { ItemKey, QAbstractItemModel } from '../QAbstractItemModel';
import { invalidIndex, QModelIndex } from '../QModelIndex';

/** A cell as the walk found it, which does not depend on the model's own `parent`. */
interface Place {
  readonly index: QModelIndex;
  readonly above?: Place;
}

/** A fault of the model, as opposed to an error that the model threw. */
export class ModelFault extends Error {}

const LONGEST_PATH = 6;

function describePlace(place: Place): string {
  const steps: string[] = [];
  for (let at = place; at.above; at = at.above)
    steps.push(`(${at.index.row()}, ${at.index.column()})`);
  const path = steps.slice(0, LONGEST_PATH).reverse().join(' > ');
  return steps.length ? `cell ${steps.length > LONGEST_PATH ? '... > ' : ''}${path}` : 'the root';
}

export function show(value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isObject = (value: unknown): boolean => typeof value === 'object';

const roleRules = (): [
  keyof typeof Qt & `${string}Role`,
  string,
  (value: unknown) => boolean,
][] => [
  ['ToolTipRole', 'a string', isText],
  ['StatusTipRole', 'a string', isText],
  ['WhatsThisRole', 'a string', isText],
  ['FontRole', 'a QFont', isObject],
  ['SizeHintRole', 'a QSize', isObject],
  ['TextAlignmentRole', 'Qt.Alignment flags', Number.isInteger],
  ['CheckStateRole', 'a Qt.CheckState', (value) => value === 0 || value === 1 || value === 2],
];

/** Walks every loaded cell of a model, and throws a ModelFault at the first thing that is wrong. */
export function checkModel(model: QAbstractItemModel): void {
  const seen = new IndexMap<Place>();
  const keys = new Map<ItemKey, Place>();
  const rules = roleRules();
  let current: Place = { index: invalidIndex };
  const fail = (problem: string): never => {
    throw new ModelFault(`at ${describePlace(current)}: ${problem}`);
  };

  function checkCell(row: number, column: number, above: Place): Place {
    const index = model.index(row, column, above.index);
    const call = (): string => `index(${row}, ${column})`;
    current = above;
    if (!(index instanceof QModelIndex))
      fail(`${call()} returned ${show(index)}, not a QModelIndex.`);
    if (!index.isValid())
      fail(`${call()} is invalid, although rowCount() and columnCount() include that cell.`);
    if (index.row() !== row || index.column() !== column) fail(`${call()} returned ${index}.`);
    if (index.model() !== model)
      fail(`${call()} returned an index of another model. Use this.createIndex().`);
    if (!model.index(row, column, above.index).equals(index)) {
      fail(
        `two calls of ${call()} gave different pointers. Pass createIndex() the same object each time.`,
      );
    }
    current = { index, above };
    const twin = seen.get(index);
    if (twin) {
      fail(
        `its index equals that of ${describePlace(twin)}. Cells of different parents need different pointers; in a flat model, rowCount() must be 0 for a valid parent.`,
      );
    }
    seen.set(index, current);
    const parent: unknown = model.parent(index);
    if (!(parent instanceof QModelIndex))
      return fail(
        `parent() returned ${show(parent)}. For a top-level cell return new QModelIndex().`,
      );
    if (!parent.equals(above.index)) {
      const pointer = String(parent) === String(above.index) ? ' with another pointer' : '';
      fail(
        `parent() returned ${parent}${pointer}, but index() found the cell under ${describePlace(above)}.`,
      );
    }
    checkValues(index);
    return current;
  }

  function checkValues(index: QModelIndex): void {
    if (!Number.isInteger(model.flags(index)))
      fail(`flags() returned ${show(model.flags(index))}.`);
    model.data(index, Qt.DisplayRole);
    for (const [role, expected, fits] of rules) {
      const value = model.data(index, Qt[role]);
      if (value != null && !fits(value)) {
        fail(
          `data() returned ${show(value)} for Qt.${role}, which takes ${expected}. Return undefined for a role that you do not provide.`,
        );
      }
    }
    const key = index.column() === 0 ? model.itemKey(index) : undefined;
    if (key == null) return;
    if (typeof key !== 'string' && typeof key !== 'number')
      fail(`itemKey() returned ${show(key)}, not a string or a number.`);
    const twin = keys.get(key);
    if (twin)
      fail(
        `itemKey() returned ${show(key)}, as it did for ${describePlace(twin)}. Keys must be unique in the whole model.`,
      );
    keys.set(key, current);
  }

  function checkSize(parent: QModelIndex): [rows: number, columns: number] {
    const [rows, columns] = [model.rowCount(parent), model.columnCount(parent)];
    if (!Number.isInteger(rows) || rows < 0) fail(`rowCount() returned ${show(rows)}.`);
    if (!Number.isInteger(columns) || columns < 0) fail(`columnCount() returned ${show(columns)}.`);
    if (rows && columns && !model.hasChildren(parent)) {
      fail(
        `rowCount() is ${rows}, but hasChildren() is false. In a flat model, rowCount() must be 0 for a valid parent.`,
      );
    }
    for (const [row, column] of [
      [rows, 0],
      [0, columns],
      [-1, 0],
      [0, -1],
    ] as const) {
      const outside: unknown = model.index(row, column, parent);
      if (!(outside instanceof QModelIndex) || outside.isValid()) {
        fail(
          `index(${row}, ${column}) returned ${show(outside)}, but there are ${rows} rows and ${columns} columns. Return new QModelIndex() unless hasIndex() is true.`,
        );
      }
    }
    return [rows, columns];
  }

  try {
    if (model.flags(invalidIndex) & ~Qt.ItemIsDropEnabled)
      fail('flags() may give the invalid index only Qt.ItemIsDropEnabled.');
    const places = [current];
    for (const place of places) {
      current = place;
      const [rows, columns] = checkSize(place.index);
      for (let row = 0; row < rows; row++) {
        for (let column = 0; column < columns; column++) places.push(checkCell(row, column, place));
      }
    }
  } catch (error) {
    if (error instanceof ModelFault) throw error;
    throw new ModelFault(`at ${describePlace(current)}: the model threw ${String(error)}`, {
      cause: error,
    });
  }
}
