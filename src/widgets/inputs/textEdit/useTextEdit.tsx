import { useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { plainTextOf } from '../../../painting/richText/document';
import { mightBeRichText } from '../../../painting/richText/elements';
import { parseRichText } from '../../../painting/richText/parseRichText';
import { ANCHOR_ATTRIBUTE, type LinkBehaviour } from '../../../painting/richText/renderRichText';
import { useWidgetHandle } from '../../base/handle';
import { useControlled } from '../../base/hooks';
import { mergeProps } from '../../base/mergeProps';
import { onFormReset } from '../../base/onFormReset';
import type { Widget } from '../../base/useWidget';
import type { FrameProps } from '../../frames/frame';
import { useScrollBars, type QAbstractScrollAreaProps } from '../../frames/scrollArea';
import { ScrollAreaRoot } from '../../frames/ScrollAreaRoot';
import { useScrollArea } from '../../frames/useScrollArea';
import { classNames, controlLook, paletteInState } from '../../display/controlLook';
import { splitControlProps, UNLABELLED_ROOT } from '../text/controlProps';
import { useRichTextLayout } from '../../display/useRichTextLayout';
import { RichTextViewport } from './RichTextViewport';
import { TextAreaViewport } from './TextAreaViewport';
import {
  editorSlots,
  textAreaOf,
  useFollowEnd,
  withoutEditorProps,
  WRAP_MODES,
  type EDITOR_DEFAULTS,
} from './textEditor';
import type { TextEditorHandle, TextEditorProps } from './textEditProps';

/** The methods on the `ref` of a `QTextEdit` or a `QTextBrowser`. */
export interface QTextEditHandle extends TextEditorHandle {
  /** The HTML as it was given, not filtered; for plain text, one paragraph that holds it. */
  toHtml(): string;
  setHtml(html: string): void;
  /** Sets rich text if `text` begins like HTML, and else plain text. */
  setText(text: string): void;
  /** Adds a paragraph of plain or rich text at the end. If the end was showing, it still is. */
  append(text: string): void;
  /** Scrolls to `<a name>`. */
  scrollToAnchor(name: string): void;
}

/** The props of `QTextEdit`. */
export interface QTextEditProps extends TextEditorProps<QTextEditHandle> {
  /** The text in Qt's subset of HTML; controlled. */
  html?: string;
  /** The first text, in Qt's subset of HTML. */
  defaultHtml?: string;
  /** Called with the HTML when the text changes. After an edit it has no formatting. Not in Qt. */
  onHtmlChanged?: (html: string) => void;
}

type AreaProps = Required<
  FrameProps & Omit<QAbstractScrollAreaProps, 'cornerWidget' | 'viewportMargins'>
>;
type Props = Omit<QTextEditProps, 'ref'> & typeof EDITOR_DEFAULTS & AreaProps;

const [PLAIN_START, PLAIN_END] = ['<div style="white-space:pre-wrap">', '</div>'];

const htmlOf = (text: string): string =>
  PLAIN_START + text.replaceAll('&', '&amp;').replaceAll('<', '&lt;') + PLAIN_END;

/** The text that `htmlOf` was given, if that made `html`. */
function unwrapped(html: string): string | undefined {
  const inside = html.slice(PLAIN_START.length, -PLAIN_END.length);
  const text = inside.replaceAll('&lt;', '<').replaceAll('&amp;', '&');
  return !html || htmlOf(text) === html ? text : undefined;
}

const plainOf = (html: string): string => unwrapped(html) ?? plainTextOf(parseRichText(html));

export function scrollToAnchor({ controls }: Widget, name: string): void {
  const view = controls.focusRef.current;
  const anchor = [...(view?.querySelectorAll(`[${ANCHOR_ATTRIBUTE}]`) ?? [])].find(
    (each) => each.getAttribute(ANCHOR_ATTRIBUTE) === name,
  );
  if (view && anchor)
    view.scrollTop += anchor.getBoundingClientRect().top - view.getBoundingClientRect().top;
}

/** The body of `QTextEdit` and `QTextBrowser`. */
export function useTextEdit(widget: Widget<Props>, links?: LinkBehaviour): ReactNode {
  const bars = useScrollBars();
  const [area, { html: givenHtml, defaultHtml, onHtmlChanged, ...props }] = useScrollArea(
    widget,
    bars,
  );
  const { plainText, readOnly } = props;
  const first = defaultHtml ?? htmlOf(props.defaultPlainText);
  const [html, setHtml, read] = useControlled(
    givenHtml ?? (plainText === undefined ? undefined : htmlOf(plainText)),
    first,
    (next) => {
      onHtmlChanged?.(next);
      props.onTextChanged?.(plainOf(next));
    },
  );
  const plain = useMemo(() => unwrapped(html), [html]);
  const layout = useRichTextLayout(widget, plain === undefined ? html : '', true);
  const text = useMemo(() => plain ?? plainTextOf(layout.blocks), [plain, layout]);

  // Formatted text is edited as plain text, for as long as it has the focus.
  const [isEditing, setEditing] = useState(false);
  const isFormatted = plain === undefined && (readOnly || !isEditing);
  useLayoutEffect(() => {
    if (isEditing) widget.controls.focusRef.current?.focus();
  }, [isEditing, isFormatted, widget.controls]);

  const setPlainText = (next: string): void => setHtml(htmlOf(next));
  const followEnd = useFollowEnd(bars);
  const slots = editorSlots(widget, setPlainText);
  onFormReset(widget, () => setHtml(first));
  useWidgetHandle(widget, {
    ...area.methods,
    ...slots,
    toPlainText: () => plainOf(read()),
    toHtml: read,
    setHtml,
    setPlainText,
    setText: (next: string) => (mightBeRichText(next) ? setHtml(next) : setPlainText(next)),
    clear: () => setPlainText(''),
    scrollToAnchor: (name: string) => scrollToAnchor(widget, name),
    append(more: string) {
      const [before, isRich] = [unwrapped(read()), mightBeRichText(more)];
      followEnd();
      if (before !== undefined && !isRich) setPlainText(before ? `${before}\n${more}` : more);
      else setHtml((before === '' ? '' : read()) + (isRich ? `<div>${more}</div>` : htmlOf(more)));
    },
    insertPlainText(more: string) {
      if (textAreaOf(widget)) slots.insertPlainText(more);
      else setHtml(read() + htmlOf(more));
    },
    selectAll() {
      const view = widget.controls.focusRef.current;
      if (textAreaOf(widget)) slots.selectAll();
      else view?.ownerDocument.getSelection()?.selectAllChildren(view);
    },
    copy() {
      if (textAreaOf(widget)) slots.copy();
      else widget.controls.focusRef.current?.ownerDocument.execCommand('copy');
    },
  });

  const palette = paletteInState(widget);
  const look = controlLook(widget.environment.font, palette);
  const [rootProps, controlProps] = splitControlProps(widget, withoutEditorProps(props));
  const attributes = mergeProps(
    { className: classNames(look) },
    !readOnly &&
      (isFormatted
        ? { role: 'textbox', 'aria-multiline': true }
        : { onBlur: () => setEditing(false) }),
    !readOnly && widget.isEnabled() && { onFocus: () => setEditing(true) },
    controlProps,
  );
  return (
    <ScrollAreaRoot
      widget={widget}
      area={area}
      rest={rootProps}
      dom={{ ...UNLABELLED_ROOT }}
      css={look}
    >
      {isFormatted ? (
        <RichTextViewport
          {...{ widget, bars, layout, palette, attributes }}
          wraps={props.lineWrapMode !== WRAP_MODES.NoWrap}
          tabStopDistance={props.tabStopDistance}
          links={widget.isEnabled() ? links : undefined}
        />
      ) : (
        <TextAreaViewport {...{ widget, props, bars, text, attributes }} onEdited={setPlainText} />
      )}
      {isFormatted && props.name && (
        <input type="hidden" name={props.name} value={text} disabled={!widget.isEnabled()} />
      )}
    </ScrollAreaRoot>
  );
}
