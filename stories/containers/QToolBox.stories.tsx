import type { Meta, StoryObj } from '@storybook/react-vite';
import { QCheckBox, QPlainTextEdit, QToolBox, QToolBoxPage, QVBoxLayout } from 'react-qwidgets';

export default {
  title: 'Containers/QToolBox',
  component: QToolBox,
  args: { tabSpacing: -1 },
  render: (args) => (
    <QToolBox {...args} style={{ width: 220, height: 260 }}>
      <QToolBoxPage title="&Filters">
        <QVBoxLayout>
          <QCheckBox text="Merges" />
          <QCheckBox text="Tags" />
        </QVBoxLayout>
      </QToolBoxPage>
      <QToolBoxPage title="&Notes">
        <QPlainTextEdit accessibleName="Notes" />
      </QToolBoxPage>
      <QToolBoxPage title="Remotes" enabled={false} />
    </QToolBox>
  ),
} satisfies Meta<typeof QToolBox>;

type Story = StoryObj<typeof QToolBox>;

export const Pages: Story = {};

export const Styled: Story = {
  args: {
    tabSpacing: 2,
    styleSheet: `QToolBox::tab { background: #dfe7f3; color: #1c2a40; border-radius: 4px }
QToolBox::tab:selected { background: #2f5aa0; color: white }`,
  },
};
