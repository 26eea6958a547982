// Presorted prepared input, the README's path for large lists. Rows take no components: the status
// is a text decoration, and the button is the library's always-visible context-menu affordance.
import { FileTree as Model, preparePresortedFileTreeInput } from '@pierre/trees';
import { FileTree } from '@pierre/trees/react';
import { HEIGHT, OVERSCAN, ROW, WIDTH, plain, statusOf, walk } from '../data.js';

export function prepare(root) {
  const paths = [];
  walk(root, (node, depth, path) => node.children || paths.push(path));
  return plain(paths);
}

export function mount(paths) {
  const model = new Model({
    preparedInput: preparePresortedFileTreeInput(paths),
    initialExpansion: 'open',
    flattenEmptyDirectories: false,
    itemHeight: ROW,
    overscan: OVERSCAN,
    icons: 'none',
    renderRowDecoration: ({ item }) => ({ text: statusOf(item.name) }),
    composition: {
      contextMenu: { enabled: true, triggerMode: 'button', buttonVisibility: 'always' },
    },
  });
  return {
    element: <FileTree model={model} style={{ width: WIDTH, height: HEIGHT }} />,
    setExpanded: ({ path }, open) => model.getItem(path)[open ? 'expand' : 'collapse'](),
    move: ({ fromPath, toPath }) => model.move(fromPath, toPath),
  };
}
