// The manual's recipe for Jest, with Testing Library.
import { recipes, run, write } from './support.mjs';

export const packages = [
  'jest@30',
  'jest-environment-jsdom@30',
  '@babel/preset-env@7',
  '@babel/preset-react@7',
  '@testing-library/react@16',
];

const FILES = {
  ...recipes('jest.config.mjs', 'text.cjs'),
  'package.json': '{ "private": true }',
  'theme.qss': 'QPushButton { qproperty-text: "Themed" }',
  'form.ui': `<ui version="4.0"><widget class="QLabel" name="label">
    <property name="text"><string>From a form</string></property></widget></ui>`,
  'widgets.test.jsx': `import { fireEvent, render, screen } from '@testing-library/react';
    import { QApplication, QComboBox, QPushButton, QTreeView } from 'react-qwidgets';
    import { QStringListModel } from 'react-qwidgets/core';
    import { QUiForm } from 'react-qwidgets/designer';
    import { QTextDocument } from 'react-qwidgets/text';
    import form from './form.ui';
    import theme from './theme.qss';

    test('widgets, a sheet and a form', async () => {
      const onClicked = jest.fn();
      render(
        <QApplication styleSheet={theme}>
          <QPushButton onClicked={onClicked} />
          <QTreeView aria-label="Files" model={new QStringListModel(['README.md'])} />
          <QComboBox aria-label="Branch" items={['main', 'next']} />
          <QUiForm source={form} />
        </QApplication>,
      );
      fireEvent.click(screen.getByRole('button', { name: 'Themed' }));
      expect(onClicked).toHaveBeenCalledTimes(1);
      screen.getByText('README.md');
      screen.getByText('From a form');
      fireEvent.keyDown(screen.getByRole('combobox'), { key: 'F4' });
      await screen.findByRole('option', { name: 'next', hidden: true }, { timeout: 30_000 });
      expect(new QTextDocument('a\\nb').blockCount()).toBe(2);
    }, 60_000);`,
};

export function check(folder) {
  write(folder, FILES);
  run(folder, 'npx', 'jest', '--no-watchman', '--cacheDirectory', '../jest-cache');
}
