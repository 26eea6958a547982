import { useRef, type KeyboardEvent, type ReactNode, type RefObject } from 'react';
import { measuring } from '../../base/measuring';
import { mergeProps } from '../../base/mergeProps';
import type { Widget } from '../../base/useWidget';
import { SCROLLER, type ScrollBars } from '../../frames/scrollArea';
import { useNativeScrolling } from '../../frames/useNativeScrolling';
import { useLentControl } from '../text/lendControl';
import { runCommand } from '../text/selection';
import { isComposing } from '../text/useLineInput';
import { useSelectionSignals } from '../text/useSelectionSignals';
import { DOCUMENT_MARGIN, WRAP_MODES, type EDITOR_DEFAULTS } from './textEditor';
import type { TextEditorProps } from './textEditProps';

interface TextAreaViewportProps {
  widget: Widget;
  props: Omit<TextEditorProps<never>, 'ref'> & typeof EDITOR_DEFAULTS;
  bars: ScrollBars;
  text: string;
  onEdited(text: string): void;
  /** The classes of its look, and the application's attributes. */
  attributes: object;
}

/** The `<textarea>` that fills the viewport of an editor. */
export const TextAreaViewport = /* @__PURE__ */ measuring(function TextAreaViewport({
  widget,
  props,
  bars,
  text,
  onEdited,
  attributes,
}: TextAreaViewportProps): ReactNode {
  const ref = widget.controls.focusRef as RefObject<HTMLTextAreaElement | null>;
  const isAfterEscape = useRef(false);
  useNativeScrolling(bars, ref, widget.fontMetrics().lineSpacing());
  useSelectionSignals(ref, props);

  function onKeyDown(event: KeyboardEvent): void {
    const typesTab = !props.tabChangesFocus && !props.readOnly && !isAfterEscape.current;
    const isPlainTab =
      event.key === 'Tab' && !(event.shiftKey || event.ctrlKey || event.altKey || event.metaKey);
    isAfterEscape.current = event.key === 'Escape';
    if (
      isPlainTab &&
      typesTab &&
      !isComposing(event) &&
      runCommand(ref.current, 'insertText', '\t')
    )
      event.preventDefault();
  }

  const wraps = props.lineWrapMode !== WRAP_MODES.NoWrap;
  const own = {
    name: props.name,
    value: text,
    placeholder: props.placeholderText || undefined,
    readOnly: props.readOnly,
    disabled: !widget.isEnabled(),
    spellCheck: false,
    wrap: wraps ? 'soft' : 'off',
    className: SCROLLER.className,
    style: {
      padding: DOCUMENT_MARGIN,
      tabSize: `${props.tabStopDistance}px`,
      whiteSpace: wraps ? 'pre-wrap' : 'pre',
    },
    onKeyDown,
    onChange: () => onEdited(ref.current!.value),
  };
  const all = useLentControl(widget, mergeProps(own, attributes), props.inputProps, onEdited);
  return <textarea {...all} ref={ref} />;
});
