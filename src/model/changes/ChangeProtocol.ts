import { Signal } from '../../core/Signal';
import { isSpanWithin } from '../arrays';
import type { QAbstractItemModel } from '../QAbstractItemModel';
import { invalidIndex, QModelIndex } from '../QModelIndex';
import { AnchorTree } from './AnchorTree';
import {
  countOf,
  sizeAlong,
  type Axis,
  type ModelChange,
  type ModelObserver,
  type MoveChange,
  type SpanChange,
  type StructureChange,
} from './ModelChange';
import { expectEnd, noteEnd, warnOfCount, warnOnce } from './protocolWarnings';

type BracketedChange = Exclude<StructureChange, { kind: 'layout' }>;

const VERBS = { insert: 'Insert', remove: 'Remove', move: 'Move', reset: 'Reset' };
const PARTICIPLES = { insert: 'Inserted', remove: 'Removed', move: 'Moved' } as const;

/** The part of a method's name after `begin` or `end`. */
const nameOf = (kind: BracketedChange['kind'], axis?: Axis): string =>
  VERBS[kind] + (axis ? (axis === 'row' ? 'Rows' : 'Columns') : 'Model');

/** A signal that models emit themselves, and that the protocol has to hear of. */
export class ProtocolSignal<Args extends unknown[]> extends Signal<Args> {
  constructor(private readonly handle: (args: Args, callSlots: () => void) => void) {
    super();
  }

  override emit(...args: Args): void {
    this.handle(args, () => super.emit(...args));
  }
}

/** Checks a model's begin/end calls, and tells its persistent indexes, observers and slots. */
export class ChangeProtocol {
  readonly anchors: AnchorTree;
  /** Grows with every change, so that a reader can tell whether it missed one. */
  revision = 0;
  resets = 0;
  /** Whether to throw for the mistakes that Qt's views put up with. */
  isStrict = false;
  private observers: readonly WeakRef<ModelObserver>[] = [];
  private readonly open: { name: string; finish?: () => void }[] = [];
  /** The changes that were finished without their end call, which may still come. */
  private owedEnds = 0;
  private isAnnouncing = false;
  private batchDepth = 0;
  private failure: { error: unknown } | undefined;

  constructor(private readonly model: QAbstractItemModel) {
    this.anchors = new AnchorTree(model);
  }

  /** The observer is held weakly, so one that its owner drops needs no clean-up. */
  observe(observer: ModelObserver, atFront = false): void {
    const alive = this.observers.filter((each) => each.deref());
    this.observers = alive.toSpliced(atFront ? 0 : alive.length, 0, new WeakRef(observer));
  }

  unobserve(observer: ModelObserver): void {
    this.observers = this.observers.filter((each) => (each.deref() ?? observer) !== observer);
  }

  isOpen(): boolean {
    return this.open.length > 0;
  }

  isResetting(): boolean {
    return this.open[0]?.name === 'ResetModel';
  }

  /** Returns false for a move that Qt refuses. */
  begin(change: BracketedChange): boolean {
    const name = nameOf(change.kind, change.kind === 'reset' ? undefined : change.axis);
    // A reset covers whatever happens inside it.
    const isSilent = this.isResetting() && this.open.length === 1 && change.kind !== 'reset';
    if (isSilent) return this.open.push({ name }) > 0;
    this.finishOpen(name);
    const fault = change.kind !== 'reset' && this.faultOfSpan(name, change);
    if (fault) {
      this.tolerate(fault, RangeError);
      return this.open.push({ name, finish: () => this.catchUp() }) > 0;
    }
    if (change.kind === 'move' && !isRealMove(change)) return false;

    const outcome = change.kind === 'move' ? withShiftedParents(change) : change;
    const entry: (typeof this.open)[number] = { name };
    const splice = change.kind === 'insert' || change.kind === 'remove' ? change : undefined;
    const size = (): number => (splice ? sizeAlong(this.model, splice.axis, splice.parent) : 0);
    const before = size();
    const expected = splice ? before + (splice.kind === 'insert' ? 1 : -1) * countOf(splice) : 0;
    if (process.env.NODE_ENV !== 'production') expectEnd(this.model, `begin${name}`, `end${name}`);
    this.open.push(entry);
    this.isAnnouncing = true;
    this.announce(change, () => this.emit(change, 'AboutToBe'));
    this.isAnnouncing = false;
    const { anchors } = this;
    const update = change.kind === 'reset' ? () => anchors.clear() : anchors.prepare(change);
    anchors.isChanging = true;
    entry.finish = () => {
      anchors.isChanging = false;
      update();
      let after = expected;
      this.attempt(() => (after = size()));
      const tell = (): void => this.report(outcome, () => this.emit(outcome, ''));
      if (after === expected) return tell();
      if (process.env.NODE_ENV !== 'production')
        warnOfCount(this.model, name, splice!, [before, expected, after]);
      if (this.isStrict) tell();
      else this.catchUp(tell);
    };
    return true;
  }

