import type { ReactNode } from 'react';

const LINE = {
  minWidth: 0,
  overflow: 'hidden',
  whiteSpace: 'pre',
  textOverflow: 'ellipsis',
} as const;

/** One line that gives way in a flex row. With `keepsEnd`, as for a path, it loses its start. */
export function ElidedText({ text, keepsEnd }: { text: string; keepsEnd?: boolean }): ReactNode {
  return (
    <span dir={keepsEnd ? 'rtl' : undefined} style={LINE}>
      <bdi>{text}</bdi>
    </span>
  );
}
