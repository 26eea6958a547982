import type { Meta, StoryObj } from '@storybook/react-vite';
import { QListWidget, Qt } from 'react-qwidgets';

export default {
  title: 'Views/QListWidget',
  component: QListWidget,
  args: {
    accessibleName: 'Trees',
    defaultItems: [
      'Oak',
      'Birch',
      { text: 'Pine', checkState: Qt.Checked, toolTip: 'Evergreen' },
      'Ash',
    ],
    defaultCurrentRow: 0,
    sortingEnabled: false,
    alternatingRowColors: false,
  },
} satisfies Meta<typeof QListWidget>;

export const Basic: StoryObj<typeof QListWidget> = {};
