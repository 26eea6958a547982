/** One change that can be undone. Extend it and implement `redo` and `undo`, or give it children. */
export class QUndoCommand {
  /** @internal */
  readonly childCommands: QUndoCommand[] = [];
  #text = '';
  #isObsolete = false;

  /** With a `parent`, it is the last of that command's children. */
  constructor(parent?: QUndoCommand | null);
  constructor(text: string, parent?: QUndoCommand | null);
  constructor(first?: string | QUndoCommand | null, parent?: QUndoCommand | null) {
    if (typeof first === 'string') this.#text = first;
    (typeof first === 'string' ? parent : first)?.childCommands.push(this);
  }

  /** Makes the change. By default, it redoes the children. */
  redo(): void {
    for (const child of this.childCommands) child.redo();
  }
  /** Takes the change back. By default, it undoes the children, the last one first. */
  undo(): void {
    for (const child of [...this.childCommands].reverse()) child.undo();
  }

  /** Commands with the same id, other than -1, are offered to `mergeWith`. */
  id(): number {
    return -1;
  }
  /** Return true after taking over the effect of `command`, which was pushed right after this one. */
  mergeWith(_command: QUndoCommand): boolean {
    return false;
  }

  text(): string {
    return this.#text.split('\n')[0]!;
  }
  /** For the undo and redo actions: what follows a line break in the text, or else the text. */
  actionText(): string {
    return this.#text.slice(this.#text.indexOf('\n') + 1);
  }
  setText(text: string): void {
    this.#text = text;
  }
  isObsolete(): boolean {
    return this.#isObsolete;
  }
  /** The stack drops an obsolete command after it was pushed, merged, undone or redone. */
  setObsolete(obsolete: boolean): void {
    this.#isObsolete = obsolete;
  }
  childCount(): number {
    return this.childCommands.length;
  }
  child(index: number): QUndoCommand | null {
    return this.childCommands[index] ?? null;
  }
}
