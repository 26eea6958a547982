// What browser bundles get in place of serverScrollBars.tsx; see `browser` in package.json.
import type { ReactNode } from 'react';

export const sizeScrolledItemOnServer = (): void => {};

/** Stands for the server's bars while hydrating. React does not look inside an element with inner HTML. */
export const ServerScrollBars = (_: { area: unknown }): ReactNode => (
  <div suppressHydrationWarning dangerouslySetInnerHTML={{ __html: '' }} />
);
