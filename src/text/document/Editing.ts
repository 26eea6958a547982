import { Text } from '@codemirror/state';
import type { Signal } from '../../core/Signal';
import { inverseOf, type Blocks, type Edit } from './Blocks';
import { History } from './History';
import type { Piece } from './Piece';
import type { QTextCursor } from './QTextCursor';
import type { QTextDocument } from './QTextDocument';

type Change = [position: number, removed: number, added: number];

/** One change that covers `first` and the `second` that followed it. */
function united(first: Change | undefined, second: Change): Change {
  if (!first) return second;
  const from = Math.min(first[0], second[0]);
  const between = Math.max(first[0] + first[2], second[0] + second[1]) - from;
  return [from, between - first[2] + first[1], between - second[1] + second[2]];
}

/** Makes a document's edits: groups them in edit blocks, records them, and then emits its signals. */
export class Editing {
  readonly history = new History();
  isUndoEnabled = true;
  maximumBlockCount = 0;
  revision = 0;
  /** While this names a caller, the text must not change. */
  lockedBy: string | undefined;
  private depth = 0;
  private holds = 0;
  /** Whether the open edit block has a step in the history that its next edit joins. */
  private hasStep = false;
  private hasNewStep = false;
  private origin: number | undefined;
  private change: Change | undefined;
  private mover: QTextCursor | undefined;
  private readonly told = { undo: false, redo: false, modified: false, blocks: 1 };

  constructor(
    private readonly document: QTextDocument,
    private readonly blocks: Blocks,
    /** Runs when an edit is complete, before any signal. */
    private readonly onSettled: () => void,
  ) {}

  /** `origin` is where undo will put a cursor. */
  begin(joinsPrevious = false, origin?: number): void {
    if (this.depth++) return;
    this.hasStep = joinsPrevious;
    this.origin = origin;
  }

  end(): void {
    if (!this.depth || --this.depth) return;
    this.origin = undefined;
    this.settle();
  }

  /** Runs `work` as one step of the history. */
  group(work: () => void): void {
    this.begin();
    try {
      work();
    } finally {
      this.end();
    }
  }

  /** Makes the signals wait until `work` is done, and leaves its steps as they are. */
  hold(work: () => void): void {
    this.holds++;
    try {
      work();
    } finally {
      this.holds--;
      this.settle();
    }
  }

  make(edit: Edit, mover?: QTextCursor): void {
    if (edit.span === undefined) this.checkUnlocked();
    const { history } = this;
    if (this.isUndoEnabled) {
      const place = !this.depth ? 'bare' : this.hasStep ? 'joins' : 'opens';
      this.hasNewStep = history.add(edit, this.blocks.text, place, this.origin) || this.hasNewStep;
    } else history.savedAt = -1;
    this.hasStep = true;
    this.apply(edit);
    if (edit.span === undefined) this.mover = mover;
    this.settle();
  }

  /** Takes back a step, or makes it again, and tells `moveTo` where it ended before any signal. */
  travel(direction: 'undo' | 'redo', moveTo?: (position: number) => void): void {
    this.checkUnlocked();
    const { done, undone } = this.history;
    const isUndo = direction === 'undo';
    const step = (isUndo ? done : undone).pop();
    if (!step) return;
    (isUndo ? undone : done).push(step);
    let position = 0;
    for (const made of isUndo ? step.edits.toReversed() : step.edits) {
      const edit = isUndo ? inverseOf(made, this.blocks.text) : made;
      this.apply(edit);
      position = edit.from + (edit.span ?? edit.inserted.length);
    }
    if (isUndo && step.origin !== step.edits[0]!.from) position = step.origin ?? position;
    this.hasStep = false;
    moveTo?.(Math.min(position, this.blocks.text.length));
    this.settle();
  }

  /** Replaces everything, and forgets the history. */
  reset(piece: Piece, isModified: boolean): void {
    this.checkUnlocked();
    const { history, blocks } = this;
    const removed = blocks.text.length + 1;
    history.clearDone();
    history.clearUndone();
    history.savedAt = isModified ? -1 : 0;
    this.hasStep = false;
    blocks.reset(piece);
    this.change = united(this.change, [0, removed, piece.text.length + 1]);
    this.settle();
  }

  /** Drops the blocks that are too many, and emits what has changed. */
  settle(): void {
    if (this.depth || this.holds) return;
    const { document, history, blocks, told, mover, hasNewStep } = this;
    const changes = this.change ? [this.change] : [];
    const excess = this.maximumBlockCount > 0 ? blocks.text.lines - this.maximumBlockCount : 0;
    if (excess > 0) {
      const { from } = blocks.line(excess);
      const { after, ...removal } = blocks.removal(0, from);
      blocks.apply({ ...removal, inserted: Text.empty, after: after && [blocks.styleOf(excess)] });
      // The history counts positions from the old start.
      history.clearDone();
      history.clearUndone();
      history.savedAt = -1;
      changes.push([0, from, 0]);
    }
    this.change = this.mover = undefined;
    this.hasNewStep = false;
    if (changes.length) {
      this.revision++;
      this.onSettled();
    }
    // A slot may edit again, so each value is read when its turn comes.
    const tell = <Key extends keyof typeof told>(
      key: Key,
      signal: Signal<[(typeof told)[Key]]>,
      value: (typeof told)[Key],
    ): void => {
      if (told[key] !== value) signal.emit((told[key] = value));
    };
    tell('undo', document.undoAvailable, history.done.length > 0);
    tell('redo', document.redoAvailable, history.undone.length > 0);
    if (hasNewStep) document.undoCommandAdded.emit();
    for (const change of changes) document.contentsChange.emit(...change);
    if (mover) document.cursorPositionChanged.emit(mover);
    tell('modified', document.modificationChanged, history.isModified);
    if (changes.length) document.contentsChanged.emit();
    tell('blocks', document.blockCountChanged, blocks.text.lines);
  }

  private apply(edit: Edit): void {
    const { from, span, removed, inserted } = edit;
    this.blocks.apply(edit);
    this.change = united(this.change, [from, span ?? removed.length, span ?? inserted.length]);
  }

  private checkUnlocked(): void {
    if (this.lockedBy)
      throw new Error(`The text of a document cannot be changed during ${this.lockedBy}().`);
  }
}
