// What browser bundles get in place of servedBars.tsx; see `browser` in package.json.
import type { ReactNode } from 'react';

export const serveScrolledItem = (): void => {};

/** Stands for the server's bars while hydrating. React does not look inside an element with inner HTML. */
export const ServedBars = (_: { area: unknown }): ReactNode => (
  <div suppressHydrationWarning dangerouslySetInnerHTML={{ __html: '' }} />
);
