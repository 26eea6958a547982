import type { Meta, StoryObj } from '@storybook/react-vite';
import { QIcon, QStringListModel, QTreeView, RowExtrasDelegate, useInstance } from 'react-qwidgets';

const FILES = ['README.md', 'src/main.ts', 'src/a very long name that has to give way.ts'];
const CROSS = QIcon.fromPathData('M4 3l4 4 4-4 1 1-4 4 4 4-1 1-4-4-4 4-1-1 4-4-4-4z');
const SHEET = `
QTreeView::item { height: 24px }
RowLabel#modified { color: #b07800; font-weight: bold }
RowBadge#new { background: #1a7f37; color: white }`;

function Files() {
  const model = useInstance(() => new QStringListModel(FILES));
  const delegate = useInstance(
    () =>
      new RowExtrasDelegate((index) => [
        { text: `${index.row() + 1}`, badge: true, side: 'start' },
        index.data() === 'src/main.ts' && { text: 'new', badge: true, objectName: 'new' },
        {
          icon: CROSS,
          accessibleName: `Remove ${index.data()}`,
          showOnHover: true,
          onClicked: () => index.model()?.removeRow(index.row()),
        },
        { text: 'M', accessibleName: 'Modified', objectName: 'modified' },
      ]),
  );
  return (
    <QTreeView
      accessibleName="Files"
      model={model}
      itemDelegate={delegate}
      styleSheet={SHEET}
      headerHidden
      rootIsDecorated={false}
      style={{ width: 320, height: 120 }}
    />
  );
}

export default { title: 'Delegates/RowExtrasDelegate' } satisfies Meta;

/** Badges at both ends, a status letter, and a button that shows on the hovered and the current row. */
export const LabelsBadgesAndButtons: StoryObj = { render: () => <Files /> };
