// The library's virtualization recipe, with buildProxiedInstance, its option for large trees.
import {
  buildProxiedInstance,
  hotkeysCoreFeature,
  selectionFeature,
  syncDataLoaderFeature,
} from '@headless-tree/core';
import { useTree } from '@headless-tree/react';
import { useVirtualizer } from '@tanstack/react-virtual';
import { createRef, useImperativeHandle, useRef } from 'react';
import { INDENT, OVERSCAN, ROW, folderIds, walk } from '../data.js';
import { Cells } from '../row.jsx';

export function prepare(root) {
  const items = new Map();
  const add = ({ id, name, children }) =>
    items.set(id, { name, children: children?.map((child) => child.id) });
  add(root);
  walk(root, add);
  return { items, rootId: root.id, folders: folderIds(root) };
}

const features = [syncDataLoaderFeature, selectionFeature, hotkeysCoreFeature];

function Rows({ tree, ref }) {
  const scroller = useRef(null);
  const items = tree.getItems();
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW,
    overscan: OVERSCAN,
  });
  useImperativeHandle(ref, () => virtualizer);
  return (
    <div ref={scroller} className="scroller">
      <div
        {...tree.getContainerProps('Files')}
        style={{ height: virtualizer.getTotalSize(), position: 'relative' }}
      >
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const item = items[index],
            props = item.getProps();
          return (
            <div
              {...props}
              key={item.getId()}
              className={props.tabIndex === 0 ? 'row placed current' : 'row placed'}
              style={{
                transform: `translateY(${start}px)`,
                paddingLeft: item.getItemMeta().level * INDENT,
              }}
            >
              <Cells name={props['aria-label']} open={props['aria-expanded']} />
            </div>
          );
        })}
      </div>
    </div>
  );
}

function View({ input: { items, rootId, folders }, ref }) {
  const virtualizer = useRef(null);
  const tree = useTree({
    instanceBuilder: buildProxiedInstance,
    rootItemId: rootId,
    initialState: { expandedItems: folders },
    getItemName: (item) => item.getItemData().name,
    isItemFolder: (item) => !!item.getItemData().children,
    dataLoader: { getItem: (id) => items.get(id), getChildren: (id) => items.get(id).children },
    scrollToItem: (item) => virtualizer.current.scrollToIndex(item.getItemMeta().index),
    features,
  });
  useImperativeHandle(ref, () => tree, [tree]);
  return <Rows tree={tree} ref={virtualizer} />;
}

export function mount(input) {
  const tree = createRef();
  return {
    element: <View input={input} ref={tree} />,
    setExpanded: ({ id }, open) => tree.current.getItemInstance(id)[open ? 'expand' : 'collapse'](),
    move({ fromId, fromRow, toId, toRow }) {
      input.items
        .get(toId)
        .children.splice(toRow, 0, ...input.items.get(fromId).children.splice(fromRow, 1));
      tree.current.rebuildTree();
    },
  };
}
