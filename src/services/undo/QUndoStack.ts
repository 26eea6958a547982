// test/probes/services/undoStack.py records what Qt's stack does in random runs.
import { clamp } from '../../core/clamp';
import { currentReader } from '../../core/currentReader';
import { Signal } from '../../core/Signal';
import { Action } from '../../widgets/windows/actions/Action';
import type { QActionHandle } from '../../widgets/windows/actions/actionOptions';
import { QUndoCommand } from './QUndoCommand';
import { undoActionOptions, type Direction } from './undoActions';

// Each has a signal that is named after it.
const WATCHED = {
  canUndoChanged: 'canUndo',
  undoTextChanged: 'undoText',
  canRedoChanged: 'canRedo',
  redoTextChanged: 'redoText',
  cleanChanged: 'isClean',
} as const;

const absorbs = (earlier: QUndoCommand | undefined, later: QUndoCommand): boolean =>
  !!earlier && earlier.id() !== -1 && earlier.id() === later.id() && earlier.mergeWith(later);

/** A history of commands. One that throws leaves the history as it was. */
export class QUndoStack {
  /** Emitted whenever a command has changed the document, also by a merge, which leaves the index as it is. */
  readonly indexChanged = new Signal<[index: number]>();
  readonly cleanChanged = new Signal<[clean: boolean]>();
  readonly canUndoChanged = new Signal<[canUndo: boolean]>();
  readonly canRedoChanged = new Signal<[canRedo: boolean]>();
  readonly undoTextChanged = new Signal<[text: string]>();
  readonly redoTextChanged = new Signal<[text: string]>();

  #done: QUndoCommand[] = [];
  /** The next to redo is the last. */
  #undone: QUndoCommand[] = [];
  /** The macros that are being recorded, the outermost first. */
  #open: QUndoCommand[] = [];
  /** -1 if no index leads back to the clean state. */
  #cleanAt = 0;
  #limit = 0;

