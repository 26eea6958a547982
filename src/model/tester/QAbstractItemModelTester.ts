import type { Enum } from '../../core/enumeration';
import { Qt } from '../../core/Qt';
import {
  countOf,
  sizeAlong,
  type DataChange,
  type HeaderChange,
  type ModelChange,
  type ModelObserver,
  type SpanChange,
  type StructureChange,
} from '../changes/ModelChange';
import type { QAbstractItemModel } from '../QAbstractItemModel';
import { invalidIndex, type QModelIndex } from '../QModelIndex';
import { QPersistentModelIndex } from '../QPersistentModelIndex';
import { keyOfRow, visitRows } from '../traversal';
import { checkModel, ModelFault, show } from './checkModel';

// How many rows are followed through a layout change.
const LAYOUT_SAMPLE = 100;

// A model holds its observers weakly, but a tester must work without being kept in a variable.
const testers = /* @__PURE__ */ new WeakMap<QAbstractItemModel, Set<ModelObserver>>();

/** What tells an item from others: its key or, failing that, its text. */
function identityOf(index: QModelIndex): string {
  const value = keyOfRow(index) ?? index.data();
  return typeof value === 'object' ? 'an object' : show(value);
}

/**
 * Checks a model now and after each of its changes, and says what is wrong and where. Each check walks
 * the whole model, so use it in tests and during development.
 */
export class QAbstractItemModelTester {
  /** A fault is thrown from the call that revealed it. */
  static readonly Fatal: QAbstractItemModelTester.FailureReportingMode = 2;
  /** A fault is logged with `console.warn`. */
  static readonly Warning: QAbstractItemModelTester.FailureReportingMode = 1;

