import {
  use,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { QMargins } from '../../core/QMargins';
import { CspNonceContext } from '../../painting/useCssRules';
import { useWidgetHandle } from '../../widgets/base/handle';
import { useLatest } from '../../widgets/base/hooks';
import { measuring } from '../../widgets/base/measuring';
import { mergeProps } from '../../widgets/base/mergeProps';
import { useWidget } from '../../widgets/base/useWidget';
import type { WidgetClass } from '../../widgets/base/WidgetClass';
import { useScrollBars, type ABSTRACT_SCROLL_AREA } from '../../widgets/frames/scrollArea';
import { ScrollAreaRoot } from '../../widgets/frames/ScrollAreaRoot';
import { useNativeScrolling } from '../../widgets/frames/useNativeScrolling';
import { useScrollArea } from '../../widgets/frames/useScrollArea';
import { classNames, controlLook, paletteInState } from '../../widgets/display/controlLook';
import { splitControlProps, UNLABELLED_ROOT } from '../../widgets/inputs/text/controlProps';
import { limitInteraction } from '../../widgets/inputs/textEdit/interaction';
import {
  editorOptions,
  withoutEditorProps,
  WRAP_MODES,
  type EDITOR_DEFAULTS,
} from '../../widgets/inputs/textEdit/textEditor';
import { QTextOption } from '../../painting/QTextOption';
import type { QTextBlock } from '../document/QTextBlock';
import type { DocumentEditHandle, DocumentEditProps } from './documentEditProps';
import { createEditParts, type EditOptions } from './editParts';
import { FindBar } from './FindBar';
import { FormField } from './FormField';
import { BlockNodes, Gutters } from './Insets';
import { ServerText } from './ServerText';
import { useEditSignals } from './useEditSignals';
import { useLabel } from './useLabel';
import { extensionOf, isDarkPalette, variablesOf, type ViewSettings } from './viewSettings';

type EditorClass = WidgetClass<
  typeof ABSTRACT_SCROLL_AREA.defaults & Omit<typeof EDITOR_DEFAULTS, 'defaultPlainText'>
>;

const NONE: readonly never[] = [];
const TEXT_PROPS = ['plainText', 'defaultPlainText', 'html', 'defaultHtml'];
const DOCUMENT_PROP =
  /^(document|maximumBlockCount|wordWrapMode|acceptRichText|extraSelections|decorateBlock|gutters|blockNodes|findBar(Labels)?|createMimeDataFromSelection|insertFromMimeData|open(External)?Links|on(AnchorClicked|Highlighted|UpdateRequest|(Undo|Redo|Copy)Available|(Html|BlockCount|Modification|CurrentCharFormat)Changed))$/;

const only = (props: object, isKept: (name: string) => boolean): Record<string, unknown> =>
  Object.fromEntries(Object.entries(props).filter(([name]) => isKept(name)));
const isForWrapper = (name: string): boolean => /^(on[A-Z]|style$)/.test(name);

/** The `view` of every document. */
export function renderDocumentEdit(props: DocumentEditProps, widgetClass: object): ReactNode {
  const clash = TEXT_PROPS.find(
    (name) => (props as unknown as Record<string, unknown>)[name] !== undefined,
  );
  if (clash)
    throw new TypeError(
      `An editor cannot have both \`document\` and \`${clash}\`. Put the text into the document.`,
    );
  return <DocumentEdit given={props} widgetClass={widgetClass as EditorClass} />;
}

/** A `QPlainTextEdit`, `QTextEdit` or `QTextBrowser` that has a document. */
const DocumentEdit = /* @__PURE__ */ measuring(function DocumentEdit({
  given,
  widgetClass,
}: {
  given: DocumentEditProps;
  widgetClass: EditorClass;
}): ReactNode {
  const widget = useWidget(
    widgetClass,
    given,
    editorOptions(given.readOnly ?? widgetClass.defaults.readOnly),
  );
  const { document } = given;
  const {
    gutters = NONE,
    blockNodes = NONE,
    extraSelections,
    decorateBlock,
    maximumBlockCount = 0,
    findBar = true,
  } = widget.props;
  const {
    wordWrapMode = QTextOption.WrapAtWordBoundaryOrAnywhere,
    readOnly,
    placeholderText,
  } = widget.props;
  const { undoRedoEnabled } = given;
  limitInteraction(widget, { textInteractionFlags: widget.props.textInteractionFlags });
  if (undoRedoEnabled !== undefined)
    widget.effect(`undo ${undoRedoEnabled}`, document, () =>
      document.setUndoRedoEnabled(undoRedoEnabled),
    );
  const isRich = widget.inherits('QTextEdit');
  const palette = paletteInState(widget);
  const latest = useLatest<EditOptions>({
    acceptRichText: isRich,
    ...widget.props,
    isRich,
    findBar,
    gutters,
    palette,
  });
  const [parts] = useState(() =>
    createEditParts(document, latest, (): DocumentEditHandle => lazy.handle),
  );
  const { view, finder, painter, keys } = parts;

  const bars = useScrollBars();
  const isFinding = useSyncExternalStore(
    finder.subscribe,
    () => finder.state.isOpen,
    () => false,
  );
  const [findBarHeight, setFindBarHeight] = useState(0);
  const [area, props] = useScrollArea(
    widget,
    bars,
    new QMargins(0, isFinding ? findBarHeight : 0, 0, 0),
  );
  const [rootProps, controlProps] = splitControlProps(
    widget,
    only(withoutEditorProps(props), (name) => !DOCUMENT_PROP.test(name)),
  );
  const { id, form, required, ...inputProps } = props.inputProps ?? {};
  const { autoFocus, ...attributes } = mergeProps(controlProps, inputProps);
  const scroller = useRef<HTMLElement>(null);
  const field = useRef<HTMLTextAreaElement>(null);
  const label = useLabel(field, scroller);
  const { isServerRender } = widget;
  const nonce = use(CspNonceContext);
  const wraps =
    props.lineWrapMode !== WRAP_MODES.NoWrap &&
    wordWrapMode !== QTextOption.NoWrap &&
    wordWrapMode !== QTextOption.ManualWrap;
  const settings: ViewSettings = {
    ...{ readOnly, wraps, placeholderText, nonce },
    isEnabled: widget.isEnabled(),
    isDark: isDarkPalette(palette),
    attributes: mergeProps(
      label,
      required && { 'aria-required': true },
      only(attributes, (name) => !isForWrapper(name)),
    ),
  };

  // In this order: the view is mounted with its document and settings, and takes what has changed in one go.
  useLayoutEffect(() => view.setDocument(document), [view, document]);
  useLayoutEffect(() => {
    if (!maximumBlockCount) return undefined;
    document.setMaximumBlockCount(maximumBlockCount);
    return () => void (document.editing.maximumBlockCount = 0);
  }, [document, maximumBlockCount]);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the key stands for the settings
  useLayoutEffect(() => view.configure(extensionOf(settings)), [view, JSON.stringify(settings)]);
  useLayoutEffect(() => {
    if (view.blockLayout.setNodes(blockNodes)) view.relayout();
  }, [view, document, blockNodes]);
  useLayoutEffect(() => {
    if (!extraSelections) return undefined;
    parts.methods.setExtraSelections(extraSelections);
    return () => parts.methods.setExtraSelections(NONE);
  }, [parts, document, extraSelections]);
  const decorator = decorateBlock && ((block: QTextBlock) => decorateBlock(block, palette));
  const paletteKey = palette.cacheKey();
  useLayoutEffect(() => {
    view.overlays.decorator = decorator;
    view.redraw();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- these are what the decorator is made of
  }, [view, decorateBlock, paletteKey]);
  const host = useRef<HTMLDivElement>(null);
  const [mounted, setMounted] = useState<{ isInLabel: boolean }>();
  const { focusRef } = widget.controls;
  useLayoutEffect(() => {
    const editor = parts.mount(host.current!);
    scroller.current = editor.scrollDOM;
    focusRef.current = editor.contentDOM;
    setMounted({ isInLabel: !!host.current!.closest('label') });
    if (autoFocus) editor.focus();
    return parts.unmount;
    // eslint-disable-next-line react-hooks/exhaustive-deps -- as in React, `autoFocus` counts only at first
  }, [parts, focusRef]);

  // Before anything below can send a signal, whose handler would find the `ref` empty.
  const currentBar = (name: keyof typeof bars) => () => {
    if (view.geometry.paintedTop === undefined && view.geometry.measured()) readBars();
    return bars[name];
  };
  const lazy = useWidgetHandle(widget, {
    ...area.methods,
    ...parts.methods,
    horizontalScrollBar: currentBar('horizontal'),
    verticalScrollBar: currentBar('vertical'),
    showFindBar: () => finder.open(),
    setFocus: () => view.flush()?.focus(),
    style: () => painter.styleOver(widget.style()),
  });

  useEditSignals(view, document, latest);
  const { font } = widget.environment;
  const pitch = widget.fontMetrics().lineSpacing();
  // The advance changes when a web font arrives.
  const metrics = [
    font.key(),
    pitch,
    widget.fontMetrics().horizontalAdvance('x'.repeat(20)),
    wordWrapMode,
    props.tabStopDistance,
  ].join();
  useLayoutEffect(() => view.remeasure(), [view, metrics]);
  useLayoutEffect(() => {
    view.flush();
    painter.request();
  });
  const readBars = useNativeScrolling(bars, scroller, pitch);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target === focusRef.current && keys.press(event.nativeEvent)) event.preventDefault();
  }

  const look = controlLook(font, palette);
  const variables = variablesOf({
    palette,
    tabStopDistance: props.tabStopDistance,
    wordWrapMode,
    pitch,
    followsLinks: readOnly,
  });
  const wrapper = mergeProps(
    { className: classNames(look), style: { position: 'relative', ...variables } },
    only(attributes, isForWrapper),
  );
  return (
    <ScrollAreaRoot
      widget={widget}
      area={area}
      rest={rootProps}
      dom={{ ...UNLABELLED_ROOT, onKeyDown }}
      css={look}
      top={
        isFinding && (
          <FindBar finder={finder} labels={props.findBarLabels} onMeasured={setFindBarHeight} />
        )
      }
    >
      <div {...wrapper}>
        {(props.name || id || required || mounted?.isInLabel) && (
          <FormField
            {...{ view, document, isRich }}
            attributes={{
              name: props.name,
              id,
              form,
              required,
              readOnly,
              disabled: !widget.isEnabled(),
            }}
            ref={field}
          />
        )}
        {isServerRender && !mounted && (
          <ServerText
            {...{ document, wraps, gutters, placeholderText, decorator }}
            attributes={settings.attributes}
          />
        )}
        <div ref={host} style={{ position: 'absolute', inset: 0 }} />
        {mounted && <Gutters view={view} painter={painter} />}
        {mounted && <BlockNodes view={view} nodes={blockNodes} />}
      </div>
    </ScrollAreaRoot>
  );
});
