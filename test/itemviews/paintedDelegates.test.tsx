// What a delegate that paints gets from its view, and what becomes of what it draws.
import {
  QHeaderView,
  QListView,
  QRect,
  QSize,
  QStandardItemModel,
  QStringListModel,
  QStyle,
  QStyledItemDelegate,
  QStyleOptionButton,
  QTableView,
  QTreeView,
} from 'react-qwidgets';
import { expect, test } from 'vitest';
import QT from '../probes/itemviews/itemDelegate.json';
import { pixelsOf } from '../support/pixels';
import { nextFrame } from '../support/render';
import { mountView } from './support';

test.each(QT.groups)(
  'an unselected item of a %s with focus %s has its state and colours',
  async (name, hasFocus, ...expected) => {
    let seen;
    class Spy extends QStyledItemDelegate {
      paint(_painter, { state, palette }, index) {
        if (index.row()) seen = [!!(state & QStyle.State_Active), palette.currentColorGroup()];
      }
    }
    const props = { model: new QStringListModel(['a', 'b']), itemDelegate: new Spy() };
    const { view } = await mountView(props, { QListView, QTreeView, QTableView }[name]);
    view.setFocus();
    await nextFrame();
    if (!hasFocus) view.clearFocus();
    await expect.poll(() => seen).toEqual(expected);
  },
);

test.each([
  'border: 1px solid blue; padding: 4px 16px; min-width: 60px',
  'padding: 12px',
  'border: none; margin: 11px',
  'border: 11px solid blue',
  'border: none; padding-left: 30px; text-align: left',
  'border: none } QPushButton:enabled { padding: 0 20px',
])('a painted button keeps its label under %s', async (rule) => {
  class Adder extends QStyledItemDelegate {
    sizeHint = () => new QSize(100, 24);
    paint(painter, option) {
      const fields = { rect: new QRect(40, 0, 24, 24), state: QStyle.State_Enabled, text: '█' };
      option.widget
        .style()
        .drawControl(
          QStyle.CE_PushButton,
          Object.assign(new QStyleOptionButton(), fields),
          painter,
        );
    }
  }
  const styleSheet = `QPushButton { background: white; color: #ff0000; ${rule} }`;
  const props = { model: new QStringListModel(['a']), itemDelegate: new Adder(), styleSheet };
  const { viewport } = await mountView(props, QListView);
  const pixel = await pixelsOf(viewport.querySelector('[role=button]'));
  const inked = [...Array(24).keys()].filter((x) => pixel(x, 12) === '#ff0000');
  expect(inked.length).toBeGreaterThanOrEqual(8);
});

test("stretched sections share what the header's margins leave", async () => {
  const horizontalHeader = { sectionResizeMode: QHeaderView.Stretch };
  const props = {
    model: new QStandardItemModel(1, 3),
    horizontalHeader,
    styleSheet: 'QHeaderView { margin: 5px }',
  };
  const { view } = await mountView(props, QTableView);
  const widths = [0, 1, 2].map((column) => view.columnWidth(column));
  expect(widths[0] + widths[1] + widths[2]).toBe(view.viewport().width() - 10);
});
