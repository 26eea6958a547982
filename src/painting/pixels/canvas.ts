import { Pixels, RGBA8888 } from './Pixels';

export type Context = OffscreenCanvasRenderingContext2D;

export function createContext(width: number, height: number): Context {
  const context =
    globalThis.OffscreenCanvas &&
    new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (context) return context;
  throw new Error(
    'A QImage needs a canvas to be painted on, made from a pixmap or saved, and there is none here. Paint on a QPixmap, which needs none.',
  );
}

export function contextOf(pixels: Pixels): Context {
  const { bytes, width, height } = pixels.converted(RGBA8888);
  const context = createContext(width, height);
  context.putImageData(new ImageData(new Uint8ClampedArray(bytes.buffer), width, height), 0, 0);
  return context;
}

export function readPixels(context: Context): Pixels {
  const { width, height } = context.canvas;
  const pixels = new Pixels(width, height, RGBA8888);
  try {
    pixels.bytes.set(context.getImageData(0, 0, width, height).data);
  } catch (cause) {
    throw new Error(
      'The browser hides the pixels of an image from another origin. Load it with QImageReader, from a server that allows CORS.',
      { cause },
    );
  }
  return pixels;
}
