// @vitest-environment jsdom
import { expect, test } from 'vitest';
import {
  QGridLayout,
  QPushButton,
  QSpacerItem,
  QSplitter,
  QVBoxLayout,
  QWidget,
} from 'react-qwidgets';
import { render } from '../../support/render';

test('layouts and splitters show all their children where nothing has a size', () => {
  const { container, unmount } = render(
    <QSplitter>
      <QWidget>
        <QVBoxLayout>
          <p>one</p>
          <QSpacerItem />
          <QGridLayout>
            <QPushButton text="two" />
          </QGridLayout>
        </QVBoxLayout>
      </QWidget>
      <QPushButton text="three" />
    </QSplitter>,
  );
  expect(container.textContent).toBe('onetwothree');
  expect(container.querySelectorAll('[role=separator]')).toHaveLength(1);
  expect(container.querySelector('[inert]')).toBeNull();
  unmount();
});