  readonly #model: QAbstractItemModel;
  readonly #mode: QAbstractItemModelTester.FailureReportingMode;
  /** The checks that wait for the end of the open change. */
  #pending: (() => void)[] = [];
  #topRows: number | undefined;
  readonly #observer: ModelObserver = {
    aboutToChange: (change) => this.#report(() => this.#aboutToChange(change)),
    changed: (change) => this.#report(() => this.#changed(change)),
  };

  constructor(model: QAbstractItemModel, mode = QAbstractItemModelTester.Fatal) {
    this.#model = model;
    this.#mode = mode;
    this.check();
    model.changeProtocol.observe(this.#observer);
    model.changeProtocol.isStrict = true;
    testers.set(model, (testers.get(model) ?? new Set()).add(this.#observer));
  }

  model(): QAbstractItemModel {
    return this.#model;
  }

  failureReportingMode(): QAbstractItemModelTester.FailureReportingMode {
    return this.#mode;
  }

  /** Checks the model as it is now. */
  check(): void {
    this.#report(() => {
      checkModel(this.#model);
      this.#checkTopRows();
    });
  }

  /** Stops checking. */
  disconnect(): void {
    this.#model.changeProtocol.unobserve(this.#observer);
    testers.get(this.#model)?.delete(this.#observer);
  }

  #report(check: () => void): void {
    try {
      check();
    } catch (error) {
      if (!(error instanceof ModelFault)) throw error;
      const message = `${this.#model.constructor.name} is faulty ${error.message}`;
      if (this.#mode === QAbstractItemModelTester.Warning) console.warn(message);
      else throw new Error(message, { cause: error });
    }
  }

  #checkTopRows(): void {
    const [known, rows] = [this.#topRows, this.#model.rowCount(invalidIndex)];
    this.#topRows = rows;
    if (known === undefined || known === rows) return;
    throw new ModelFault(
      `at the root: rowCount() went from ${known} to ${rows} with no signal. Change the data after the begin call and before the end call.`,
    );
  }

  #aboutToChange(change: StructureChange): void {
    this.#pending = [];
    this.#checkTopRows();
    this.#topRows = undefined;
    if (change.kind === 'layout') {
      let count = 0;
      const advice = 'Call changePersistentIndexList() for the indexes of persistentIndexList().';
      visitRows(this.#model, invalidIndex, (index) => {
        this.#follow(index, 'after layoutChanged', advice);
        return ++count < LAYOUT_SAMPLE;
      });
    } else if (change.kind !== 'reset') this.#expectSpan(change);
  }

  #expectSpan(change: SpanChange): void {
    const { kind, axis, parent, first, last } = change;
    const when = `after the ${kind === 'insert' ? 'insertion' : kind === 'remove' ? 'removal' : 'move'} of ${axis}s ${first} to ${last} under ${parent}`;
    const expectGrowth = (under: QModelIndex, growth: number): void => {
      const kept = new QPersistentModelIndex(under);
      const expected = sizeAlong(this.#model, axis, under) + growth;
      this.#pending.push(() => {
        const size = sizeAlong(this.#model, axis, kept.toModelIndex());
        kept.release();
        if (size !== expected)
          throw new ModelFault(
            `${when}: ${axis}Count() should be ${expected}, but is ${size}. Both first and last count.`,
          );
      });
    };
    const count = countOf(change);
    if (change.kind !== 'move') expectGrowth(parent, kind === 'insert' ? count : -count);
    else if (parent.equals(change.destinationParent)) expectGrowth(parent, 0);
    else {
      expectGrowth(parent, -count);
      expectGrowth(change.destinationParent, count);
    }
    for (const row of axis === 'row' ? [first - 1, first, last + 1] : []) {
      if (!this.#model.hasIndex(row, 0, parent)) continue;
      this.#follow(
        this.#model.index(row, 0, parent),
        when,
        'Other rows were changed than the begin call named.',
      );
    }
  }

  /** Expects a persistent index to show the same item when the change is over, unless that is gone. */
  #follow(index: QModelIndex, when: string, advice: string): void {
    const [kept, identity] = [new QPersistentModelIndex(index), identityOf(index)];
    const { revision } = this.#model.changeProtocol;
    this.#pending.push(() => {
      const place = kept.toModelIndex();
      kept.release();
      // A slot may have edited the item in the middle of the change.
      if (!place.isValid() || this.#model.changeProtocol.revision > revision + 1) return;
      const now = identityOf(this.#model.index(place.row(), place.column(), place.parent()));
      if (now !== identity)
        throw new ModelFault(
          `${when}: ${identity} should be in row ${place.row()}, but ${now} is. ${advice}`,
        );
    });
  }

  #changed(change: ModelChange): void {
    if (this.#model.changeProtocol.isResetting()) return;
    if (change.kind === 'data') this.#checkCorners(change);
    else if (change.kind === 'header') this.#checkSections(change);
    else {
      this.#topRows = this.#model.rowCount(invalidIndex);
      for (const check of this.#pending.splice(0)) check();
    }
    checkModel(this.#model);
  }

  #checkCorners({ topLeft, bottomRight }: DataChange): void {
    const fail = (problem: string): never => {
      throw new ModelFault(`in dataChanged(${topLeft}, ${bottomRight}): ${problem}`);
    };
    if (topLeft.model() !== this.#model || bottomRight.model() !== this.#model)
      fail('both corners must be valid indexes of this model.');
    const parent = topLeft.parent();
    if (!parent.equals(bottomRight.parent()))
      fail('the corners have different parents. Emit it once for each parent.');
    if (topLeft.row() > bottomRight.row() || topLeft.column() > bottomRight.column())
      fail('the first corner must be the top left one.');
    if (!this.#model.hasIndex(bottomRight.row(), bottomRight.column(), parent))
      fail('the second corner is outside the model.');
  }

  #checkSections({ orientation, first, last }: HeaderChange): void {
    const size = sizeAlong(
      this.#model,
      orientation === Qt.Horizontal ? 'column' : 'row',
      invalidIndex,
    );
    if (first < 0 || first > last || last >= size) {
      throw new ModelFault(
        `in headerDataChanged: it names sections ${first} to ${last}, but there are ${size}.`,
      );
    }
  }
}

export declare namespace QAbstractItemModelTester {
  type FailureReportingMode = Enum<'FailureReportingMode'>;
}
