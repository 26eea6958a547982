import type { CSSProperties, ReactNode } from 'react';
import { QColor } from '../../core/QColor';
import { DOCUMENT_MARGIN } from '../../widgets/inputs/textEdit/textEditor';
import type { QTextDocument } from '../document/QTextDocument';
import { blockCss, charCss } from '../formats/formatCss';
import { sliceRuns } from '../formats/runs';
import type { Gutter } from './documentEditProps';
import type { Decorator } from './Overlays';

/** More than fits on a screen. */
const MOST = { blocks: 200, characters: 20_000 };

function styleOf(declarations: string): CSSProperties {
  const entries = [...declarations.matchAll(/([a-z-]+):((?:"[^"]*"|[^;"])*);/g)];
  return Object.fromEntries(
    entries.map(([, name, value]) => [
      name!.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
      value,
    ]),
  );
}

interface ServerTextProps {
  document: QTextDocument;
  wraps: boolean;
  gutters: readonly Gutter[];
  placeholderText: string;
  decorator: Decorator | undefined;
  attributes: object;
}

/** The start of the text, with the document's formats, for the server and until the view is mounted. */
export function ServerText({
  document,
  wraps,
  gutters,
  placeholderText,
  decorator,
  attributes,
}: ServerTextProps): ReactNode {
  const { blocks } = document;
  const lines: ReactNode[] = [];
  let room = MOST.characters;
  for (
    let block = blocks.hidden.next(0, false);
    block < blocks.text.lines && lines.length < MOST.blocks && room > 0;
    block = blocks.hidden.next(block + 1, false)
  ) {
    const text = blocks.line(block).text.slice(0, room).replaceAll('\u2028', '\n');
    const style = blocks.styleOf(block);
    const fill = decorator?.(document.findBlockByNumber(block))?.background;
    let end = 0;
    room -= text.length;
    lines.push(
      <div
        key={block}
        style={{
          paddingInline: DOCUMENT_MARGIN,
          minHeight: '1lh',
          ...styleOf(blockCss(style.block, 'view')),
          ...(fill !== undefined && { backgroundColor: new QColor(fill).toCss() }),
        }}
      >
        {sliceRuns(style.runs, 0, text.length).map(({ length, format }, at) => (
          <span key={at} style={styleOf(charCss(format, 'view'))}>
            {text.slice(end, (end += length))}
          </span>
        ))}
      </div>,
    );
  }
  const style = {
    '--q-margin': `${DOCUMENT_MARGIN}px`,
    position: 'absolute',
    inset: 0,
    overflow: 'hidden',
    paddingBlock: DOCUMENT_MARGIN,
    // A width that is a function needs the mounted editor.
    paddingInlineStart: gutters.reduce(
      (sum, { width }) => sum + (typeof width === 'number' ? width : 0),
      0,
    ),
    whiteSpace: wraps ? 'pre-wrap' : 'pre',
    overflowWrap: 'anywhere',
    tabSize: 'var(--q-tab)',
  } as const;
  return (
    <div role="textbox" aria-multiline aria-readonly {...attributes} style={style}>
      {document.isEmpty() ? (
        <div style={{ paddingInline: DOCUMENT_MARGIN, color: 'var(--q-placeholder)' }}>
          {placeholderText}
        </div>
      ) : (
        lines
      )}
    </div>
  );
}
