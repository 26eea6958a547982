import { QPoint } from '../../core/QPoint';
import { QRect } from '../../core/QRect';
import { mightBeRichText } from '../../painting/richText/elements';
import type { QAbstractScrollAreaHandle } from '../../widgets/frames/scrollArea';
import type { QViewportHandle } from '../../widgets/frames/viewportHandle';
import type { QTextBlock } from '../document/QTextBlock';
import { QTextCursor } from '../document/QTextCursor';
import { QTextDocumentFragment } from '../document/QTextDocumentFragment';
import { QTextBlockFormat } from '../formats/QTextBlockFormat';
import type { DocumentEditHandle } from './documentEditProps';
import type { DocumentView } from './DocumentView';
import type { EndFollower } from './EndFollower';
import { hrefOf, scrollToAnchor } from './links';

type Methods = Omit<
  DocumentEditHandle,
  Exclude<keyof QAbstractScrollAreaHandle, 'viewport'> | 'showFindBar'
>;

/** The methods of the `ref` that concern the document, the cursor and their places. */
export function documentMethods(view: DocumentView, follower: EndFollower): Methods {
  const { geometry, overlays } = view;

  /** A method that scrolls to the cursor when it is done. */
  const revealing =
    <Args extends unknown[]>(work: (...args: Args) => unknown) =>
    (...args: Args): void => {
      work(...args);
      follower.cancel();
      view.reveal();
    };
  const redrawing =
    <Args extends unknown[]>(work: (...args: Args) => unknown) =>
    (...args: Args): void => {
      work(...args);
      view.redraw();
      view.flush();
    };
  const own = <Given extends QTextCursor | QTextBlock>(given: Given, method: string): Given => {
    if (given?.document?.() === view.document) return given;
    throw new TypeError(`${method}() got something that is not of the editor's document.`);
  };
  const numberOf = (block: QTextBlock, method: string): number =>
    block.isValid() ? own(block, method).blockNumber() : -1;
  const command = (name: string) => (): void => {
    const editor = view.flush();
    editor?.focus();
    editor?.dom.ownerDocument.execCommand?.(name);
  };
  const load =
    (work: (text: string) => void) =>
    (text: string): void => {
      follower.cancel();
      // A text that the editor is given counts as unmodified, which one that the document is given does not.
      view.document.editing.hold(() => {
        work(text);
        view.document.setModified(false);
        view.cursor.place(0);
      });
    };
  function append(fragment: QTextDocumentFragment): void {
    const { document } = view;
    const end = new QTextCursor(document);
    end.place(document.characterCount() - 1);
    follower.beforeAppend();
    document.editing.group(() => {
      const format = view.cursor.charFormat();
      if (!document.isEmpty())
        end.insertBlock(fragment.isPlainText ? undefined : new QTextBlockFormat(), format);
      end.setCharFormat(format);
      end.insertFragment(fragment);
    });
  }
  const setPlainText = load((text) => view.document.setPlainText(text));
  const setHtml = load((html) => view.document.setHtml(html));
  const setTextCursor = revealing((cursor: QTextCursor) =>
    view.setCursor(own(cursor, 'setTextCursor')),
  );
  const insertPlainText = revealing((text: string) => view.cursor.insertText(text));
  const appendPlainText = (text: string): void => append(QTextDocumentFragment.fromPlainText(text));
  const appendHtml = (html: string): void => append(QTextDocumentFragment.fromHtml(html));
  const viewport: QViewportHandle = {
    size: () => geometry.viewport().size(),
    rect: () => new QRect(new QPoint(), geometry.viewport().size()),
    width: () => geometry.viewport().width(),
    height: () => geometry.viewport().height(),
    mapToGlobal: (point) => point.plus(geometry.viewport().topLeft()),
    mapFromGlobal: (point) => point.minus(geometry.viewport().topLeft()),
    update: () => view.redraw(),
  };

  return {
    document: () => view.document,
    blockCount: () => view.document.blockCount(),
    toPlainText: () => view.document.toPlainText(),
    toHtml: () => view.document.toHtml(),
    setPlainText,
    setHtml,
    setText: (text) => (mightBeRichText(text) ? setHtml : setPlainText)(text),
    clear: () => setPlainText(''),
    insertPlainText,
    insertHtml: revealing((html) => view.cursor.insertHtml(html)),
    appendPlainText,
    appendHtml,
    append: (text) => (mightBeRichText(text) ? appendHtml : appendPlainText)(text),

    selectAll: redrawing(() => view.cursor.select(QTextCursor.Document)),
    copy: command('copy'),
    cut: command('cut'),
    async paste() {
      const text = await navigator.clipboard.readText();
      if (!view.flush()?.state.readOnly) insertPlainText(text);
    },
    undo: revealing(() => view.document.undo(view.cursor)),
    redo: revealing(() => view.document.redo(view.cursor)),

    textCursor: () => new QTextCursor(view.cursor),
    setTextCursor,
    moveCursor: revealing((operation, mode) => view.cursor.movePosition(operation, mode)),
    ensureCursorVisible: revealing(() => {}),
    centerCursor() {
      follower.cancel();
      view.reveal('center');
    },
    scrollToAnchor: (name) => scrollToAnchor(view, name),
    find(sought, flags) {
      const found = view.document.find(sought, view.cursor, flags);
      if (!found.isNull()) setTextCursor(found);
      return !found.isNull();
    },

    currentCharFormat: () => view.cursor.charFormat(),
    setCurrentCharFormat: redrawing((format) => view.cursor.setCharFormat(format)),
    mergeCurrentCharFormat: redrawing((format) => view.cursor.mergeCharFormat(format)),
    extraSelections: () => overlays.extraSelections(),
    setExtraSelections(selections) {
      overlays.setExtraSelections(selections);
      view.redraw();
    },

    viewport: () => viewport,
    cursorForPosition(point) {
      const cursor = new QTextCursor(view.cursor);
      cursor.setPosition(geometry.positionAt(point));
      return cursor;
    },
    cursorRect: (cursor = view.cursor) => geometry.cursorRect(own(cursor, 'cursorRect').position()),
    anchorAt(point) {
      const global = viewport.mapToGlobal(point);
      return hrefOf(view, geometry.measured()?.root.elementFromPoint?.(global.x(), global.y()));
    },
    firstVisibleBlock: () => view.document.findBlockByNumber(geometry.blockAt(0)),
    blockBoundingGeometry(block) {
      if (!block.isValid()) return new QRect();
      const [top, height] = geometry.span(numberOf(block, 'blockBoundingGeometry'));
      return new QRect(0, top, geometry.contentWidth(), height);
    },
    blockBoundingRect(block) {
      const height = geometry.step(numberOf(block, 'blockBoundingRect'));
      return new QRect(0, 0, height && geometry.contentWidth(), height);
    },
    contentOffset: () => geometry.contentOffset(),
  };
}