  end(kind: BracketedChange['kind'], axis?: Axis): void {
    const name = nameOf(kind, axis);
    if (!this.isOpen() && kind === 'reset') {
      if (this.owedEnds) this.owedEnds--;
      else this.tolerate('endResetModel() needs a beginResetModel() before it.');
      // Observers look at the old items first, which are gone.
      const { failure } = this;
      this.begin({ kind });
      this.failure = failure;
    } else if (!this.isOpen() && this.owedEnds) {
      this.owedEnds--;
      return this.catchUp();
    }
    const entry = this.open.at(-1);
    if (entry?.name !== name) {
      const cause = entry ? `begin${entry.name}() is the open call` : 'no change is open';
      const refusal = kind === 'move' ? ' that returned true' : '';
      throw this.misuse(`end${name}() needs a begin${name}()${refusal} before it, but ${cause}.`);
    }
    this.open.pop();
    entry.finish?.();
  }

  /** Has everyone count the model's items again, after a change that was told wrongly or not at all. */
  catchUp(tellFirst?: () => void): void {
    const { model, anchors, failure } = this;
    this.batch(() => {
      tellFirst?.();
      model.layoutAboutToBeChanged.emit();
      this.attempt(() => {
        const gone = anchors
          .indexes()
          .filter((each) => !model.hasIndex(each.row(), each.column(), each.parent()));
        anchors.replace(
          gone,
          gone.map(() => invalidIndex),
        );
      });
      // Until now, observers may have asked for items that are not there.
      this.failure = failure;
      model.layoutChanged.emit();
    });
  }

  /** Before a change. A slot's error waits for `report`: thrown here, it would leave the change open. */
  announce(change: StructureChange, callSlots: () => void): void {
    if (process.env.NODE_ENV !== 'production' && change.kind === 'layout')
      expectEnd(this.model, 'layoutAboutToBeChanged.emit', 'layoutChanged.emit');
    this.tellObservers((observer) => observer.aboutToChange(change));
    this.attempt(callSlots);
    if (change.kind === 'layout') this.anchors.disassemble();
  }

  /** After a change. */
  report(change: ModelChange, callSlots: () => void): void {
    this.revision++;
    if (process.env.NODE_ENV !== 'production') {
      if (!this.isOpen() && change.kind !== 'data' && change.kind !== 'header') noteEnd(this.model);
    }
    if (change.kind === 'reset') this.resets++;
    if (change.kind === 'layout') this.anchors.assemble();
    this.batch(() => {
      this.tellObservers((observer) => observer.changed(change));
      this.attempt(callSlots);
    });
  }

  /** Runs several changes to their end, and only then throws the first error of a slot. */
  batch<Result>(changes: () => Result): Result {
    let result: Result;
    this.batchDepth++;
    try {
      result = changes();
    } finally {
      this.batchDepth--;
    }
    const { failure } = this;
    if (!failure || this.batchDepth || this.open.length) return result;
    this.failure = undefined;
    throw failure.error;
  }

  /** Calls slots, and keeps their error for the end of the change. */
  attempt(callSlots: () => void): void {
    try {
      callSlots();
    } catch (error) {
      this.failure ??= { error };
    }
  }

  private tellObservers(tell: (observer: ModelObserver) => void): void {
    for (const reference of this.observers) {
      const observer = reference.deref();
      if (observer) this.attempt(() => tell(observer));
    }
  }

