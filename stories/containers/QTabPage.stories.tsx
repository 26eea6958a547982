import type { Meta, StoryObj } from '@storybook/react-vite';
import { QPlainTextEdit, QTabPage, QTabWidget } from 'react-qwidgets';

export default {
  title: 'Containers/QTabPage',
  component: QTabPage,
  args: { title: '&Notes', toolTip: 'What is left to do', enabled: true },
} satisfies Meta<typeof QTabPage>;

export const Basic: StoryObj<typeof QTabPage> = {
  render: (args) => (
    <QTabWidget style={{ width: 320, height: 160 }}>
      <QTabPage {...args}>
        <QPlainTextEdit accessibleName="Notes" />
      </QTabPage>
      <QTabPage title="&Log">
        <QPlainTextEdit accessibleName="Log" readOnly />
      </QTabPage>
    </QTabWidget>
  ),
};
