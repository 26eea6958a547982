import type { CSSProperties, KeyboardEvent, MouseEvent, ReactNode } from 'react';
import { QPalette } from '../../core/QPalette';
import type { Const } from '../../core/readOnly';
import { fontShorthand } from '../fontCss';
import type { Typeface } from '../Typeface';
import type { Block, Paragraph, Run, Table, Width } from './document';
import type { RichTextLayout } from './RichTextLayout';

/** What links do. Without it they are only coloured. */
export interface LinkBehaviour {
  /** Lets the browser open links to the web and to mail, in a new tab. */
  readonly opensExternal?: boolean;
  readonly isTabStop?: boolean;
  /** Called for a click or Enter. `isOpened` tells that the browser opens the link. */
  onActivated?(href: string, isOpened: boolean): void;
  /** Called with '' when the pointer leaves the link. */
  onHovered?(href: string): void;
}

interface Context {
  readonly layout: RichTextLayout;
  readonly palette: Const<QPalette>;
  readonly links: LinkBehaviour | undefined;
}

/** Marks the place of `<a name>`. It is not an `id`, which could clash with the page's. */
export const ANCHOR_ATTRIBUTE = 'data-anchor';

// Only such a link is ever written to the DOM. Any other goes to the application alone.
const EXTERNAL = /^(https?:\/\/|ftp:\/\/|mailto:|tel:)/i;

const fontOf = ({ font, pitch }: Typeface, lineHeight = 1): string =>
  fontShorthand(font, `${font.cssPixelSize()}px/${pitch * lineHeight}px`);

const cssWidth = (width?: Width): string | undefined =>
  width && `${width.amount}${width.isPercent ? '%' : 'px'}`;

function renderRun(
  { layout, palette }: Context,
  { text, format, image, anchor }: Run,
  key: number,
  lineHeight?: number,
): ReactNode {
  if (anchor !== undefined) return <span key={key} {...{ [ANCHOR_ATTRIBUTE]: anchor }} />;
  if (image) {
    const [width, height] = layout.imageExtent(image);
    const [url, style] = [
      layout.imageUrl(image),
      { display: 'inline-block', width, height, maxWidth: 'none', verticalAlign: 'baseline' },
    ];
    // Lazy, or React would preload it from the head of a server-rendered page.
    if (url) return <img key={key} src={url} alt={image.alt} style={style} loading="lazy" />;
    return (
      <span key={key} style={style} {...(image.alt && { role: 'img', 'aria-label': image.alt })} />
    );
  }
  const face = layout.faceOf(format);
  const { font } = face;
  const lines = [
    font.underline() && 'underline',
    font.overline() && 'overline',
    font.strikeOut() && 'line-through',
  ];
  const style: CSSProperties = {
    font: fontOf(face, lineHeight),
    color: format.color === 'link' ? palette.color(QPalette.Link).toCss() : format.color,
    background: format.background,
    textDecoration: lines.filter(Boolean).join(' ') || undefined,
    whiteSpace: format.noWrap ? 'pre' : undefined,
    // Shifted, not aligned, so that the line grows no higher.
    ...(format.script && {
      position: 'relative',
      top: format.script === 'sub' ? '0.2em' : '-0.6em',
    }),
  };
  return (
    <span key={key} style={style}>
      {text}
    </span>
  );
}

function renderLink(
  links: LinkBehaviour,
  href: string,
  key: number,
  children: ReactNode,
): ReactNode {
  const isExternal = EXTERNAL.test(href);
  const isOpened = isExternal && !!links.opensExternal;
  const activate = (event: MouseEvent | KeyboardEvent): void => {
    if (!isOpened) event.preventDefault();
    links.onActivated?.(href, isOpened);
  };
  return (
    <a
      key={key}
      {...(isExternal
        ? { href, target: '_blank', rel: 'noopener noreferrer' }
        : { role: 'link', onKeyDown: (event) => event.key === 'Enter' && activate(event) })}
      tabIndex={links.isTabStop ? 0 : -1}
      style={{ color: 'inherit', textDecoration: 'none', cursor: 'pointer', pointerEvents: 'auto' }}
      onClick={activate}
      onPointerEnter={() => links.onHovered?.(href)}
      onPointerLeave={() => links.onHovered?.('')}
    >
      {children}
    </a>
  );
}

