// What the editors of many lines share.
import { useLayoutEffect, useRef } from 'react';
import { enumeration } from '../../../core/enumeration';
import { QPalette } from '../../../core/QPalette';
import type { Qt } from '../../../core/Qt';
import { Pseudo } from '../../../qss/pseudoStates';
import type { Widget, WidgetOptions } from '../../base/useWidget';
import type { ScrollBars } from '../../frames/scrollArea';
import { lendingMethods, writeValue } from '../text/lendControl';
import { editingSlots, runCommand, select, stateOf, type EditingSlots } from '../text/selection';
import { limitInteraction } from './interaction';

export const WRAP_MODES = /* @__PURE__ */ enumeration('LineWrapMode', {
  NoWrap: 0,
  WidgetWidth: 1,
});

/** The free pixels around a document. */
export const DOCUMENT_MARGIN = 4;

export const EDITOR_DEFAULTS = {
  defaultPlainText: '',
  placeholderText: '',
  readOnly: false,
  lineWrapMode: WRAP_MODES.WidgetWidth,
  tabChangesFocus: false,
  tabStopDistance: 80,
  textInteractionFlags: undefined as Qt.TextInteractionFlags | undefined,
  undoRedoEnabled: true,
};

export const EDITOR_CLASS = { enums: WRAP_MODES, foregroundRole: QPalette.Text };

export const editorOptions = (readOnly: boolean | undefined): WidgetOptions => ({
  pseudoStates: readOnly ? Pseudo.readOnly : Pseudo.editable,
});

export function textAreaOf({ controls }: Widget): HTMLTextAreaElement | null {
  const element = controls.focusRef.current;
  return element?.localName === 'textarea' ? (element as HTMLTextAreaElement) : null;
}

/** Call it while rendering. `setText` takes the whole new text. */
export function editorSlots(
  widget: Widget,
  setText: (text: string) => void,
): EditingSlots & { insertPlainText(text: string): void } {
  function insertPlainText(inserted: string): void {
    const area = textAreaOf(widget);
    if (!area || (area.matches(':focus:read-write') && runCommand(area, 'insertText', inserted)))
      return;
    const { text, start, end } = stateOf(area);
    writeValue(area, text.slice(0, start) + inserted + text.slice(end));
    select(area, start + inserted.length);
    widget.controls.update();
    setText(area.value);
  }
  const { props } = widget as Widget<typeof EDITOR_DEFAULTS>;
  limitInteraction(widget, props);
  const slots = editingSlots(() => textAreaOf(widget), insertPlainText);
  return {
    ...slots,
    undo: () => props.undoRedoEnabled && slots.undo(),
    redo: () => props.undoRedoEnabled && slots.redo(),
    ...lendingMethods(widget),
    insertPlainText,
  };
}

/** Call the result before appending: a view that shows the end then goes on showing it, as a log does. */
export function useFollowEnd({ vertical }: ScrollBars): () => void {
  const follows = useRef(false);
  useLayoutEffect(() => {
    if (follows.current) vertical.setValue(vertical.maximum());
    follows.current = false;
  });
  return () => void (follows.current ||= vertical.value() >= vertical.maximum() - 1);
}

const OWN_PROP = /^(plainText|name|inputProps|on(Text|Selection|CursorPosition)Changed)$/;

/** What is left of an editor's props for the DOM. */
export function withoutEditorProps(props: object): object {
  return Object.fromEntries(
    Object.entries(props).filter(([name]) => !(name in EDITOR_DEFAULTS || OWN_PROP.test(name))),
  );
}
