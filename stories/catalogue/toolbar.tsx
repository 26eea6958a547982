import type { Decorator, Preview } from '@storybook/react-vite';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { QApplication, QStyleFactory, Qt, type QApplicationProps } from 'react-qwidgets';
import { modernTheme } from 'react-qwidgets/themes';

const STYLES = new Map(QStyleFactory.keys().map((name) => [name, QStyleFactory.create(name)]));

const THEMES: Record<string, { title: string; application: QApplicationProps }> = {
  light: { title: 'No sheet, light', application: { colorScheme: 'light' } },
  dark: { title: 'No sheet, dark', application: { colorScheme: 'dark' } },
  'modern-light': { title: 'Modern, light', application: modernTheme() },
  'modern-dark': { title: 'Modern, dark', application: modernTheme({ colorScheme: 'dark' }) },
  'modern-compact': { title: 'Modern, compact', application: modernTheme({ density: 'compact' }) },
  'modern-touch': { title: 'Modern, touch', application: modernTheme({ density: 'touch' }) },
};

export const INITIAL_GLOBALS = { style: 'Fusion', theme: 'light', direction: 'ltr' };

export const GLOBAL_TYPES: Preview['globalTypes'] = {
  style: {
    description: 'Widget style',
    toolbar: { icon: 'component', dynamicTitle: true, items: [...STYLES.keys()] },
  },
  theme: {
    description: 'Palette and style sheet',
    toolbar: {
      icon: 'paintbrush',
      dynamicTitle: true,
      items: Object.entries(THEMES).map(([value, { title }]) => ({ value, title })),
    },
  },
  direction: {
    description: 'Layout direction',
    toolbar: {
      icon: 'transfer',
      dynamicTitle: true,
      items: [
        { value: 'ltr', title: 'Left to right' },
        { value: 'rtl', title: 'Right to left' },
      ],
    },
  },
};

interface StageProps {
  application: QApplicationProps;
  isWholePage: boolean;
  isPadded: boolean;
  children: ReactNode;
}

/** An application on its window colour. The stage is no widget, so that a story's widget has no parent. */
function Stage({ application, isWholePage, isPadded, children }: StageProps): ReactNode {
  const stage = useRef<HTMLDivElement>(null);
  const { widgetStyle, colorScheme, palette, layoutDirection } = application;
  // Runs straight after the application's own effect, which makes it the one mounted last.
  useLayoutEffect(() => {
    const colors = QApplication.palette();
    stage.current!.style.background = colors.window().color().name();
    stage.current!.style.color = colors.windowText().color().name();
  }, [widgetStyle, colorScheme, palette]);
  return (
    <div
      ref={stage}
      dir={layoutDirection === Qt.RightToLeft ? 'rtl' : 'ltr'}
      style={{
        boxSizing: 'border-box',
        minHeight: isWholePage ? '100vh' : undefined,
        padding: isPadded ? 24 : 0,
        font: '12px "DejaVu Sans", sans-serif',
        colorScheme,
      }}
    >
      <QApplication {...application}>{children}</QApplication>
    </div>
  );
}

/**
 * Shows a story as the toolbar says. A story with a `QApplication` of its own names the settings
 * that it wants as args in `parameters.toolbarArgs`.
 */
export const withToolbar: Decorator = (Story, { globals, args, parameters, viewMode }) => {
  const application: QApplicationProps = {
    // A theme that brings a style of its own keeps it.
    widgetStyle: STYLES.get(globals.style),
    ...THEMES[globals.theme]?.application,
    layoutDirection: globals.direction === 'rtl' ? Qt.RightToLeft : Qt.LeftToRight,
  };
  const wanted = (parameters.toolbarArgs ?? []) as (keyof QApplicationProps)[];
  const settings = Object.fromEntries(
    wanted.map((name) => [name, args[name] ?? application[name]]),
  );
  // A widget reads its `default…` props once, so their controls have to mount it again.
  const firstValues = Object.entries(args).filter(([name]) => /^default[A-Z]/.test(name));
  return (
    <Stage
      application={application}
      isWholePage={viewMode === 'story'}
      isPadded={parameters.layout !== 'fullscreen'}
    >
      <Story key={JSON.stringify(firstValues)} args={{ ...args, ...settings }} />
    </Stage>
  );
};
