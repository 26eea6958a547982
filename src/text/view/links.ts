import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { QTextDocument } from '../document/QTextDocument';
import { Property } from '../formats/Properties';
import { formatAt } from '../formats/runs';
import type { DocumentEditProps } from './documentEditProps';
import { canScroll, type DocumentView } from './DocumentView';

const EXTERNAL = /^(https?:\/\/|ftp:\/\/|mailto:|tel:)/i;

export type LinkOptions = Pick<
  DocumentEditProps,
  'openLinks' | 'openExternalLinks' | 'onAnchorClicked' | 'onHighlighted'
>;

/** The link that the character at `position` is part of, or ''. */
export function hrefAt({ blocks }: QTextDocument, position: number): string {
  const { number, from } = blocks.text.lineAt(position);
  return formatAt(blocks.styleOf(number - 1).runs, position - from).get(Property.AnchorHref, '');
}

export function hrefOf(
  { editor, document }: DocumentView,
  target: EventTarget | null | undefined,
): string {
  const link = (target as Element | null)?.closest?.('.q-link');
  return link && editor?.contentDOM.contains(link) ? hrefAt(document, editor.posAtDOM(link)) : '';
}

export function scrollToAnchor(view: DocumentView, name: string): void {
  const editor = view.flush();
  const { blocks } = view.document;
  if (!editor || !canScroll(editor)) return;
  for (
    let block = blocks.styles.next(0, true);
    block < blocks.text.lines;
    block = blocks.styles.next(block + 1, true)
  ) {
    let position = blocks.line(block).from;
    for (const { length, format } of blocks.styleOf(block).runs) {
      if (format.get<string[]>(Property.AnchorName, []).includes(name))
        return editor.dispatch({
          effects: EditorView.scrollIntoView(position, { y: 'start', yMargin: 0 }),
        });
      position += length;
    }
  }
}

/** Links are followed where the text is read-only. Returns whether this one was. */
export function followLink(view: DocumentView, href: string, options: LinkOptions): boolean {
  const { editor } = view;
  const { openLinks, openExternalLinks, onAnchorClicked } = options;
  if (!href || !editor?.state.readOnly || !editor.state.facet(EditorView.editable)) return false;
  if (openLinks && openExternalLinks && EXTERNAL.test(href))
    editor.dom.ownerDocument.defaultView?.open(href, '_blank', 'noopener,noreferrer');
  else onAnchorClicked?.(href);
  if (openLinks && href.startsWith('#')) scrollToAnchor(view, href.slice(1));
  return true;
}

export function links(view: DocumentView, options: () => LinkOptions): Extension {
  let hovered = '';
  const hover = (href: string): void => {
    if (href !== hovered) options().onHighlighted?.((hovered = href));
  };
  return EditorView.domEventObservers({
    // A drag that selects a part of a link ends in a click too.
    click: ({ target }) =>
      void (view.cursor.hasSelection() || followLink(view, hrefOf(view, target), options())),
    pointerover: ({ target }) => hover(hrefOf(view, target)),
    pointerleave: () => hover(''),
  });
}
