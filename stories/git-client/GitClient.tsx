import { useState, type ReactNode } from 'react';
import { QApplication, Qt, type QApplicationProps } from 'react-qwidgets';
import { openRepository, type Repository } from './repository';
import rightToLeft from './themes/rightToLeft.qss?raw';
import { DARK_THEME, LIGHT_THEME } from './themes/themes';
import { useStored } from './useStored';
import { MainWindow } from './window/MainWindow';

export interface GitClientProps extends Pick<QApplicationProps, 'widgetStyle' | 'layoutDirection'> {
  /** By default the repository of the page's server, or a sample in memory if there is no server. */
  open?: () => Repository;
}

/** A Git client that fills its container. */
export function GitClient({ open = openRepository, ...application }: GitClientProps): ReactNode {
  const [repository] = useState(open);
  const [theme, storeTheme] = useStored('theme');
  const isDark = theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  const look = isDark ? DARK_THEME : LIGHT_THEME;
  const mirroring = application.layoutDirection === Qt.RightToLeft ? rightToLeft : '';
  return (
    <QApplication {...look} styleSheet={look.styleSheet + mirroring} {...application}>
      <MainWindow
        repository={repository}
        isDark={isDark}
        setDark={(dark) => storeTheme(dark ? 'dark' : 'light')}
      />
    </QApplication>
  );
}
