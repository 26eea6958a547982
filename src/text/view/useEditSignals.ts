import { useLayoutEffect, type RefObject } from 'react';
import { QPoint } from '../../core/QPoint';
import { QRect } from '../../core/QRect';
import type { QTextDocument } from '../document/QTextDocument';
import type { DocumentEditProps } from './documentEditProps';
import type { DocumentView } from './DocumentView';
import { exactText } from './transfers';

export type EditSignals = Pick<
  DocumentEditProps,
  | `on${'Text' | 'Html' | 'Selection' | 'CursorPosition' | 'BlockCount' | 'Modification' | 'CurrentCharFormat'}Changed`
  | `on${'Undo' | 'Redo' | 'Copy'}Available`
  | 'onUpdateRequest'
>;

/** Calls the props that stand for an editor's signals. What one of them needs is worked out only if it is given. */
export function useEditSignals(
  view: DocumentView,
  document: QTextDocument,
  latest: RefObject<EditSignals & { isRich: boolean }>,
): void {
  useLayoutEffect(() => {
    const connections = [
      document.contentsChanged.connect(() => {
        latest.current.onHtmlChanged?.(document.toHtml());
        latest.current.onTextChanged?.(exactText({ document }, latest.current.isRich));
      }),
      document.blockCountChanged.connect((count) => latest.current.onBlockCountChanged?.(count)),
      document.modificationChanged.connect((isOn) => latest.current.onModificationChanged?.(isOn)),
      document.undoAvailable.connect((isOn) => latest.current.onUndoAvailable?.(isOn)),
      document.redoAvailable.connect((isOn) => latest.current.onRedoAvailable?.(isOn)),
    ];
    return () => connections.forEach((disconnect) => disconnect());
  }, [document, latest]);

  useLayoutEffect(() => {
    const read = () => {
      const { cursor } = view;
      const range = cursor.hasSelection()
        ? `${cursor.selectionStart()} ${cursor.selectionEnd()}`
        : '';
      return { position: cursor.position(), range, format: cursor.charFormat() };
    };
    let known = read();
    let scrollTop = 0;
    const scroller = view.editor!.scrollDOM;
    const requestUpdate = (): void => {
      if (!latest.current.onUpdateRequest) return;
      const dy = Math.round(scrollTop - (scrollTop = scroller.scrollTop));
      latest.current.onUpdateRequest(new QRect(new QPoint(), view.geometry.viewport().size()), dy);
    };
    // Only for a real change, since a handler that renders the editor again would otherwise never come to rest.
    let shape = '';
    const disconnect = view.updated.connect(() => {
      const [old, now] = [known, (known = read())];
      const props = latest.current;
      if (!old.range !== !now.range) props.onCopyAvailable?.(!!now.range);
      if (old.range !== now.range) props.onSelectionChanged?.();
      if (old.position !== now.position)
        props.onCursorPositionChanged?.(old.position, now.position);
      if (!old.format.equals(now.format))
        props.onCurrentCharFormatChanged?.(view.cursor.charFormat());
      if (!props.onUpdateRequest || !view.editor) return;
      const { contentHeight, viewport } = view.editor;
      const next = [
        view.document.revision(),
        contentHeight,
        viewport.from,
        viewport.to,
        scroller.clientWidth,
        scroller.clientHeight,
      ].join();
      if (shape !== (shape = next)) requestUpdate();
    });
    scroller.addEventListener('scroll', requestUpdate, { passive: true });
    return () => {
      disconnect();
      scroller.removeEventListener('scroll', requestUpdate);
    };
  }, [view, latest]);
}
