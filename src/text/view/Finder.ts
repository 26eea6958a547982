import { Signal } from '../../core/Signal';
import { QTextCursor } from '../document/QTextCursor';
import { Find, Search, type Match } from '../document/search';
import type { DocumentView } from './DocumentView';

export interface FinderState {
  readonly isOpen: boolean;
  /** Grows each time that the bar is asked for, and should take the focus. */
  readonly calls: number;
  readonly text: string;
  readonly matchCase: boolean;
  readonly wholeWords: boolean;
  readonly regExp: boolean;
  readonly problem?: 'noMatch' | 'invalid' | undefined;
}

/** The longest selection that becomes the text to find. */
const LONGEST_SEED = 200;

/** What the find bar searches for, and the search. It goes round the ends, and passes over hidden blocks. */
export class Finder {
  state: FinderState = {
    isOpen: false,
    calls: 0,
    text: '',
    matchCase: false,
    wholeWords: false,
    regExp: false,
  };
  private readonly changed = new Signal();

  constructor(private readonly view: DocumentView) {}

  readonly subscribe = (listener: () => void): (() => void) => this.changed.connect(listener);
  readonly snapshot = (): FinderState => this.state;

  open(): void {
    const { cursor } = this.view;
    const { regExp, text, calls, isOpen } = this.state;
    const length = cursor.selectionEnd() - cursor.selectionStart();
    const selected = length <= LONGEST_SEED ? cursor.selectedText() : '';
    const isSeed = selected && !selected.includes('\u2029') && !(regExp && isOpen);
    const seed = regExp ? selected.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') : selected;
    this.set({ isOpen: true, calls: calls + 1, text: isSeed ? seed : text, problem: undefined });
  }

  close(): void {
    this.set({ isOpen: false });
    this.view.editor?.focus();
  }

  /** Searches from the start of the selection, so that a match grows as its text is typed. */
  change(change: Partial<FinderState>): void {
    this.set(change);
    this.find(false, this.view.cursor.selectionStart());
  }

  step(isBackward: boolean): void {
    const { cursor } = this.view;
    this.find(isBackward, isBackward ? cursor.selectionStart() : cursor.selectionEnd());
  }

  private set(change: Partial<FinderState>): void {
    this.state = { ...this.state, ...change };
    this.view.overlays.search = this.state.isOpen ? this.search(false) : undefined;
    this.view.redraw();
    this.changed.emit();
  }

  /** Undefined if there is no text, or it is no regular expression. */
  private search(isBackward: boolean): Search | undefined {
    const { text, matchCase, wholeWords, regExp } = this.state;
    const flags =
      (isBackward ? Find.FindBackward : 0) |
      (matchCase ? Find.FindCaseSensitively : 0) |
      (wholeWords ? Find.FindWholeWords : 0);
    try {
      return text ? new Search(regExp ? new RegExp(text) : text, flags) : undefined;
    } catch {
      return undefined;
    }
  }

  private find(isBackward: boolean, start: number): void {
    const { document } = this.view;
    const { text, hidden } = document.blocks;
    const search = this.search(isBackward);
    const isShown = ([from, to]: Match): boolean =>
      from < to && !hidden.get(text.lineAt(from).number - 1);
    const from = (position: number): Match | undefined => {
      let match = search?.from(text, position);
      while (match && !isShown(match))
        match = search!.from(text, isBackward ? match[0] : match[0] + 1);
      return match;
    };
    const match = from(start) ?? from(isBackward ? text.length : 0);
    if (match) {
      const cursor = new QTextCursor(document);
      cursor.place(match[1], match[0]);
      this.view.setCursor(cursor);
    }
    this.set({ problem: match || !this.state.text ? undefined : search ? 'noMatch' : 'invalid' });
  }
}
