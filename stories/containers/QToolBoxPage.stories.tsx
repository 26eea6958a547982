import type { Meta, StoryObj } from '@storybook/react-vite';
import { QPlainTextEdit, QToolBox, QToolBoxPage } from 'react-qwidgets';

export default {
  title: 'Containers/QToolBoxPage',
  component: QToolBoxPage,
  args: { title: '&Notes', toolTip: 'What is left to do', enabled: true },
} satisfies Meta<typeof QToolBoxPage>;

export const Basic: StoryObj<typeof QToolBoxPage> = {
  render: (args) => (
    <QToolBox style={{ width: 220, height: 200 }}>
      <QToolBoxPage {...args}>
        <QPlainTextEdit accessibleName="Notes" />
      </QToolBoxPage>
      <QToolBoxPage title="&Log">
        <QPlainTextEdit accessibleName="Log" readOnly />
      </QToolBoxPage>
    </QToolBox>
  ),
};