  private emit(change: BracketedChange, tense: 'AboutToBe' | ''): void {
    const { model } = this;
    // Past the override that hears a model emit `modelReset` itself.
    if (change.kind === 'reset') return Signal.prototype.emit.call(model[`model${tense}Reset`]);
    const { axis, parent, first, last } = change;
    if (change.kind === 'move') {
      const { destinationParent, destination } = change;
      model[`${axis}s${tense}Moved`].emit(parent, first, last, destinationParent, destination);
    } else model[`${axis}s${tense}${PARTICIPLES[change.kind]}`].emit(parent, first, last);
  }

  /** A change that begins ends any other, so that one mistake does not block the model for good. */
  private finishOpen(name: string): void {
    const other = this.open.at(-1)?.name;
    if (!other) return;
    if (this.isAnnouncing) {
      throw this.misuse(`begin${name}() was called by a slot while begin${other}() was running.`);
    }
    this.owedEnds += this.open.length;
    for (const { finish } of this.open.splice(0)) finish?.();
    this.tolerate(`begin${name}() was called, but begin${other}() still lacks end${other}().`);
  }

  /** What is wrong with the range of an insertion or a removal. Any other fault throws. */
  private faultOfSpan(name: string, change: SpanChange): string | undefined {
    const { axis, first, last } = change;
    const sizeUnder = (parent: QModelIndex): number => {
      if (parent instanceof QModelIndex && (parent.model() ?? this.model) === this.model) {
        return sizeAlong(this.model, axis, parent);
      }
      throw this.misuse(`begin${name}() needs a parent index of this model, or new QModelIndex().`);
    };
    const size = sizeUnder(change.parent);
    const count = countOf(change);
    if (!isSpanWithin(first, count, change.kind === 'insert' ? size + count : size)) {
      const cause = count > 0 ? `the parent has ${size} ${axis}s` : 'last must be at least first';
      const fault = `begin${name}() got ${axis}s ${first} to ${last}, but ${cause}.`;
      if (change.kind !== 'move' && Number.isInteger(first) && Number.isInteger(last)) return fault;
      throw this.misuse(fault, RangeError);
    }
    if (change.kind !== 'move') return undefined;
    const room = sizeUnder(change.destinationParent);
    if (!isSpanWithin(change.destination, 1, room + 1)) {
      const cause = `destination ${change.destination}, but that parent has ${room} ${axis}s`;
      throw this.misuse(`begin${name}() got ${cause}.`, RangeError);
    }
    return undefined;
  }

  private tolerate(message: string, Kind?: new (message: string) => Error): void {
    if (this.isStrict) throw this.misuse(message, Kind);
    if (process.env.NODE_ENV !== 'production') warnOnce(this.model, this.misuse(message).message);
  }

  private misuse(message: string, Kind: new (message: string) => Error = Error): Error {
    return new Kind(`${this.model.constructor.name}.${message}`);
  }
}

/** False if the span would stay where it is, or go inside itself. */
function isRealMove(move: MoveChange): boolean {
  const { axis, parent, first, last, destinationParent, destination } = move;
  if (parent.equals(destinationParent)) return destination < first || destination > last + 1;
  for (let index = destinationParent; index.isValid();) {
    const above = index.parent();
    if (above.equals(parent)) return index[axis]() < first || index[axis]() > last;
    index = above;
  }
  return true;
}

/** One parent may be a child of the other, and is then shifted by the move itself. */
function withShiftedParents(move: MoveChange): MoveChange {
  const { axis, parent, destinationParent } = move;
  const shifted = (index: QModelIndex, under: QModelIndex, from: number, by: number) => {
    if (!index.isValid() || index[axis]() < from || !index.parent().equals(under)) return index;
    const place = { row: index.row(), column: index.column(), [axis]: index[axis]() + by };
    return new QModelIndex(place.row, place.column, index.internalPointer(), index.model()!);
  };
  return {
    ...move,
    parent: shifted(parent, destinationParent, move.destination, countOf(move)),
    destinationParent: shifted(destinationParent, parent, move.last + 1, -countOf(move)),
  };
}
