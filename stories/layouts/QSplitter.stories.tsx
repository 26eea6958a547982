import type { Meta, StoryObj } from '@storybook/react-vite';
import { QFrame, QLabel, QSplitter, Qt } from 'react-qwidgets';

export default {
  title: 'Containers/QSplitter',
  component: QSplitter,
  args: {
    orientation: Qt.Horizontal,
    childrenCollapsible: true,
    opaqueResize: true,
    defaultSizes: [160, 320],
  },
  render: (args) => (
    <QSplitter {...args} style={{ width: 480, height: 240 }}>
      <QLabel
        frameShape={QFrame.StyledPanel}
        alignment={Qt.AlignCenter}
        wordWrap
        text="Drag a handle, or focus it and use the arrow keys."
      />
      <QSplitter orientation={Qt.Vertical}>
        <QLabel frameShape={QFrame.StyledPanel} alignment={Qt.AlignCenter} wordWrap text="Above" />
        <QLabel frameShape={QFrame.StyledPanel} alignment={Qt.AlignCenter} wordWrap text="Below" />
      </QSplitter>
    </QSplitter>
  ),
} satisfies Meta<typeof QSplitter>;

type Story = StoryObj<typeof QSplitter>;

export const Nested: Story = {};

export const Styled: Story = {
  args: {
    styleSheet: `QSplitter::handle { height: 6px; background: #b8c4d6 }
QSplitter::handle:hover { background: #5b84c4 }
QSplitter::handle:pressed { background: #2f5aa0 }`,
  },
};
