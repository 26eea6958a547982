import {
  ChangeSet,
  Compartment,
  EditorSelection,
  EditorState,
  type Extension,
  type StateEffect,
  type Text,
  type Transaction,
} from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import { Signal } from '../../core/Signal';
import { checkSize } from '../document/Piece';
import { QTextCursor } from '../document/QTextCursor';
import type { QTextDocument } from '../document/QTextDocument';
import type { Trail } from '../document/Trail';
import { BlockLayout } from './BlockLayout';
import { Overlays } from './Overlays';
import { ViewGeometry } from './ViewGeometry';
import { EMPTY_THEMES, VIEW_THEME } from './viewTheme';

/** Each separate change makes the next dearer to add, so the view takes them after this many. */
const MOST_WAITING_CHANGES = 500;

/**
 * Keeps a CodeMirror view and a document the same. The document is in charge: the user's edits are made with
 * `cursor`, and the document's reach the view together, at the end of the task or when something asks for a place.
 */
export class DocumentView {
  /** There while it is mounted. */
  editor: EditorView | undefined;
  cursor: QTextCursor;
  readonly overlays = new Overlays(() => this.document);
  readonly blockLayout = new BlockLayout(
    () => this.document,
    () => this.remeasure(),
  );
  readonly geometry = new ViewGeometry(
    () => this.document,
    () => this.flush(),
  );
  /** The text, the cursor or the geometry may have changed. */
  readonly updated = new Signal();
  /** What does not depend on the props. Set it before `mount`. */
  behaviour: Extension = [];

  private readonly settingsSlot = new Compartment();
  private readonly highlightersSlot = new Compartment();
  private readonly measureSlot = new Compartment();
  private settings: Extension = [];
  private connections: (() => void)[] = [];
  private changes: ChangeSet | undefined;
  private changeCount = 0;
  private effects: StateEffect<unknown>[] = [];
  private needs = { reset: false, layout: false, flush: false };
  private isUserEditing = false;
  private isUpdating = false;

  constructor(public document: QTextDocument) {
    this.cursor = this.newCursor();
  }

  mount(parent: HTMLElement): EditorView {
    this.follow();
    this.editor = new EditorView({
      parent,
      state: this.newState(),
      dispatchTransactions: (transactions) => transactions.forEach((each) => this.take(each)),
    });
    return this.editor;
  }

  unmount(): void {
    this.unfollow();
    this.editor?.destroy();
    this.editor = undefined;
    this.blockLayout.clear();
  }

  setDocument(document: QTextDocument): void {
    if (document === this.document) return;
    this.unfollow();
    this.document = document;
    this.cursor = this.newCursor();
    this.overlays.setExtraSelections([]);
    if (this.editor) this.follow();
    this.needs.reset = true;
    this.redraw();
  }

  /** What depends on the props. */
  configure(settings: Extension): void {
    this.settings = settings;
    this.redraw(this.settingsSlot.reconfigure(settings));
  }

  setCursor(cursor: QTextCursor): void {
    this.cursor = Object.assign(new QTextCursor(cursor), { layout: this.geometry });
    this.reveal();
  }

  /** Shows the cursor as it now is, and scrolls to it. */
  reveal(y: 'nearest' | 'center' = 'nearest'): void {
    const view = this.flush();
    const canReveal = view && canScroll(view);
    this.redraw(canReveal ? EditorView.scrollIntoView(this.cursor.position(), { y }) : undefined);
    this.flush();
  }

  /** Has the decorations made again, soon. */
  redraw(effect?: StateEffect<unknown>): void {
    if (effect && this.editor) this.effects.push(effect);
    if (!this.needs.flush) queueMicrotask(() => this.flush());
    this.needs.flush = true;
  }

  /** Has the lines measured again, after a change of CSS or of a node that CodeMirror cannot see. */
  remeasure(): void {
    const now = this.editor && this.measureSlot.get(this.editor.state);
    this.redraw(this.measureSlot.reconfigure(EMPTY_THEMES.find((theme) => theme !== now)!));
  }

  relayout(): void {
    this.needs.layout = true;
    this.redraw();
  }

  /** Brings the view up to date. */
  flush(): EditorView | undefined {
    const { editor, changes, effects, needs } = this;
    if (!needs.flush || this.isUpdating || this.isUserEditing || this.document.editing.lockedBy)
      return editor;
    this.forget();
    if (!editor) return undefined;
    if (needs.layout) effects.push(this.blockLayout.effect());
    this.updating(() => {
      if (needs.reset) {
        editor.setState(this.newState());
        editor.scrollDOM.scrollTop = editor.scrollDOM.scrollLeft = 0;
        return editor.update([editor.state.update({ effects })]);
      }
      const [now, wanted] = [editor.state.selection.main, this.selection()];
      const mapped = changes ? now.map(changes) : now;
      // Left alone if it can be, since it also knows which side of a wrap it is on.
      const isSame = mapped.anchor === wanted.anchor && mapped.head === wanted.head;
      editor.update([
        editor.state.update({ changes, effects, selection: isSame ? undefined : wanted }),
      ]);
    });
    this.updated.emit();
    return editor;
  }

  private forget(): void {
    this.changes = undefined;
    this.changeCount = 0;
    this.effects = [];
    this.needs = { reset: false, layout: false, flush: false };
  }

