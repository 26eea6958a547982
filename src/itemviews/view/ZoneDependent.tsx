import type { ReactNode } from 'react';

const UNTOUCHED = { __html: '' };

/**
 * Holds what a server paints from a date, in a time zone that may not be the browser's. Hydration leaves that HTML
 * alone, and the next render replaces it.
 */
export function ZoneDependent({ children }: { children: ReactNode }): ReactNode {
  return typeof document === 'undefined' ? (
    <span>{children}</span>
  ) : (
    <span suppressHydrationWarning dangerouslySetInnerHTML={UNTOUCHED} />
  );
}
