import { createRef } from 'react';
import { QTreeView } from 'react-qwidgets';
import { click } from '../support/input';
import { nextFrame, render } from '../support/render';

const ROW = '[role=treeitem], [role=row], [role=option]';

/** Mounts a view of 300 by 150 pixels, and gives its handle and ways to read it through ARIA. */
export async function mountView(props, View = QTreeView) {
  const ref = createRef();
  const own = View === QTreeView ? { headerHidden: true } : {};
  const element = (more) => (
    <View
      ref={ref}
      aria-label="Items"
      style={{ width: 300, height: 150 }}
      {...own}
      {...props}
      {...more}
    />
  );
  const { container, rerender, unmount } = render(element());
  await nextFrame();
  const viewport = container.querySelector('[aria-label=Items]');
  const rows = () => [...viewport.querySelectorAll(ROW)];
  const nameOf = (row) => document.createTreeWalker(row, NodeFilter.SHOW_TEXT).nextNode()?.data;
  const row = (name) => rows().find((each) => nameOf(each) === name);
  const topOf = (each) => each.getBoundingClientRect().top - viewport.getBoundingClientRect().top;
  const inView = () =>
    rows().filter(
      (each) => topOf(each) + each.offsetHeight > 0 && topOf(each) < viewport.clientHeight,
    );
  return {
    view: ref.current,
    container,
    viewport,
    unmount,
    rows,
    row,
    update: (more) => (rerender(element(more)), nextFrame()),
    top: (name) => topOf(row(name)),
    shown: () => inView().map(nameOf),
    having: (attribute) =>
      rows()
        .filter((each) => each.getAttribute(attribute) === 'true')
        .map(nameOf),
    current() {
      const active = document.getElementById(viewport.getAttribute('aria-activedescendant'));
      return active && nameOf(active);
    },
    click: (name, options?) => click(row(name), undefined, options),
  };
}