  /** Runs the command's `redo`, and drops the commands that were undone. */
  push(command: QUndoCommand): void {
    if (!(command instanceof QUndoCommand))
      throw new TypeError('QUndoStack.push() needs an instance of QUndoCommand.');
    if (!command.isObsolete()) command.redo();
    const macro = this.#open.at(-1);
    this.#changing(() => {
      this.#dropUndone();
      const list = macro?.childCommands ?? this.#done;
      // A merge would change the state that was saved.
      const isMerged = !this.isClean() && absorbs(list.at(-1), command);
      if (!isMerged) list.push(command);
      const isKept = !list.at(-1)!.isObsolete();
      if (!isKept) list.pop();
      if (!macro) this.#trim();
      return !macro && (isKept || isMerged);
    });
  }

  undo(): void {
    if (this.#done.length) this.setIndex(this.index() - 1);
  }
  redo(): void {
    if (this.#undone.length) this.setIndex(this.index() + 1);
  }
  /** Undoes or redoes commands until `index` of them are done. While a macro is open it does nothing. */
  setIndex(index: number): void {
    if (this.#open.length) return;
    const from = this.index();
    const steps = clamp(Math.trunc(index), 0, this.count()) - from;
    this.#changing(() => {
      for (let left = Math.abs(steps); left > 0; left--) this.#step(steps < 0 ? 'undo' : 'redo');
      return this.index() !== from;
    });
  }

  /** Makes one command of those that are pushed until `endMacro`. Macros nest. */
  beginMacro(text: string): void {
    this.#changing(() => {
      this.#dropUndone();
      this.#open.push(new QUndoCommand(text, this.#open.at(-1)));
      return false;
    });
  }
  endMacro(): void {
    if (!this.#open.length) throw new Error('QUndoStack.endMacro() has no beginMacro() before it.');
    this.#changing(() => {
      const macro = this.#open.pop()!;
      if (this.#open.length) return false;
      this.#done.push(macro);
      this.#trim();
      return true;
    });
  }

  /** Forgets all commands without undoing them. The stack is then clean. */
  clear(): void {
    this.#changing(() => {
      const hadCommands = this.count() > 0;
      [this.#done, this.#undone, this.#open, this.#cleanAt] = [[], [], [], 0];
      return hadCommands;
    });
  }

  /** Marks the present state as the saved one. While a macro is open it does nothing. */
  setClean(): void {
    if (!this.#open.length) this.#markClean(this.index());
  }
  /** Says that no state of the history is the saved one. */
  resetClean(): void {
    this.#markClean(-1);
  }
  isClean(): boolean {
    return !this.#open.length && this.#cleanAt === this.index();
  }
  cleanIndex(): number {
    return this.#cleanAt;
  }

  /** The number of commands that are done. */
  index(): number {
    return this.#done.length;
  }
  count(): number {
    return this.#done.length + this.#undone.length + Math.min(this.#open.length, 1);
  }
  command(index: number): QUndoCommand | null {
    const ahead = this.#open.length ? this.#open.slice(0, 1) : this.#undone;
    return this.#done[index] ?? ahead[this.count() - 1 - index] ?? null;
  }
  text(index: number): string {
    return this.command(index)?.text() ?? '';
  }
  canUndo(): boolean {
    return !this.#open.length && this.#done.length > 0;
  }
  canRedo(): boolean {
    return this.#undone.length > 0;
  }
  undoText(): string {
    return this.canUndo() ? this.#done.at(-1)!.actionText() : '';
  }
  redoText(): string {
    return this.#undone.at(-1)?.actionText() ?? '';
  }
  undoLimit(): number {
    return this.#limit;
  }
  /** The most commands that are kept; 0 for all. As in Qt, only an empty stack takes it. */
  setUndoLimit(limit: number): void {
    if (this.count())
      throw new Error(
        'QUndoStack.setUndoLimit() needs an empty stack. Call it before the first push().',
      );
    this.#limit = limit;
  }

  /** An action that follows the stack, for `<QAction action>`. In a component, `useUndoActions` follows the language too. */
  createUndoAction(prefix?: string): QActionHandle {
    return this.#createAction('undo', prefix);
  }
  createRedoAction(prefix?: string): QActionHandle {
    return this.#createAction('redo', prefix);
  }

  #createAction(direction: Direction, prefix: string | undefined): QActionHandle {
    const options = () => undoActionOptions(this, direction, currentReader()?.language, prefix);
    const action = new Action(options());
    for (const name of Object.keys(WATCHED) as (keyof typeof WATCHED)[])
      this[name].connect(() => action.update(options()));
    return action;
  }

  #step(direction: Direction): void {
    const [from, to] =
      direction === 'undo' ? [this.#done, this.#undone] : [this.#undone, this.#done];
    const command = from.at(-1)!;
    if (!command.isObsolete()) command[direction]();
    from.pop();
    if (!command.isObsolete()) to.push(command);
    else if (this.#cleanAt > this.index()) this.#cleanAt = -1;
  }

  #dropUndone(): void {
    this.#undone = [];
    if (this.#cleanAt > this.index()) this.#cleanAt = -1;
  }

  #trim(): void {
    const excess = this.#limit > 0 ? this.#done.splice(0, this.index() - this.#limit).length : 0;
    this.#cleanAt = Math.max(-1, this.#cleanAt - excess);
  }

  #markClean(index: number): void {
    this.#changing(() => {
      this.#cleanAt = index;
      return false;
    });
  }

  /** Runs `change`, which says whether the document changed, and then emits the signals of what differs. */
  #changing(change: () => boolean): void {
    const before = Object.entries(WATCHED).map(([signal, read]) => ({
      signal,
      read,
      value: this[read](),
    }));
    const index = this.index();
    let hasChanged = false;
    try {
      hasChanged = change();
    } finally {
      if (hasChanged || index !== this.index()) this.indexChanged.emit(this.index());
      for (const { signal, read, value } of before)
        if (this[read]() !== value)
          this[signal as keyof typeof WATCHED].emit(this[read]() as never);
    }
  }
}