  private newCursor(): QTextCursor {
    return Object.assign(new QTextCursor(this.document), { layout: this.geometry });
  }

  private selection(): { anchor: number; head: number } {
    return { anchor: this.cursor.anchor(), head: this.cursor.position() };
  }

  private highlighterExtensions(): Extension {
    return this.document.highlighters.map(({ extension }) => extension ?? []);
  }

  private newState(): EditorState {
    return EditorState.create({
      doc: this.document.blocks.text,
      selection: EditorSelection.single(this.cursor.anchor(), this.cursor.position()),
      extensions: [
        VIEW_THEME,
        this.behaviour,
        this.measureSlot.of([]),
        this.settingsSlot.of(this.settings),
        this.overlays.extension(),
        this.blockLayout.extension(),
        this.highlightersSlot.of(this.highlighterExtensions()),
        EditorView.perLineTextDirection.of(true),
        EditorView.scrollMargins.of(({ textDirection }) => ({
          [textDirection ? 'right' : 'left']: this.geometry.gutterWidth,
        })),
        EditorView.updateListener.of(({ geometryChanged, viewportChanged }: ViewUpdate) => {
          if (!this.isUpdating && (geometryChanged || viewportChanged)) this.updated.emit();
        }),
        EditorView.domEventObservers({ focus: () => this.redraw(), blur: () => this.redraw() }),
      ],
    });
  }

  private follow(): void {
    const { document } = this;
    const { blocks } = document;
    this.forget();
    document.layouts = [...document.layouts, this.geometry];
    this.connections = [
      blocks.replaced.connect((change, inserted) => this.note(change, inserted)),
      blocks.restyled.connect((first, last) => {
        const { state, viewport } = this.editor ?? {};
        const [top, bottom] = [viewport?.from, viewport?.to].map(
          (at = 0) => (state?.doc.lineAt(at).number ?? 1) - 1,
        );
        if (first <= bottom! && last >= top!) this.redraw();
      }),
      blocks.visibilityChanged.connect(() => this.relayout()),
      document.highlightersChanged.connect(() =>
        this.redraw(this.highlightersSlot.reconfigure(this.highlighterExtensions())),
      ),
    ];
  }

  private unfollow(): void {
    for (const disconnect of this.connections.splice(0)) disconnect();
    this.document.layouts = this.document.layouts.filter((each) => each !== this.geometry);
  }

  private note({ from, removed, added, removedBlocks, addedBlocks }: Trail, insert: Text): void {
    if (this.isUserEditing) return;
    if (removedBlocks && addedBlocks) {
      // All of the text is new, so the view starts from its top.
      this.needs.reset = true;
      this.cursor.place(0);
    } else if (!this.needs.reset) {
      const lengthBefore = this.document.blocks.text.length - added + removed;
      const change = ChangeSet.of({ from, to: from + removed, insert }, lengthBefore);
      this.changes = this.changes?.compose(change) ?? change;
    }
    this.redraw();
    if (++this.changeCount % MOST_WAITING_CHANGES) return;
    let sections = 0;
    this.changes?.iterGaps(() => sections++);
    if (sections > MOST_WAITING_CHANGES / 10) this.flush();
  }

  private updating(work: () => void): void {
    this.isUpdating = true;
    try {
      work();
    } finally {
      this.isUpdating = false;
    }
  }

  /** Makes what CodeMirror wants to do in the document too. */
  private take(given: Transaction): void {
    const { editor, cursor, changes, needs } = this;
    if (!editor || needs.reset) return void this.flush();
    // It was made for the text as it was before the document's latest changes.
    const transaction = changes
      ? this.flush()!.state.update({
          changes: given.changes.map(changes),
          selection: given.selection?.map(changes.map(given.changes, true)),
        })
      : given;
    const { editing } = this.document;
    const { newDoc, newSelection, docChanged } = transaction;
    try {
      checkSize(newDoc.length, newDoc.lines);
    } catch (error) {
      // CodeMirror then takes the typed text out of the page again.
      return console.error(error);
    }
    const work = (): void => {
      if (docChanged) this.edit(transaction);
      const { anchor, head } = newSelection.main;
      const isMoved = anchor !== cursor.anchor() || head !== cursor.position();
      if (isMoved && (docChanged || transaction.selection)) cursor.place(head, anchor);
      this.updating(() => editor.update([transaction]));
    };
    if (docChanged) editing.hold(work);
    else work();
    this.updated.emit();
  }

  private edit(transaction: Transaction): void {
    const edits: [from: number, to: number, text: Text][] = [];
    transaction.changes.iterChanges((from, to, _from, _to, text) =>
      edits.unshift([from, to, text]),
    );
    // All the stages of one input by an input method are one step of undo.
    const isComposed = transaction.isUserEvent('input.type.compose');
    const isGroup = isComposed || edits.length > 1;
    const { editing } = this.document;
    if (isGroup) editing.begin(isComposed && !transaction.isUserEvent('input.type.compose.start'));
    this.isUserEditing = true;
    try {
      for (const edit of edits) this.cursor.replace(...edit);
    } finally {
      this.isUserEditing = false;
      if (isGroup) editing.end();
    }
  }
}

/** jsdom cannot measure text, which CodeMirror must do to scroll to it. */
export const canScroll = ({ dom }: EditorView): boolean =>
  'getClientRects' in dom.ownerDocument.createRange();
