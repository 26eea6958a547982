import { useState, type ReactNode } from 'react';
import { QApplication, type QApplicationProps } from 'react-qwidgets';
import { modernTheme, type ModernThemeOptions } from 'react-qwidgets/themes';
import sheet from './client.qss?raw';
import { openRepository, type Repository } from './repository';
import { readStored, writeStored } from './storage';
import { MainWindow } from './window/MainWindow';

export interface GitClientProps
  extends ModernThemeOptions, Pick<QApplicationProps, 'layoutDirection'> {
  /** By default the repository of the page's server, or a sample in memory if there is no server. */
  open?: () => Repository;
}

/** A Git client that fills its container. */
export function GitClient({
  open = openRepository,
  layoutDirection,
  ...options
}: GitClientProps): ReactNode {
  const [repository] = useState(open);
  const given = options.colorScheme ?? 'system';
  // The user's choice holds until the page asks for another scheme.
  const [stored, setStored] = useState(() => readStored('theme'));
  function setDark(isDark: boolean): void {
    const choice = `${isDark ? 'dark' : 'light'} ${given}`;
    setStored(choice);
    writeStored('theme', choice);
  }
  const [firstGiven] = useState(given);
  const [chosen, over = firstGiven] = stored?.split(' ') ?? [];
  const scheme = chosen && over === given ? chosen : given;
  const isDark =
    scheme === 'system' ? matchMedia('(prefers-color-scheme: dark)').matches : scheme === 'dark';
  const theme = modernTheme({
    ...options,
    density: options.density ?? 'compact',
    colorScheme: isDark ? 'dark' : 'light',
  });
  return (
    <QApplication
      {...theme}
      styleSheet={theme.styleSheet + sheet}
      layoutDirection={layoutDirection}
    >
      <MainWindow repository={repository} isDark={isDark} setDark={setDark} />
    </QApplication>
  );
}
