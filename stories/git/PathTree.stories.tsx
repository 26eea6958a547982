import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { QCheckBox, QTreeView, QVBoxLayout, QWidget } from 'react-qwidgets';
import { usePathTreeModel } from 'react-qwidgets/git';

export default { title: 'Git kit/Path tree', tags: ['!autodocs'] } satisfies Meta;

const GROUPS = [
  { key: 'staged', text: 'Staged Changes' },
  { key: 'unstaged', text: 'Changes' },
];
const CHANGES = [
  { path: 'src/import/csv/reader.ts', area: 'staged' },
  { path: 'src/import/csv/quoting.ts', area: 'unstaged' },
  { path: 'src/search/index.ts', area: 'unstaged' },
  { path: 'docs/guide/import.md', area: 'unstaged' },
  { path: 'package.json', area: 'unstaged' },
];

/** Enter or a double click moves a file to the other group. */
export const Changes: StoryObj = {
  render: function Render() {
    const [changes, setChanges] = useState(CHANGES);
    const [compactFolders, setCompactFolders] = useState(true);
    const [flat, setFlat] = useState(false);
    const model = usePathTreeModel(changes, {
      groups: GROUPS,
      group: ({ area }) => area,
      text: ({ kind, name, fileCount }) => (kind === 'group' ? `${name} (${fileCount})` : name),
      compactFolders,
      flat,
    });
    const move = (file: (typeof CHANGES)[number] | undefined): void =>
      setChanges(
        changes.map((each) =>
          each === file ? { ...each, area: each.area === 'staged' ? 'unstaged' : 'staged' } : each,
        ),
      );
    return (
      <QWidget style={{ width: 320, height: 360 }}>
        <QVBoxLayout>
          <QCheckBox
            text="Compact folders"
            checked={compactFolders}
            onToggled={setCompactFolders}
          />
          <QCheckBox text="Flat list" checked={flat} onToggled={setFlat} />
          <QTreeView
            accessibleName="Changes"
            model={model}
            headerHidden
            defaultExpandedLevels={Infinity}
            onActivated={(index) => move(model.itemFromIndex(index)?.file)}
          />
        </QVBoxLayout>
      </QWidget>
    );
  },
};
