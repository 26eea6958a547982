import { expect } from 'vitest';
import { commands } from 'vitest/browser';

/** A screenshot of an element, as a function from a point within it to `#rrggbb`. */
export async function pixelsOf(element: Element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const png = await commands.capture({ x, y, width, height });
  const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d', {
    willReadFrequently: true,
  });
  context.drawImage(image, 0, 0);
  return (column: number, row: number) => {
    const rgb = [...context.getImageData(column, row, 1, 1).data.slice(0, 3)];
    return `#${rgb.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
  };
}

/** Fails unless every channel is within `slack` of Qt's. */
export function expectColor(actual: string, expected: string, slack = 4) {
  const channel = (color, at) => parseInt(color.slice(at, at + 2), 16);
  const isNear = [1, 3, 5].every(
    (at) => Math.abs(channel(actual, at) - channel(expected, at)) <= slack,
  );
  expect(isNear ? expected : actual).toBe(expected);
}
