import type { Props } from '../library';
import type { UiNode } from '../UiNode';
import type { Adapter } from './Adapter';

/** As in Qt, the index of a page that is not there leaves the first one current. */
export function currentPage(node: UiNode): Props {
  const index = node.property('currentIndex', 'number') ?? 0;
  return { defaultCurrentIndex: node.children('widget')[index] ? index : 0 };
}

/** For a container that places its child widgets itself and needs to know nothing else of them. */
const onlyPages: Adapter = (node, form) => ({
  children: node.children('widget').map((page) => form.widget(page)),
});

export const stackedWidget: Adapter = (node, form) => ({
  ...onlyPages(node, form),
  ...currentPage(node),
});

export const splitter: Adapter = (node, form) => {
  // Qt's splitter takes its greatest size from its panes, whatever the form says.
  if (node.children('widget').length) node.property('maximumSize');
  return onlyPages(node, form);
};
