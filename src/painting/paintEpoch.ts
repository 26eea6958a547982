import { useSyncExternalStore } from 'react';
import { isSvgUrl, setImageSizeSource } from '../core/QPixmap';
import { QSize } from '../core/QSize';
import { repairSvg } from './repairSvg';

/** Maps the URL of a pixmap or a style sheet, such as `:/open.png`, to one the browser can load. */
export type UrlResolver = (url: string) => string | null | undefined;

interface KnownImage {
  /** Its own, or that of a repaired copy. */
  url: string;
  size?: QSize;
}

const SERVER_EPOCH = -1;
const IMAGE_LIMIT = 4096;

/** What measurements depend on, besides their arguments. */
export const environment: {
  /** True on the server and while hydrating, when both sides must compute the same numbers. */
  matchesServer: boolean;
  /** Grows when the page's fonts change. */
  fontVersion: number;
  resolveUrl?: UrlResolver;
} = { matchesServer: false, fontVersion: 0 };

const listeners = new Set<() => void>();
const images = new Map<string, KnownImage>();
let epoch = 0;
let isScheduled = false;
let fontCount: number | undefined;

function advanceEpoch(): void {
  isScheduled = false;
  epoch++;
  for (const listener of [...listeners]) listener();
}

/** Images tend to arrive together, and each epoch repaints every widget. */
function scheduleEpoch(): void {
  if (!isScheduled) requestAnimationFrame(advanceEpoch);
  isScheduled = true;
}

function fontsChanged(): void {
  environment.fontVersion++;
  scheduleEpoch();
}

/** Notices web fonts. One that was loaded before it was added to the page sends no event. */
export function watchFonts(): void {
  const fonts = globalThis.document?.fonts;
  if (!fonts || fonts.size === fontCount) return;
  if (fontCount === undefined) fonts.addEventListener('loadingdone', fontsChanged);
  else fontsChanged();
  fontCount = fonts.size;
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

const clientEpoch = (): number => epoch;
const serverEpoch = (): number => SERVER_EPOCH;

/**
 * Call it before measuring or painting in a render. The number is negative on the server and while
 * hydrating, and changes whenever text or images may measure differently.
 */
export function usePaintEpoch(resolveUrl?: UrlResolver): number {
  const current = useSyncExternalStore(subscribe, clientEpoch, serverEpoch);
  environment.matchesServer = current === SERVER_EPOCH;
  environment.resolveUrl = resolveUrl;
  setImageSizeSource(pixmapSize);
  watchFonts();
  return current;
}

function resolved(url: string): string {
  const { resolveUrl } = environment;
  const result = resolveUrl && !url.startsWith('data:') ? resolveUrl(url) : url;
  return !result || result.startsWith(':') ? '' : result;
}

/** The URL to load for a pixmap; empty if the application has none for it. */
export const browserUrl = (url: string): string => loadableUrl(resolved(url));

/** A browser URL as it is or, once an SVG there has failed to load, that of a repaired copy. */
export const loadableUrl = (url: string): string => (isSvgUrl(url) && imageAt(url)?.url) || url;

export const pixmapSize = (url: string): QSize | undefined => imageSize(resolved(url));

/** The natural size of the image at a browser URL. Starts loading it; the epoch changes on arrival. */
export function imageSize(url: string): QSize | undefined {
  const size = imageAt(url)?.size;
  return size && new QSize(size);
}

function imageAt(url: string): KnownImage | undefined {
  if (!url || environment.matchesServer || typeof Image === 'undefined') return undefined;
  if (!images.has(url)) {
    if (images.size >= IMAGE_LIMIT) images.delete(images.keys().next().value!);
    images.set(url, load(url));
  }
  return images.get(url);
}

function load(url: string): KnownImage {
  const known: KnownImage = { url };
  const image = new Image();
  const remember = (): unknown => (known.size = new QSize(image.naturalWidth, image.naturalHeight));
  image.src = url;
  if (image.complete && image.naturalWidth) remember();
  else {
    image.onload = () => {
      remember();
      scheduleEpoch();
    };
  }
  image.onerror = async () => {
    image.onerror = null;
    if (!isSvgUrl(url)) return;
    const text = await fetch(url)
      .then((response) => (response.ok ? response.text() : ''))
      .catch(() => '');
    const repaired = repairSvg(text);
    if (repaired) image.src = known.url = repaired;
  };
  return known;
}
