import type { Meta, StoryObj } from '@storybook/react-vite';
import { QScrollBar, Qt } from 'react-qwidgets';

const meta = {
  title: 'Sliders/QScrollBar',
  component: QScrollBar,
  args: {
    accessibleName: 'Position',
    orientation: Qt.Horizontal,
    defaultValue: 30,
    pageStep: 25,
    style: { width: 240 },
  },
  render: (args) => (
    <div id="scrolled">
      <QScrollBar aria-controls="scrolled" {...args} />
    </div>
  ),
} satisfies Meta<typeof QScrollBar>;
export default meta;

type Story = StoryObj<typeof QScrollBar>;

export const Horizontal: Story = {};

export const Vertical: Story = { args: { orientation: Qt.Vertical, style: { height: 160 } } };

export const Styled: Story = {
  args: {
    styleSheet: `
      QScrollBar { height: 10px; margin: 0; background: #e4e4ec; border-radius: 5px }
      QScrollBar::handle { min-width: 24px; background: #889; border-radius: 5px }
      QScrollBar::handle:hover { background: #556 }
      QScrollBar::add-line, QScrollBar::sub-line { width: 0 }
    `,
  },
};
