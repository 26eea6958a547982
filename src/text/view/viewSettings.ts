// What an editor's props and look mean to CodeMirror.
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, placeholder } from '@codemirror/view';
import type { CSSProperties } from 'react';
import { QPalette } from '../../core/QPalette';
import type { Const } from '../../core/readOnly';
import { QTextOption } from '../../painting/QTextOption';

export interface ViewSettings {
  readonly readOnly: boolean;
  readonly isEnabled: boolean;
  readonly wraps: boolean;
  readonly isDark: boolean;
  readonly placeholderText: string;
  readonly nonce: string | undefined;
  /** React's props for the element that takes the focus. */
  readonly attributes: Readonly<Record<string, unknown>>;
}

export function extensionOf({
  readOnly,
  isEnabled,
  wraps,
  isDark,
  placeholderText,
  nonce,
  attributes,
}: ViewSettings): Extension {
  const given = Object.entries(attributes)
    .filter(([, value]) => value != null)
    .map(([name, value]) => [name === 'className' ? 'class' : name.toLowerCase(), `${value}`]);
  const content: Record<string, string> = {
    // A read-only text stays editable to the browser, for its caret; but it needs no keyboard on the screen.
    ...(readOnly && { inputmode: 'none' }),
    ...Object.fromEntries(given),
  };
  if (!isEnabled) {
    content['aria-disabled'] = 'true';
    delete content.tabindex;
  }
  return [
    EditorState.readOnly.of(readOnly || !isEnabled),
    EditorView.editable.of(isEnabled),
    EditorView.darkTheme.of(isDark),
    EditorView.contentAttributes.of(content),
    wraps ? EditorView.lineWrapping : [],
    placeholderText ? placeholder(placeholderText) : [],
    nonce ? EditorView.cspNonce.of(nonce) : [],
  ];
}

/** Judged by the text, since a sheet's background can be an image or transparent. */
export const isDarkPalette = (palette: Const<QPalette>): boolean =>
  palette.color(QPalette.Active, QPalette.Text).lightness() > 128;

interface Look {
  readonly palette: Const<QPalette>;
  readonly tabStopDistance: number;
  readonly wordWrapMode: QTextOption.WrapMode;
  readonly pitch: number;
  readonly followsLinks: boolean;
}

/** The variables that `VIEW_THEME` and the formats use. */
export function variablesOf({
  palette,
  tabStopDistance,
  wordWrapMode,
  pitch,
  followsLinks,
}: Look): CSSProperties {
  return {
    '--q-tab': `${tabStopDistance}px`,
    '--q-pitch': `${pitch}px`,
    '--q-base': palette.color(QPalette.Base).toCss(),
    '--q-link': palette.color(QPalette.Link).toCss(),
    '--q-link-cursor': followsLinks ? 'pointer' : 'text',
    '--q-break': wordWrapMode === QTextOption.WrapAnywhere ? 'break-all' : 'normal',
    '--q-wrap': wordWrapMode === QTextOption.WordWrap ? 'normal' : 'anywhere',
  } as CSSProperties;
}
