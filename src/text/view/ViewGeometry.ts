import { EditorSelection } from '@codemirror/state';
import { BlockType, Direction, type BlockInfo, type EditorView } from '@codemirror/view';
import { clamp } from '../../core/clamp';
import { QPoint } from '../../core/QPoint';
import { QRect } from '../../core/QRect';
import type { Const } from '../../core/readOnly';
import { DOCUMENT_MARGIN } from '../../widgets/inputs/textEdit/textEditor';
import type { LineLayout } from '../document/moves';
import type { QTextDocument } from '../document/QTextDocument';

/** The part of a line's room that its text has, without the nodes above and below. */
function textOf(block: BlockInfo): BlockInfo {
  const { type } = block;
  return (
    (Array.isArray(type) && type.find((part: BlockInfo) => part.type === BlockType.Text)) || block
  );
}

/** Where things are in a view. The contents' origin is the top of the first block, at the left edge. */
export class ViewGeometry implements LineLayout {
  gutterWidth = 0;
  /** While gutters are painted, the scroll offset that answers are given for. */
  paintedTop: number | undefined;
  private measuredAt = '';

  constructor(
    private readonly document: () => QTextDocument,
    /** Gives the view, up to date, if it is in a page. */
    private readonly current: () => EditorView | undefined,
  ) {}

  /** The view, once it has measured all that it needs to. */
  measured(): EditorView | undefined {
    const view = this.current();
    if (!view || this.paintedTop !== undefined) return view;
    // CodeMirror hears of a scroll only in the next frame.
    const { scrollTop, scrollLeft } = view.scrollDOM;
    if (this.measuredAt !== (this.measuredAt = `${scrollTop} ${scrollLeft}`)) view.requestMeasure();
    // Asking for a height makes it do the measuring that it has put off.
    view.lineBlockAtHeight(0);
    return view;
  }

  /** The viewport, in the browser's client coordinates. */
  viewport(): QRect {
    const view = this.current();
    if (!view) return new QRect();
    const { x, y } = view.scrollDOM.getBoundingClientRect();
    const { clientWidth, clientHeight } = view.scrollDOM;
    const left = view.textDirection === Direction.RTL ? 0 : this.gutterWidth;
    return new QRect(
      Math.round(x) + left,
      Math.round(y),
      clientWidth - this.gutterWidth,
      clientHeight,
    );
  }

  contentOffset(): QPoint {
    const { scrollLeft = 0, scrollTop = 0 } = this.measured()?.scrollDOM ?? {};
    return new QPoint(
      -Math.round(scrollLeft) || 0,
      DOCUMENT_MARGIN - Math.round(this.paintedTop ?? scrollTop),
    );
  }

  /** The block at `y` in the viewport; for hidden ones, the next that shows. */
  blockAt(y: number): number {
    const view = this.measured();
    if (!view) return 0;
    const { blocks } = this.document();
    const { from } = view.lineBlockAtHeight(Math.max(0, y - this.contentOffset().y() + 0.5));
    const number = view.state.doc.lineAt(from).number - 1;
    const shown = blocks.hidden.next(number, false);
    return shown < blocks.text.lines ? shown : Math.max(0, number - 1);
  }

  /** The top and the height of a block's text. */
  span(number: number): [top: number, height: number] {
    const view = this.measured();
    if (!view || number < 0) return [0, 0];
    const { top, bottom } = textOf(view.lineBlockAt(view.state.doc.line(number + 1).from));
    const isHidden = this.document().blocks.hidden.get(number);
    return [Math.round(top), isHidden ? 0 : Math.round(bottom) - Math.round(top)];
  }

  /** From the top of a block's text to the top of the next that shows. */
  step(number: number): number {
    const { hidden, text } = this.document().blocks;
    if (number < 0 || hidden.get(number)) return 0;
    const [top, height] = this.span(number);
    const next = hidden.next(number + 1, false);
    return next < text.lines ? this.span(next)[0] - top : height;
  }

  contentWidth(): number {
    return this.measured()?.contentDOM.offsetWidth ?? 0;
  }

  cursorRect(position: number): QRect {
    const view = this.measured();
    if (!view) return new QRect();
    const number = view.state.doc.lineAt(position).number - 1;
    const [offset, viewport] = [this.contentOffset(), this.viewport()];
    const [top] = this.span(number);
    const pitch = Math.round(view.defaultLineHeight);
    const box = hasLayout(view) && view.coordsAtPos(position);
    if (!box) return new QRect(offset.x() + DOCUMENT_MARGIN, offset.y() + top, 1, pitch);
    const y = Math.round(box.top - view.documentTop) + offset.y();
    return new QRect(Math.round(box.left) - viewport.x(), y, 1, Math.round(box.bottom - box.top));
  }

  positionAt(point: Const<QPoint>): number {
    const view = this.measured();
    if (!view || !hasLayout(view)) return 0;
    const y = point.y() - this.contentOffset().y();
    // Above or below the text, Qt still goes by x.
    const inside = clamp(y, 1, view.lineBlockAt(view.state.doc.length).bottom - 1);
    return view.posAtCoords(
      { x: this.viewport().x() + point.x(), y: view.documentTop + inside },
      false,
    );
  }

  lineEdge(position: number, isEnd: boolean): number | undefined {
    const view = this.drawnAt(position);
    if (!view?.lineWrapping) return undefined;
    const { head } = view.moveToLineBoundary(EditorSelection.cursor(position, 1), isEnd);
    // As in Qt, the end of a wrapped line is before the space that it breaks at.
    const isAfterBreak = isEnd && head > position && head < view.state.doc.lineAt(position).to;
    return isAfterBreak && /\s/.test(view.state.sliceDoc(head - 1, head)) ? head - 1 : head;
  }

  lineBeside(
    position: number,
    isBelow: boolean,
    x: number | undefined,
  ): [number, number] | undefined {
    const view = this.drawnAt(position);
    if (!view) return undefined;
    const { head, goalColumn = 0 } = view.moveVertically(
      EditorSelection.cursor(position, 1, undefined, x),
      isBelow,
    );
    // From the first line CodeMirror goes to its start, and from the last to its end; Qt stays.
    const [from, to] = [position, head].map((each) => view.coordsAtPos(each));
    const isSameLine = from && to && to.top < from.bottom - 1 && from.top < to.bottom - 1;
    const isAtEdge = head === (isBelow ? view.state.doc.length : 0);
    return [isSameLine && isAtEdge ? position : head, goalColumn];
  }

  /** The view, if it has laid out the line at `position`. */
  private drawnAt(position: number): EditorView | undefined {
    const { editing } = this.document();
    // Within an edit, the view waits; and a highlighter may be running inside one of its updates.
    const view = editing.lockedBy ? undefined : this.current();
    const isDrawn = view && position >= view.viewport.from && position <= view.viewport.to;
    return isDrawn && hasLayout(view) ? view : undefined;
  }
}

/** False while it is hidden, and under jsdom. */
export const hasLayout = (view: EditorView): boolean => view.scrollDOM.clientHeight > 0;
