import type { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';
import { reader } from '../Reader';
import { createContext, readPixels } from './canvas';
import type { Pixels } from './Pixels';

/** A URL, which goes through the application's `resolveUrl`, or the contents of a file. */
export type ImageSource = string | Blob | BufferSource;

/** How each format that browsers read begins, and its media type. */
export const IMAGE_FORMATS: Readonly<Record<string, readonly [start: RegExp, type: string]>> = {
  avif: [/^.{4}ftypavi/s, 'image/avif'],
  bmp: [/^BM/, 'image/bmp'],
  gif: [/^GIF8/, 'image/gif'],
  ico: [/^\0\0.\0/, 'image/vnd.microsoft.icon'],
  jpeg: [/^\xff\xd8/, 'image/jpeg'],
  png: [/^\x89PNG/, 'image/png'],
  svg: [/^(\xef\xbb\xbf)?\s*<(svg|\?xml|!)/, 'image/svg+xml'],
  webp: [/^RIFF.{4}WEBP/s, 'image/webp'],
};

export interface Decoded {
  /** Empty if it is none of `IMAGE_FORMATS`, and undefined if there is no such file. */
  readonly format?: string;
  /** Undefined if the browser cannot read it. */
  readonly element?: HTMLImageElement;
}

async function contentsOf(source: ImageSource): Promise<Blob | undefined> {
  if (typeof source !== 'string') return new Blob([source]);
  const url = reader().resolve(source);
  const response = url ? await fetch(url).catch(() => undefined) : undefined;
  return response?.ok ? response.blob() : undefined;
}

export async function decodeImage(source: ImageSource): Promise<Decoded> {
  if (typeof Image === 'undefined') throw new Error('Only a browser can decode an image file.');
  const contents = await contentsOf(source);
  if (!contents) return {};
  const start = String.fromCharCode(...new Uint8Array(await contents.slice(0, 256).arrayBuffer()));
  const [format, [, type] = []] = Object.entries(IMAGE_FORMATS).find(([, [pattern]]) =>
    pattern.test(start),
  ) ?? [''];
  if (!format) return { format };
  const element = new Image();
  element.src = URL.createObjectURL(new Blob([contents], { type }));
  const isRead = await element.decode().then(
    () => true,
    () => false,
  );
  URL.revokeObjectURL(element.src);
  return { format, element: isRead ? element : undefined };
}

/** The pixels of a loaded image, at its own size or at `size`. */
export function pixelsOfElement(element: HTMLImageElement, size?: Const<QSize>): Pixels {
  const [width, height] = [size?.width() ?? element.width, size?.height() ?? element.height];
  const context = createContext(width, height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(element, 0, 0, width, height);
  return readPixels(context);
}
