// The clipboard, and drag and drop.
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { QTextCursor } from '../document/QTextCursor';
import { QTextDocumentFragment } from '../document/QTextDocumentFragment';
import type { DocumentEditProps } from './documentEditProps';
import type { DocumentView } from './DocumentView';

/** Names the fragment that was last copied in this page, which has properties that HTML cannot carry. */
const OWN_TYPE = 'application/x-qwidgets-fragment';
let lastCopy: { readonly name: string; readonly fragment: QTextDocumentFragment } | undefined;

export interface TransferOptions extends Pick<
  DocumentEditProps,
  'createMimeDataFromSelection' | 'insertFromMimeData'
> {
  readonly isRich: boolean;
  readonly acceptRichText: boolean;
}

/** The text from `from` to `to` as it is, with a newline between blocks; in rich text, also for each line break. */
export function exactText(
  { document }: Pick<DocumentView, 'document'>,
  isRich: boolean,
  from = 0,
  to?: number,
): string {
  const text = document.blocks.text.sliceString(from, to);
  return isRich ? text.replaceAll('\u2028', '\n') : text;
}

function write(
  view: DocumentView,
  data: DataTransfer,
  { isRich, createMimeDataFromSelection }: TransferOptions,
): void {
  const { cursor } = view;
  const given = createMimeDataFromSelection?.(new QTextCursor(cursor));
  const texts: Record<string, string> =
    typeof given === 'object'
      ? given
      : {
          'text/plain':
            given ?? exactText(view, isRich, cursor.selectionStart(), cursor.selectionEnd()),
        };
  const fragment = isRich && given === undefined && cursor.selection();
  if (fragment && fragment.piece.styles) {
    lastCopy = { name: `${Math.random()}`, fragment };
    Object.assign(texts, { 'text/html': fragment.toHtml(), [OWN_TYPE]: lastCopy.name });
  }
  for (const [type, text] of Object.entries(texts)) data.setData(type, text);
}

function read(data: DataTransfer, { acceptRichText }: TransferOptions): QTextDocumentFragment {
  if (acceptRichText && data.getData(OWN_TYPE) === lastCopy?.name) return lastCopy.fragment;
  const html = acceptRichText && data.getData('text/html');
  if (html) return QTextDocumentFragment.fromHtml(html);
  const fragment = QTextDocumentFragment.fromPlainText(
    data.getData('text/plain') || data.getData('text/uri-list'),
  );
  if (fragment.isEmpty() && data.files.length) fragment.dropped = ['files'];
  return fragment;
}

function insert({ cursor, document }: DocumentView, fragment: QTextDocumentFragment): void {
  // With nothing to put in its place, the selection stays.
  if (fragment.isEmpty()) document.reportDropped(fragment.dropped);
  else document.editing.group(() => cursor.insertFragment(fragment));
}

export function transfers(view: DocumentView, options: () => TransferOptions): Extension {
  /** The selection that is being dragged from this view. */
  let dragged: QTextCursor | undefined;
  let draggedText = '';

  // The event is cancelled first, so that after an error the browser does not do it in our place.
  function copy(event: ClipboardEvent, editor: EditorView): boolean {
    event.preventDefault();
    if (!event.clipboardData || !view.cursor.hasSelection()) return true;
    write(view, event.clipboardData, options());
    if (event.type === 'cut' && !editor.state.readOnly) {
      view.cursor.removeSelectedText();
      view.reveal();
    }
    return true;
  }

  function paste(event: ClipboardEvent, editor: EditorView): boolean {
    const data = event.clipboardData;
    event.preventDefault();
    if (!data || editor.state.readOnly || options().insertFromMimeData?.(data)) return true;
    insert(view, read(data, options()));
    view.reveal();
    return true;
  }

  function drop(event: DragEvent, editor: EditorView): boolean {
    const { dataTransfer: data, clientX: x, clientY: y } = event;
    const source = dragged;
    dragged = undefined;
    event.preventDefault();
    if (!data || editor.state.readOnly) return true;
    const position = editor.posAtCoords({ x, y }, false);
    const isMove = source && !event.ctrlKey && !event.altKey;
    if (isMove && position >= source.selectionStart() && position <= source.selectionEnd())
      return true;
    view.cursor.setPosition(position);
    if (source || !options().insertFromMimeData?.(data)) {
      const fragment = source?.selection() ?? read(data, options());
      view.document.editing.group(() => {
        insert(view, fragment);
        if (isMove) source.removeSelectedText();
      });
      const end = view.cursor.position();
      view.cursor.place(end, Math.max(0, end - fragment.piece.text.length));
    }
    view.reveal();
    editor.focus();
    return true;
  }

  const handlers = EditorView.domEventHandlers({
    copy,
    cut: copy,
    paste,
    drop,
    dragstart({ dataTransfer }) {
      dragged = new QTextCursor(view.cursor);
      if (!dataTransfer) return;
      dataTransfer.clearData();
      write(view, dataTransfer, options());
      draggedText = dataTransfer.getData('text/plain');
    },
    dragend() {
      dragged = undefined;
      draggedText = '';
    },
  });
  // CodeMirror writes a drag's text after `dragstart` has, so it is given the same.
  return [handlers, EditorView.clipboardOutputFilter.of((text) => draggedText || text)];
}
