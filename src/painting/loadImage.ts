import { isSvgUrl } from '../core/QPixmap';
import { QSize } from '../core/QSize';
import { spend, type Source } from './Subscription';

export interface LoadedImage extends Source {
  /** Its own, or that of a repaired copy. */
  url: string;
  size?: QSize;
  readonly element: HTMLImageElement;
  isPending: boolean;
}

const IMAGE_LIMIT = 4096;
const images = new Map<string, LoadedImage>();

/** What is known of the image at a browser URL. The first call starts loading it. */
export function imageAt(url: string): LoadedImage | undefined {
  if (typeof Image === 'undefined') return undefined;
  if (!images.has(url)) {
    if (images.size >= IMAGE_LIMIT) images.delete(images.keys().next().value!);
    images.set(url, load(url));
  }
  return images.get(url);
}

function load(url: string): LoadedImage {
  const image = new Image();
  const known: LoadedImage = { url, element: image, isPending: true };
  const remember = (): void => {
    known.size = new QSize(image.naturalWidth, image.naturalHeight);
    known.isPending = false;
  };
  image.src = url;
  if (image.complete && image.naturalWidth) remember();
  else {
    image.onload = () => {
      remember();
      spend(known);
    };
  }
  image.onerror = async () => {
    image.onerror = null;
    const repaired = isSvgUrl(url) && (await repairedUrl(url).catch(() => undefined));
    if (repaired) image.src = known.url = repaired;
    else known.isPending = false;
  };
  return known;
}

async function repairedUrl(url: string): Promise<string | undefined> {
  const response = await fetch(url);
  if (!response.ok) return undefined;
  // Few pages have such an image, so only they download the code.
  const { repairSvg } = await import('./repairSvg');
  return repairSvg(await response.text());
}
