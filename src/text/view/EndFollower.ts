import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { canScroll, type DocumentView } from './DocumentView';

const isAtEnd = ({ scrollTop, scrollHeight, clientHeight }: HTMLElement): boolean =>
  scrollTop >= scrollHeight - clientHeight - 2;

/** Keeps the end showing while text is appended, as in a log, until the user scrolls away from it. */
export class EndFollower {
  /** The scroll offset at the first append since the last frame, if the end was showing then. */
  private from: number | undefined;
  private isQueued = false;

  constructor(private readonly view: DocumentView) {}

  extension(): Extension {
    return EditorView.scrollHandler.of(({ scrollDOM, state }, { head }) => {
      const { from } = this;
      this.from = undefined;
      if (from === undefined || head !== state.doc.length) return false;
      // The user may have scrolled up in between. Sideways, the view stays where it is.
      if (scrollDOM.scrollTop >= from - 1) scrollDOM.scrollTop = scrollDOM.scrollHeight;
      return true;
    });
  }

  /** Call it before appending. */
  beforeAppend(): void {
    const { editor } = this.view;
    if (!editor || this.isQueued) return;
    if (this.from === undefined && isAtEnd(editor.scrollDOM) && canScroll(editor))
      this.from = editor.scrollDOM.scrollTop;
    if (this.from === undefined) return;
    // Once for all that this task appends.
    this.isQueued = true;
    queueMicrotask(() => {
      this.isQueued = false;
      const end = this.view.flush()?.state.doc.length;
      if (end !== undefined && this.from !== undefined)
        this.view.redraw(EditorView.scrollIntoView(end, { y: 'end' }));
    });
  }

  /** Call it before scrolling elsewhere. */
  cancel(): void {
    this.from = undefined;
  }
}
