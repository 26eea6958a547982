// Items that move on the screen: icons that are dragged or wrapped anew, and the rows of an animated tree.
import { QListView, QPoint, QSize, QStringListModel } from 'react-qwidgets';
import { expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import qt from '../probes/itemviews/listMovement.json';
import { drag, press } from '../support/input';
import { nextFrame } from '../support/render';
import { node, NodeModel, numbered } from './models';
import { mountView } from './support';

async function mountIcons(props) {
  const model = new QStringListModel(Array(8).fill('item'));
  const grid = { viewMode: QListView.IconMode, gridSize: new QSize(60, 40) };
  const list = await mountView(
    { model, ...grid, style: { width: 202, height: 202 }, ...props },
    QListView,
  );
  const placeOf = (row) => {
    const rect = list.view.visualRect(model.index(row, 0));
    return [rect.x(), rect.y()];
  };
  return { ...list, model, placeOf };
}

test.each(['Fixed', 'Adjust'])(
  'with resizeMode %s, icons wrap when they do in Qt',
  async (mode) => {
    const { model, update, placeOf } = await mountIcons({ resizeMode: QListView[mode] });
    const places = [placeOf(5)];
    await update({ style: { width: 402, height: 202 } });
    places.push(placeOf(5));
    model.insertRow(8);
    await nextFrame();
    expect([...places, placeOf(5)]).toEqual(qt[`resized ${mode}`]);
  },
);

test.each([
  ['Static', [13, 0]],
  ['Free', [88, 135]],
  ['Snap', [73, 120]],
])('with movement %s, a drag leaves the first icon at %j', async (movement, place) => {
  const onIndexesMoved = vi.fn();
  const { view, model, viewport, placeOf } = await mountIcons({
    movement: QListView[movement],
    onIndexesMoved,
  });
  await drag(viewport, [20, 8], [95, 143]);
  await nextFrame();
  expect([placeOf(0), placeOf(1), model.rowCount()]).toEqual([place, [73, 0], 8]);
  expect(view.indexAt(new QPoint(place[0] + 2, place[1] + 2)).row()).toBe(0);
  expect(onIndexesMoved).toHaveBeenCalledTimes(movement === 'Static' ? 0 : 1);
});

test('a placed icon follows its item, can be scrolled to, and is reached and moved by keys', async () => {
  const { view, model, viewport, placeOf, rows } = await mountIcons({ movement: QListView.Free });
  view.setPositionForIndex(new QPoint(90, 130), model.index(0, 0));
  expect(placeOf(0)).toEqual(qt['placed nothing']);
  model.insertRow(0);
  view.setPositionForIndex(new QPoint(70, 900), model.index(2, 0));
  view.setCurrentIndex(model.index(1, 0));
  viewport.focus();
  await press('Alt+Shift+ArrowLeft');
  expect(placeOf(1)).toEqual([80, 130]);
  await press('ArrowDown');
  await nextFrame();
  const bottom = rows()
    .find((row) => row.ariaPosInSet === '3')
    .getBoundingClientRect().bottom;
  expect([view.currentIndex().row(), bottom]).toEqual([2, viewport.getBoundingClientRect().bottom]);
});

test('in ListMode, movement lets a drag reorder the rows', async () => {
  const model = new QStringListModel(['a', 'b', 'c']);
  const { viewport } = await mountView({ model, movement: QListView.Free }, QListView);
  await drag(viewport, [20, 7], [20, 40]);
  await expect.poll(() => model.stringList()).toEqual(['b', 'c', 'a']);
});

test('an animated tree slides its rows, and changes its state at once', async () => {
  const model = new NodeModel([node('folder', numbered(3)), node('last')]);
  const tree = await mountView({ model, animated: true });
  const animations = () => tree.viewport.getAnimations({ subtree: true });
  const topsWhile = async (isExpanded) => {
    tree.view.setExpanded(model.index(0, 0), isExpanded);
    await Promise.resolve();
    const start = [tree.top('last'), tree.rows().length, tree.viewport.textContent.includes('n2')];
    for (const each of animations()) each.finish();
    await nextFrame();
    return [...start, tree.top('last'), tree.viewport.textContent.includes('n2')];
  };
  expect(await topsWhile(true)).toEqual([14, 5, true, 56, true]);
  expect(await topsWhile(false)).toEqual([56, 2, true, 14, false]);
  await commands.emulateMedia({ reducedMotion: 'reduce' });
  const reduced = await topsWhile(true);
  await commands.emulateMedia({ reducedMotion: null });
  expect(reduced[0]).toBe(56);
});
