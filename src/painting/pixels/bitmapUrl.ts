// Pixels go into the DOM as a BMP in a `data:` URL. It needs no canvas and no compression, so a server writes the
// same URL as a browser, and the pixels can be read back at once.
import { BITMAP_URL } from '../images';
import { ARGB32, Pixels } from './Pixels';

const HEADER_SIZE = 122;
const CHUNK = 0x2000;

export function bitmapUrl(source: Pixels): string {
  const { bytes, width, height } = source.converted(ARGB32);
  const file = new Uint8Array(HEADER_SIZE + bytes.length);
  const header = new DataView(file.buffer);
  file.set([0x42, 0x4d]);
  // The file's header, then a BITMAPV4HEADER: rows from the top, one plane of 32 bits, channel masks, sRGB.
  // prettier-ignore
  const words = [
    file.length, 0, HEADER_SIZE, 108, width, -height, 0x200001, 3, bytes.length, 0, 0, 0, 0,
    0xff0000, 0xff00, 0xff, 0xff000000, 0x73524742,
  ];
  words.forEach((word, at) => header.setUint32(2 + 4 * at, word, true));
  file.set(bytes, HEADER_SIZE);
  let text = '';
  for (let at = 0; at < file.length; at += CHUNK)
    text += String.fromCharCode.apply(null, file.subarray(at, at + CHUNK) as unknown as number[]);
  return BITMAP_URL + btoa(text);
}

/** The pixels of a URL that `bitmapUrl` wrote. */
export function pixelsOfUrl(url: string): Pixels | undefined {
  if (!url.startsWith(BITMAP_URL)) return undefined;
  const text = atob(url.slice(BITMAP_URL.length));
  const file = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) file[at] = text.charCodeAt(at);
  if (file.length < HEADER_SIZE) return undefined;
  const header = new DataView(file.buffer);
  const [width, height] = [header.getInt32(18, true), -header.getInt32(22, true)];
  if (height <= 0 || file.length !== HEADER_SIZE + 4 * width * height) return undefined;
  const pixels = new Pixels(width, height, ARGB32);
  pixels.bytes.set(file.subarray(HEADER_SIZE));
  return pixels;
}
