import type { Meta, StoryObj } from '@storybook/react-vite';
import { Qt, QTreeWidget } from 'react-qwidgets';

export default {
  title: 'Views/QTreeWidget',
  component: QTreeWidget,
  args: {
    accessibleName: 'Packages',
    headerLabels: ['Package', 'Size (MB)'],
    defaultItems: [
      {
        text: 'Editors',
        expanded: true,
        children: [
          { columns: ['Text', 12], checkState: Qt.Checked },
          { columns: ['Images', 140], checkState: Qt.Unchecked },
        ],
      },
      { text: 'Games', children: [{ columns: ['Chess', 8], checkState: Qt.Unchecked }] },
    ],
    header: { defaultSizes: { 0: 180 } },
    sortingEnabled: false,
    style: { width: 320, height: 180 },
  },
} satisfies Meta<typeof QTreeWidget>;

export const Basic: StoryObj<typeof QTreeWidget> = {};
