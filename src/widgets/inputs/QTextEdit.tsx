import type { ReactNode } from 'react';
import type { Enum } from '../../core/enumeration';
import { measuring } from '../base/measuring';
import { useWidget, type Widget } from '../base/useWidget';
import { defineWidget, subclass } from '../base/WidgetClass';
import { ABSTRACT_SCROLL_AREA } from '../frames/scrollArea';
import { withReadOnly } from './textEdit/interaction';
import { EDITOR_CLASS, EDITOR_DEFAULTS, editorOptions } from './textEdit/textEditor';
import {
  scrollToAnchor,
  useTextEdit,
  type QTextEditHandle,
  type QTextEditProps,
} from './textEdit/useTextEdit';
import { viewOfDocument, type DocumentEditor } from './textEdit/withDocument';

/** The methods on the `ref` of a `QTextBrowser`. */
export type QTextBrowserHandle = QTextEditHandle;

/** The props of `QTextBrowser`, whose `readOnly` is true by default. */
export interface QTextBrowserProps extends QTextEditProps {
  /**
   * Follows a link to `#name` within the text, and with `openExternalLinks` one to the web.
   * @default true
   */
  openLinks?: boolean;
  /**
   * Opens links to the web and to mail in a new tab, in place of calling `onAnchorClicked`.
   * @default false
   */
  openExternalLinks?: boolean;
  /** Called with the `href` of a link that is clicked. To go to another page, change `html`. */
  onAnchorClicked?: (link: string) => void;
  /** Called with the `href` of the link under the pointer, and with '' when it leaves. */
  onHighlighted?: (link: string) => void;
}

const TEXT_EDIT = /* @__PURE__ */ (() =>
  subclass(ABSTRACT_SCROLL_AREA, 'QTextEdit', {
    ...EDITOR_CLASS,
    defaults: { ...EDITOR_DEFAULTS, defaultHtml: undefined },
  }))();

const TEXT_BROWSER = /* @__PURE__ */ subclass(TEXT_EDIT, 'QTextBrowser', {
  defaults: { readOnly: true as boolean, openLinks: true, openExternalLinks: false },
});

const HtmlEdit = /* @__PURE__ */ measuring(function HtmlEdit(given: QTextEditProps): ReactNode {
  return useTextEdit(useWidget(TEXT_EDIT, given, editorOptions(given.readOnly)));
});

const HtmlBrowser = /* @__PURE__ */ measuring(function HtmlBrowser(
  given: QTextBrowserProps,
): ReactNode {
  const widget = useWidget(TEXT_BROWSER, given, editorOptions(given.readOnly ?? true));
  const { openLinks, openExternalLinks, onAnchorClicked, onHighlighted, ...props } = widget.props;
  const editor: Widget<typeof props> = Object.assign(widget, { props });
  return useTextEdit(editor, {
    opensExternal: openLinks && openExternalLinks,
    onHovered: onHighlighted,
    onActivated(href, isOpened) {
      if (!isOpened) onAnchorClicked?.(href);
      if (openLinks && href.startsWith('#')) scrollToAnchor(widget, href.slice(1));
    },
  });
});

/** Shows rich text. With a `document`, it keeps the formats while it is edited; without one, the first edit removes them. */
export const QTextEdit = /* @__PURE__ */ defineWidget(TEXT_EDIT, function QTextEdit(
  props: QTextEditProps,
): ReactNode {
  return viewOfDocument(withReadOnly(props), TEXT_EDIT) ?? <HtmlEdit {...withReadOnly(props)} />;
} as DocumentEditor<QTextEditProps>);

/** Shows rich text with links. */
export const QTextBrowser = /* @__PURE__ */ defineWidget(TEXT_BROWSER, function QTextBrowser(
  props: QTextBrowserProps,
): ReactNode {
  return (
    viewOfDocument(withReadOnly(props), TEXT_BROWSER) ?? <HtmlBrowser {...withReadOnly(props)} />
  );
} as DocumentEditor<QTextBrowserProps>);

export declare namespace QTextEdit {
  type LineWrapMode = Enum<'LineWrapMode'>;
}
