// Dynamic collections (cached by item identity) in a Virtualizer with a fixed row size.
// It has no overscan option.
import { createRef, useImperativeHandle, useState } from 'react';
import {
  Button,
  Collection,
  ListLayout,
  Tree,
  TreeItem,
  TreeItemContent,
  Virtualizer,
} from 'react-aria-components';
import { INDENT, ROW, folderIds } from '../data.js';
import { Cells } from '../row.jsx';

export const prepare = (root) => ({ root, folders: folderIds(root) });

const layoutOptions = { rowSize: ROW };
const className = ({ isFocused }) => (isFocused ? 'row current' : 'row');
const style = ({ level }) => ({ paddingLeft: (level - 1) * INDENT });
const button = <Button className="stage">+</Button>;

const renderItem = (node) => (
  <TreeItem textValue={node.name} className={className} style={style}>
    <TreeItemContent>
      {({ isExpanded }) => (
        <Cells name={node.name} open={node.children ? isExpanded : undefined} button={button} />
      )}
    </TreeItemContent>
    {node.children && <Collection items={node.children}>{renderItem}</Collection>}
  </TreeItem>
);

function View({ input, ref }) {
  const [root, setRoot] = useState(input.root);
  const [expanded, setExpanded] = useState(() => new Set(input.folders));
  useImperativeHandle(ref, () => ({ setRoot, setExpanded }), []);
  return (
    <Virtualizer layout={ListLayout} layoutOptions={layoutOptions}>
      <Tree
        aria-label="Files"
        className="scroller"
        items={root.children}
        selectionMode="single"
        expandedKeys={expanded}
        onExpandedChange={setExpanded}
      >
        {renderItem}
      </Tree>
    </Virtualizer>
  );
}

export function mount(input) {
  const view = createRef();
  return {
    element: <View input={input} ref={view} />,
    setExpanded: ({ id }, open) =>
      view.current.setExpanded((keys) => {
        const next = new Set(keys);
        if (open) next.add(id);
        else next.delete(id);
        return next;
      }),
    move: ({ nextRoot }) => view.current.setRoot(nextRoot),
  };
}
