import type { Meta, StoryObj } from '@storybook/react-vite';
import { Qt, QTabBar } from 'react-qwidgets';

export default {
  title: 'Containers/QTabBar',
  component: QTabBar,
  args: {
    accessibleName: 'Views',
    tabs: [
      '&Changes',
      { text: '&History', toolTip: 'All commits' },
      { text: 'Stashes', enabled: false },
      '&Tags',
    ],
    shape: QTabBar.RoundedNorth,
    movable: true,
    expanding: true,
    elideMode: Qt.ElideNone,
  },
} satisfies Meta<typeof QTabBar>;

type Story = StoryObj<typeof QTabBar>;

export const Movable: Story = {};

export const Scrolling: Story = { args: { style: { width: 180 } } };
