import { useState, type ReactNode } from 'react';
import { arg, useTr, type QColor } from '../../entries/index';
import type { DiffLook } from './diffLook';
import type { Side } from './diffRows';

export type ImageUrls = Readonly<Record<'old' | 'new', string | undefined>>;

export const IMAGES_HEIGHT = 260;
const PADDING = 10;
const CAPTION_HEIGHT = 24;

const FIGURE = {
  flex: 1,
  minWidth: 0,
  margin: 0,
  display: 'flex',
  flexDirection: 'column',
  alignItems: 'center',
  justifyContent: 'center',
} as const;
// Squares show where an image is transparent.
const IMAGE = {
  boxSizing: 'border-box',
  maxWidth: '100%',
  maxHeight: IMAGES_HEIGHT - 2 * PADDING - CAPTION_HEIGHT,
  background: 'repeating-conic-gradient(#8884 0 25%, #8881 0 50%) 0 0 / 16px 16px',
} as const;

interface FigureProps {
  url: string;
  title: string;
  path: string;
  color: QColor;
}

function Figure({ url, title, path, color }: FigureProps): ReactNode {
  const tr = useTr('DiffView');
  const [size, setSize] = useState<string | null>();
  return (
    <figure style={FIGURE}>
      <figcaption style={{ lineHeight: `${CAPTION_HEIGHT}px` }}>
        {size ? `${title} · ${size}` : title}
      </figcaption>
      {size === null ? (
        tr('The image cannot be shown')
      ) : (
        <img
          src={url}
          alt={arg('%1: %2', title, path)}
          onLoad={({ currentTarget: image }) =>
            setSize(`${image.naturalWidth} × ${image.naturalHeight}`)
          }
          onError={() => setSize(null)}
          style={{ ...IMAGE, border: `2px solid ${color.toCss()}` }}
        />
      )}
    </figure>
  );
}

interface ImagePairProps {
  urls: ImageUrls;
  path: string;
  side: Side;
  look: DiffLook;
}

/** An image before and after, with its size in pixels. */
export function ImagePair({ urls, path, side, look: { colors } }: ImagePairProps): ReactNode {
  const tr = useTr('DiffView');
  const figure = (url: string | undefined, title: string, color: QColor): ReactNode =>
    url && <Figure key={title + url} {...{ url, title, path, color }} />;
  return (
    <div style={{ display: 'flex', gap: PADDING, paddingInline: PADDING, height: IMAGES_HEIGHT }}>
      {side !== 'new' && figure(urls.old, tr('Before'), colors.removedWordColor)}
      {side !== 'old' && figure(urls.new, tr('After'), colors.addedWordColor)}
    </div>
  );
}
