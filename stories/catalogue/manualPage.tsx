import { Markdown } from '@storybook/addon-docs/blocks';
import type { ComponentType } from 'react';

/** The page for a file of the manual. `images` are the URLs that `image:N` stands for. */
export function manualPage(markdown: string, images: readonly string[]): ComponentType {
  const text = markdown.replace(/\(image:(\d+)\)/g, (_, at: string) => `(${images[+at]})`);
  // The manual has no HTML: `<T>` in it is text.
  return () => <Markdown options={{ disableParsingRawHTML: true }}>{text}</Markdown>;
}
