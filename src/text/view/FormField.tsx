import { useLayoutEffect, type ReactNode, type RefObject } from 'react';
import { useIsServerRender } from '../../painting/useIsServerRender';
import { QTextCursor } from '../document/QTextCursor';
import type { QTextDocument } from '../document/QTextDocument';
import { QTextDocumentFragment } from '../document/QTextDocumentFragment';
import { NO_STYLE } from '../document/Piece';
import type { DocumentView } from './DocumentView';
import { exactText } from './transfers';

/** A longer text is not copied into the field at each key press, but handed over when the form's data is read. */
const LONGEST_MIRRORED = 20_000;
const UNSEEN = {
  position: 'absolute',
  left: 0,
  top: 0,
  width: 1,
  height: 1,
  padding: 0,
  border: 0,
  opacity: 0,
  pointerEvents: 'none',
} as const;

interface FormFieldProps {
  view: DocumentView;
  document: QTextDocument;
  isRich: boolean;
  attributes: {
    name?: string;
    id?: string;
    form?: string;
    required?: boolean;
    readOnly: boolean;
    disabled: boolean;
  };
  ref: RefObject<HTMLTextAreaElement | null>;
}

/** Puts back the text and formats of `first`, as a step that can be undone. */
function restore(document: QTextDocument, first: QTextDocumentFragment): void {
  const { blocks, editing } = document;
  if (blocks.text.eq(first.piece.text) && document.toHtml() === first.toHtml()) return;
  const cursor = new QTextCursor(document);
  cursor.select(QTextCursor.Document);
  editing.group(() => {
    cursor.insertFragment(first);
    editing.make(blocks.restyling(0, 0, () => first.piece.styles?.[0] ?? NO_STYLE));
  });
}

/** The native control through which a form and a `<label>` reach the editor. It passes the focus on to the text. */
export function FormField({ view, document, isRich, attributes, ref }: FormFieldProps): ReactNode {
  // The server's field has all of the text, so that the form works before any script does.
  const serverText = useIsServerRender() ? exactText({ document }, isRich) : undefined;
  useLayoutEffect(() => {
    const field = ref.current!;
    const first = new QTextDocumentFragment(document);
    const isLong = (): boolean => document.characterCount() > LONGEST_MIRRORED;
    const mirror = (): void => {
      // As its default too, because a reset would otherwise empty it after `restore`.
      field.value = field.defaultValue = exactText(
        { document },
        isRich,
        0,
        isLong() ? 1 : undefined,
      );
    };
    const onEvent = (event: Event): void => {
      if (event.target !== field.form) return;
      if (event.type === 'reset') {
        if (!event.defaultPrevented) restore(document, first);
        return mirror();
      }
      const { formData } = event as FormDataEvent;
      if (!isLong() || !field.name || field.matches(':disabled')) return;
      const namesakes = [...field.form!.elements].filter(
        (each) =>
          each.matches(
            'textarea:enabled,input:enabled:not([type=checkbox]:not(:checked),[type=radio]:not(:checked))',
          ) && (each as HTMLInputElement).name === field.name,
      );
      const values = formData
        .getAll(field.name)
        .with(namesakes.indexOf(field), exactText({ document }, isRich));
      values.forEach((value, at) => formData[at ? 'append' : 'set'](field.name, value));
    };
    mirror();
    const root = field.getRootNode();
    const disconnect = document.contentsChanged.connectFirst(mirror);
    root.addEventListener('formdata', onEvent, true);
    root.addEventListener('reset', onEvent);
    return () => {
      disconnect();
      root.removeEventListener('formdata', onEvent, true);
      root.removeEventListener('reset', onEvent);
    };
  }, [ref, document, isRich]);
  return (
    <textarea
      {...attributes}
      ref={ref}
      defaultValue={serverText}
      suppressHydrationWarning
      aria-hidden
      tabIndex={-1}
      style={UNSEEN}
      onFocus={() => view.editor?.focus()}
    />
  );
}
