import { QTreeView, Qt } from 'react-qwidgets';
import { CommitGraphDelegate, CommitLogModel, usePathTreeModel } from 'react-qwidgets/git';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { pixelsOf } from '../support/pixels';
import { boxOf, nextFrame, render } from '../support/render';

async function showLog(commits, width: number, props = {}) {
  const { container } = render(
    <QTreeView
      accessibleName="History"
      model={new CommitLogModel(commits)}
      itemDelegate={new CommitGraphDelegate()}
      properties={CommitGraphDelegate.properties}
      rootIsDecorated={false}
      headerHidden
      style={{ width, height: 200 }}
      {...props}
    />,
  );
  await nextFrame();
  await nextFrame();
  return container.querySelectorAll('[role=treeitem]');
}

const labelsOf = (row: Element) =>
  [...row.querySelectorAll('span')].filter((span) => span.textContent && !span.children.length);

test.each([
  [900, Qt.LeftToRight],
  [400, Qt.LeftToRight],
  [180, Qt.LeftToRight],
  [400, Qt.RightToLeft],
])(
  'at %i pixels, lanes and badges leave room for the subject, in direction %i',
  async (width, layoutDirection) => {
    const refs = Array.from({ length: 12 }, (_, at) => ({
      name: `feature/a-long-name-${at}`,
      kind: 'branch',
      current: at === 7,
    }));
    const parents = Array.from({ length: 100 }, (_, at) => `p${at}`);
    const [row] = await showLog(
      [{ id: 'a', parents, subject: 'Subject '.repeat(20), refs }],
      width,
      { layoutDirection },
    );
    const [subject, ...badges] = labelsOf(row);
    expect(subject.textContent).toMatch(/^Subj/);
    expect(boxOf(subject)[2]).toBeGreaterThan(width * 0.18);
    expect(badges.at(-1).textContent).toBe(`+${13 - badges.length}`);
    if (width > 200) expect(badges[0].textContent).toMatch(/^fea.*7$/);
    const boxes = [subject, ...badges].map((each) => boxOf(each, row)).sort((a, b) => a[0] - b[0]);
    expect(boxes.filter(([x, , w], at) => x < 0 || x + w > (boxes[at + 1]?.[0] ?? width))).toEqual(
      [],
    );
    expect(boxes.at(layoutDirection === Qt.RightToLeft ? 0 : -1)).toEqual(boxOf(subject, row));
    expect(row.getAttribute('aria-description')).toContain('feature/a-long-name-11');
  },
);

test('a sheet colours the lanes, which run on from row to row whatever the padding', async () => {
  const commits = ['a', 'b', 'c'].map((id, at, ids) => ({
    id,
    parents: ids.slice(at + 1, at + 2),
    subject: id,
  }));
  const styleSheet = 'QTreeView { qproperty-laneColor1: #010203 } QTreeView::item { padding: 6px }';
  const rows = await showLog(commits, 300, { styleSheet });
  const pixel = await pixelsOf(rows[1]);
  expect([pixel(8, 0), pixel(8, boxOf(rows[1])[3] - 1)]).toEqual(['#010203', '#010203']);
});

test('a path tree keeps the selection and a closed folder while a compacted one splits', async () => {
  function Files({ paths }) {
    const model = usePathTreeModel(paths, { compactFolders: true });
    return (
      <QTreeView
        accessibleName="Files"
        model={model}
        defaultExpandedLevels={Infinity}
        style={{ height: 300 }}
      />
    );
  }
  const paths = ['a/b/c/x', 'd/e/y'];
  const { container, rerender } = render(<Files paths={paths} />);
  await page.getByRole('treeitem', { name: 'd/e' }).dblClick();
  await page.getByRole('treeitem', { name: 'x' }).click();
  rerender(<Files paths={[...paths, 'a/new', 'd/new']} />);
  const rows = () =>
    [...container.querySelectorAll('[role=treeitem]')]
      .sort((a, b) => boxOf(a)[1] - boxOf(b)[1])
      .map((row) => row.textContent + (row.ariaSelected === 'true' ? '*' : ''));
  await expect.poll(rows).toEqual(['a', 'b/c', 'x*', 'new', 'd', 'e', 'new']);
});
