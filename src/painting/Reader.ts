import { currentReader, type ImageReader, type Language } from '../core/currentReader';
import { isSvgUrl } from '../core/QPixmap';
import { QSize } from '../core/QSize';
import { imageAt, type LoadedImage } from './loadImage';
import type { Subscription } from './Subscription';

/** Maps the URL of a pixmap or a style sheet, such as `:/open.png`, to one the browser can load. */
export type UrlResolver = (url: string) => string | null | undefined;

/** What measurements depend on besides their arguments, and whom to wake when they change. */
export class Reader implements ImageReader {
  constructor(
    readonly resolveUrl?: UrlResolver,
    /** On a server, and while hydrating, no image has a size and text is measured from a table. */
    readonly isServerRender = false,
    readonly subscription?: Subscription,
    readonly language?: Language,
  ) {}

  pixmapSize(url: string): QSize | undefined {
    return imageSize(this.resolve(url));
  }

  /** The browser URL for a pixmap's; empty if the application has none for it. */
  resolve(url: string): string {
    const { resolveUrl } = this;
    const result = resolveUrl && !url.startsWith('data:') ? resolveUrl(url) : url;
    return !result || result.startsWith(':') ? '' : result;
  }
}

/** For work that belongs to no application. */
export const PLAIN_READER = /* @__PURE__ */ new Reader();

export const reader = (): Reader => (currentReader() as Reader | undefined) ?? PLAIN_READER;

/** Starts loading an image, and has the reader woken when it arrives. */
function awaitImage(url: string): LoadedImage | undefined {
  const { isServerRender, subscription } = reader();
  const image = url && !isServerRender ? imageAt(url) : undefined;
  if (image?.isPending) subscription?.note(image);
  return image;
}

/** The natural size of the image at a browser URL, once it has loaded. */
export function imageSize(url: string): QSize | undefined {
  const size = awaitImage(url)?.size;
  return size && new QSize(size);
}

/** A browser URL as it is or, once an SVG there has failed to load, that of a repaired copy. */
export const loadableUrl = (url: string): string => (isSvgUrl(url) && awaitImage(url)?.url) || url;

/** The URL to load for a pixmap; empty if the application has none for it. */
export const browserUrl = (url: string): string => loadableUrl(reader().resolve(url));
