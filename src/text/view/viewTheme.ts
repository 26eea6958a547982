import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { DOCUMENT_MARGIN } from '../../widgets/inputs/textEdit/textEditor';

/** Takes CodeMirror's look away. The font, the colours and the variables come from the element around it. */
export const VIEW_THEME: Extension = /* @__PURE__ */ (() =>
  EditorView.theme({
    '&': { height: '100%', '--q-margin': `${DOCUMENT_MARGIN}px` },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': {
      font: 'inherit',
      overflow: 'auto',
      scrollbarWidth: 'none',
      containerType: 'inline-size',
    },
    '.cm-scroller::-webkit-scrollbar': { display: 'none' },
    '.cm-content': {
      padding: 'var(--q-margin) 0',
      tabSize: 'var(--q-tab) !important',
      caretColor: 'currentColor !important',
      cursor: 'text',
    },
    '.cm-content.cm-lineWrapping': {
      minWidth: 0,
      whiteSpace: 'pre-wrap',
      wordBreak: 'var(--q-break)',
      overflowWrap: 'var(--q-wrap)',
    },
    '.cm-content[aria-disabled]': { userSelect: 'none', cursor: 'default' },
    '.cm-line': { padding: '0 var(--q-margin)' },
    '.cm-widgetBuffer': { verticalAlign: 'top' },
    '.cm-placeholder': { color: 'var(--q-placeholder)' },
    '.q-link': { cursor: 'var(--q-link-cursor)' },
    '.q-selected': { color: 'var(--q-selected)', background: 'var(--q-selection)' },
    '.q-match': { background: 'color-mix(in srgb, var(--q-selection) 30%, transparent)' },
    // After the text in the DOM, so that Tab goes from the text to the buttons.
    '.q-gutters': {
      order: -1,
      position: 'sticky',
      insetInlineStart: 0,
      zIndex: 1,
      flex: 'none',
      alignSelf: 'flex-start',
      width: 'var(--q-gutters, 0px)',
      minHeight: '100%',
      overflow: 'clip',
      background: 'var(--q-base)',
      userSelect: 'none',
      cursor: 'default',
    },
    '.q-node': {
      display: 'grid',
      gridTemplateColumns: 'minmax(0, 1fr)',
      position: 'sticky',
      insetInlineStart: 'var(--q-gutters, 0px)',
      width: 'calc(100cqw - var(--q-gutters, 0px))',
      whiteSpace: 'normal',
      cursor: 'auto',
    },
    '.q-node.q-covering': {
      zIndex: 2,
      insetInlineStart: 0,
      marginInlineStart: 'calc(-1 * var(--q-gutters, 0px))',
      width: '100cqw',
    },
    '.q-note': {
      marginInlineStart: '2ch',
      opacity: 0.7,
      fontStyle: 'italic',
      userSelect: 'none',
    },
    '.q-node:empty': { minHeight: 'var(--q-empty, var(--q-pitch))' },
    '@media (forced-colors: active)': {
      '.q-selected': { color: 'HighlightText', background: 'Highlight' },
      '.cm-scroller:has(> .cm-content:focus)': { outline: '1px solid', outlineOffset: '-2px' },
    },
  }))();

/** CodeMirror measures every line again when its theme changes, so a view swaps these to make it do so. */
export const EMPTY_THEMES: readonly Extension[] = /* @__PURE__ */ (() => [
  EditorView.theme({}),
  EditorView.theme({}),
])();
