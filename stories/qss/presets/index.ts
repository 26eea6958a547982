/// <reference types="vite/client" />
import type { QApplicationProps } from 'react-qwidgets';
import { modernTheme } from 'react-qwidgets/themes';
import paper from './paper.qss?raw';
import terminal from './terminal.qss?raw';

/** A sheet to start from, with what else its application needs. */
export type Preset = QApplicationProps & { readonly styleSheet: string };

export const PRESETS: Readonly<Record<string, Preset>> = {
  Paper: { styleSheet: paper, colorScheme: 'light' },
  Terminal: { styleSheet: terminal, colorScheme: 'dark' },
  'Modern, light': modernTheme(),
  'Modern, dark': modernTheme({ colorScheme: 'dark' }),
  Empty: { styleSheet: '' },
};
