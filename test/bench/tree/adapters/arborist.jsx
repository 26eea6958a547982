// Controlled data and stable props: the tree rebuilds itself whenever any prop changes identity.
import { createRef, useImperativeHandle, useState } from 'react';
import { Tree } from 'react-arborist';
import { HEIGHT, INDENT, OVERSCAN, ROW, WIDTH } from '../data.js';
import { Cells } from '../row.jsx';

export const prepare = (root) => root;

const Node = ({ node, style }) => (
  <div className={node.isFocused ? 'row current' : 'row'} style={style}>
    <Cells name={node.data.name} open={node.isLeaf ? undefined : node.isOpen} />
  </div>
);

function View({ initial, tree, ref }) {
  const [root, setRoot] = useState(initial);
  useImperativeHandle(ref, () => setRoot, []);
  return (
    <Tree
      ref={tree}
      data={root.children}
      openByDefault
      disableDrag
      disableDrop
      width={WIDTH}
      height={HEIGHT}
      rowHeight={ROW}
      indent={INDENT}
      overscanCount={OVERSCAN}
    >
      {Node}
    </Tree>
  );
}

export function mount(root) {
  const tree = createRef(),
    show = createRef();
  return {
    element: <View initial={root} tree={tree} ref={show} />,
    setExpanded: ({ id }, open) => (open ? tree.current.open(id) : tree.current.close(id)),
    move: ({ nextRoot }) => show.current(nextRoot),
  };
}
