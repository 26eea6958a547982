import type { Meta, StoryObj } from '@storybook/react-vite';
import { QHeaderView, Qt, QTableWidget } from 'react-qwidgets';

export default {
  title: 'Views/QTableWidget',
  component: QTableWidget,
  args: {
    accessibleName: 'Planets',
    horizontalHeaderLabels: ['Planet', 'Moons', 'Diameter (km)'],
    defaultItems: [
      ['Mercury', 0, 4879],
      ['Venus', 0, 12104],
      ['Earth', 1, 12756],
      ['Mars', 2, 6792],
    ],
    sortingEnabled: true,
    horizontalHeader: {
      sectionResizeMode: QHeaderView.Stretch,
      defaultSortIndicator: { section: 2, order: Qt.AscendingOrder },
    },
    style: { width: 420, height: 180 },
  },
} satisfies Meta<typeof QTableWidget>;

export const Basic: StoryObj<typeof QTableWidget> = {};
