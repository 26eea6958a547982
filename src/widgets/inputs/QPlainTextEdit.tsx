import type { ReactNode } from 'react';
import type { Enum } from '../../core/enumeration';
import { useWidgetHandle } from '../base/handle';
import { useControlled } from '../base/hooks';
import { measuring } from '../base/measuring';
import { mergeProps } from '../base/mergeProps';
import { onFormReset } from '../base/onFormReset';
import { useWidget } from '../base/useWidget';
import { defineWidget, subclass } from '../base/WidgetClass';
import { ABSTRACT_SCROLL_AREA, useScrollBars } from '../frames/scrollArea';
import { ScrollAreaRoot } from '../frames/ScrollAreaRoot';
import { useScrollArea } from '../frames/useScrollArea';
import { classNames, controlLook, paletteInState } from '../display/controlLook';
import { splitControlProps, UNLABELLED_ROOT } from './text/controlProps';
import { withReadOnly } from './textEdit/interaction';
import { TextAreaViewport } from './textEdit/TextAreaViewport';
import {
  EDITOR_CLASS,
  EDITOR_DEFAULTS,
  editorOptions,
  editorSlots,
  useFollowEnd,
  withoutEditorProps,
} from './textEdit/textEditor';
import type { TextEditorHandle, TextEditorProps } from './textEdit/textEditProps';
import { viewOfDocument, type DocumentEditor } from './textEdit/withDocument';

/** The methods on the `ref` of a `QPlainTextEdit`. */
export interface QPlainTextEditHandle extends TextEditorHandle {
  /** Adds a line at the end. If the end was showing, it still is. */
  appendPlainText(text: string): void;
  /** The number of lines, not counting those that wrapping makes. */
  blockCount(): number;
}

/** The props of `QPlainTextEdit`. */
export interface QPlainTextEditProps extends TextEditorProps<QPlainTextEditHandle> {
  /**
   * The most lines that are kept; earlier ones are dropped. 0 is no limit.
   * @default 0
   */
  maximumBlockCount?: number;
}

const PLAIN_TEXT_EDIT = /* @__PURE__ */ (() =>
  subclass(ABSTRACT_SCROLL_AREA, 'QPlainTextEdit', {
    ...EDITOR_CLASS,
    defaults: { ...EDITOR_DEFAULTS, maximumBlockCount: 0 },
  }))();

const TextAreaEdit = /* @__PURE__ */ measuring(function TextAreaEdit(
  given: QPlainTextEditProps,
): ReactNode {
  const widget = useWidget(PLAIN_TEXT_EDIT, given, editorOptions(given.readOnly));
  const bars = useScrollBars();
  const [area, { maximumBlockCount, ...props }] = useScrollArea(widget, bars);
  const [text, store, read] = useControlled(
    props.plainText,
    props.defaultPlainText,
    props.onTextChanged,
  );
  const kept = (all: string): string =>
    maximumBlockCount > 0 ? all.split('\n').slice(-maximumBlockCount).join('\n') : all;
  const setText = (next: string): void => store(kept(next));
  const followEnd = useFollowEnd(bars);
  onFormReset(widget, () => setText(props.defaultPlainText));
  useWidgetHandle(widget, {
    ...area.methods,
    ...editorSlots(widget, setText),
    toPlainText: () => kept(read()),
    setPlainText: setText,
    clear: () => setText(''),
    blockCount: () => kept(read()).split('\n').length,
    appendPlainText(line: string) {
      followEnd();
      setText(read() ? `${read()}\n${line}` : line);
    },
  });

  const look = controlLook(widget.environment.font, paletteInState(widget));
  const [rootProps, controlProps] = splitControlProps(widget, withoutEditorProps(props));
  const attributes = mergeProps({ className: classNames(look) }, controlProps);
  return (
    <ScrollAreaRoot
      widget={widget}
      area={area}
      rest={rootProps}
      dom={{ ...UNLABELLED_ROOT }}
      css={look}
    >
      <TextAreaViewport
        widget={widget}
        props={props}
        bars={bars}
        text={kept(text)}
        onEdited={setText}
        attributes={attributes}
      />
    </ScrollAreaRoot>
  );
});

/** An editor for many lines of plain text: on a native `<textarea>`, or of a `document`. */
export const QPlainTextEdit = /* @__PURE__ */ defineWidget(PLAIN_TEXT_EDIT, function QPlainTextEdit(
  props: QPlainTextEditProps,
): ReactNode {
  return (
    viewOfDocument(withReadOnly(props), PLAIN_TEXT_EDIT) ?? (
      <TextAreaEdit {...withReadOnly(props)} />
    )
  );
} as DocumentEditor<QPlainTextEditProps>);

export declare namespace QPlainTextEdit {
  type LineWrapMode = Enum<'LineWrapMode'>;
}
