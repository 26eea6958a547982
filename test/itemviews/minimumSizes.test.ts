import { QHeaderView, QStandardItemModel, QTableView } from 'react-qwidgets';
import { expect, test } from 'vitest';
import { headless } from './headless';

const { Stretch, ResizeToContents } = QHeaderView;

function tableWith(options, width) {
  const view = headless(QTableView, { model: new QStandardItemModel(1, 3) }, [width, 100]);
  view.columnHeader.configure(options);
  return [view, () => [0, 1, 2].map((column) => view.columnHeader.sizeOf(column))];
}

test.each([
  [{ 0: Stretch }, { 0: 150 }, 240, [150, 100, 100]],
  [{ 0: Stretch }, { 0: 150 }, 600, [400, 100, 100]],
  [Stretch, { 1: 150 }, 301, [76, 150, 75]],
  [Stretch, { 0: 110, 1: 200 }, 400, [110, 200, 90]],
  [Stretch, { 0: 90, 1: 90, 2: 90 }, 100, [90, 90, 90]],
  [Stretch, { 1: 150, 7: 500 }, 600, [200, 200, 200]],
  [{ 0: ResizeToContents }, { 0: 70, 2: 130 }, 600, [70, 100, 130]],
])(
  'modes %j with least sizes %j share %i pixels as %j',
  (sectionResizeMode, minimumSizes, width, sizes) => {
    expect(tableWith({ sectionResizeMode, minimumSizes }, width)[1]()).toEqual(sizes);
  },
);

test('a section cannot be resized below its least size, which must be a number', () => {
  const [view, sizes] = tableWith({ minimumSizes: { 1: 80 } }, 500);
  for (const section of [0, 1]) view.columnHeader.resize(section, 40);
  expect(sizes()).toEqual([40, 80, 100]);
  expect(() => tableWith({ minimumSizes: { 1: '80px' } }, 500)).toThrow(
    /minimumSizes\[1\] must be a number/,
  );
});