/** Consecutive items with the same key. */
function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups: Item[][] = [];
  items.forEach((item, at) =>
    at && keyOf(item) === keyOf(items[at - 1]!) ? groups.at(-1)!.push(item) : groups.push([item]),
  );
  return groups;
}

function renderParagraph(
  context: Context,
  { runs, format, gap, marker, isRule }: Paragraph,
  key: number,
): ReactNode {
  const { layout, links, palette } = context;
  const faces = runs.map((run) => layout.faceOf(run.format));
  // The smallest font, so that the paragraph's own never makes a line higher.
  const face = faces.reduce(
    (least, each) => (each.pitch < least.pitch ? each : least),
    faces[0] ?? layout.faceOf({}),
  );
  const style: CSSProperties = {
    font: fontOf(face, format.lineHeight),
    marginTop: gap,
    marginInline: `${format.left}px ${format.right}px`,
    textAlign: format.align,
    textIndent: format.textIndent,
    background: format.background,
  };
  if (isRule) {
    const line = `linear-gradient(${palette.color(QPalette.Dark).toCss()} 0 0) 0 ${face.pitch >> 1}px/100% 1px no-repeat`;
    return (
      <div key={key} role="separator" style={{ ...style, height: face.pitch, background: line }} />
    );
  }
  const last = runs.findLast((run) => run.text || run.image);
  const role =
    marker !== undefined ? 'listitem' : format.headingLevel && last ? 'heading' : undefined;
  return (
    <div
      key={key}
      dir={format.direction}
      role={role}
      aria-level={role === 'heading' ? format.headingLevel : undefined}
      style={style}
    >
      {marker && (
        <span
          style={{
            display: 'inline-flex',
            justifyContent: 'flex-end',
            width: 0,
            whiteSpace: 'pre',
            userSelect: 'none',
          }}
        >
          {`${marker} `}
        </span>
      )}
      {groupsOf(runs, (run) => run.format.href).map((group, at) => {
        const { href } = group[0]!.format;
        const children = group.map((run, index) =>
          renderRun(context, run, index, format.lineHeight),
        );
        return href !== undefined && links ? renderLink(links, href, at, children) : children;
      })}
      {(!last || last.text.endsWith('\n')) && <br />}
    </div>
  );
}

function renderTable(
  context: Context,
  { rows, format, gap, border, spacing, padding, width }: Table,
  key: number,
): ReactNode {
  const line = (pixels: number): string => `${pixels}px solid gray`;
  const style: CSSProperties = {
    marginTop: gap,
    marginLeft: format.align === 'center' || format.align === 'right' ? 'auto' : format.left,
    marginRight: format.align === 'center' ? 'auto' : format.right,
    width: cssWidth(width),
    alignSelf: 'start',
    border: line(border),
    borderCollapse: 'separate',
    borderSpacing: spacing,
    background: format.background,
    font: 'inherit',
    color: 'inherit',
    whiteSpace: 'inherit',
  };
  return (
    <table key={key} style={style}>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map(
              (
                { blocks, isHeader, columnSpan, rowSpan, background, verticalAlign, ...cell },
                at,
              ) => {
                const Tag = isHeader ? 'th' : 'td';
                const look = {
                  padding,
                  background,
                  verticalAlign,
                  border: line(Math.min(1, border)),
                  width: cssWidth(cell.width),
                };
                return (
                  <Tag key={at} colSpan={columnSpan} rowSpan={rowSpan} style={look}>
                    {blocks.length ? renderBlocks(context, blocks) : <br />}
                  </Tag>
                );
              },
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function renderBlocks(context: Context, blocks: readonly Block[]): ReactNode {
  const isItem = (block: Block): boolean =>
    block.kind === 'paragraph' && block.marker !== undefined;
  return groupsOf(blocks, isItem).map((group, key) => {
    const children = group.map((block, at) =>
      block.kind === 'table'
        ? renderTable(context, block, at)
        : renderParagraph(context, block, at),
    );
    return isItem(group[0]!) ? (
      <div key={key} role="list">
        {children}
      </div>
    ) : (
      children
    );
  });
}

/** A document as React elements. Their parent gives the text colour, and `white-space: pre` or `pre-wrap`. */
export function renderRichText(
  layout: RichTextLayout,
  palette: Const<QPalette>,
  links?: LinkBehaviour,
): ReactNode {
  return renderBlocks({ layout, palette, links }, layout.blocks);
}
