import type { Meta, StoryObj } from '@storybook/react-vite';
import { QFrame, QLineEdit, QPlainTextEdit, QStackedWidget } from 'react-qwidgets';

export default {
  title: 'Containers/QStackedWidget',
  component: QStackedWidget,
  args: { currentIndex: 0, frameShape: QFrame.StyledPanel },
  argTypes: { currentIndex: { control: { type: 'range', min: 0, max: 2 } } },
  render: (args) => (
    <QStackedWidget {...args}>
      <QPlainTextEdit
        accessibleName="Notes"
        placeholderText="Type, change the page, and come back"
      />
      <QLineEdit accessibleName="Name" placeholderText="Name" />
      <p>A page can be plain HTML.</p>
    </QStackedWidget>
  ),
} satisfies Meta<typeof QStackedWidget>;

export const Pages: StoryObj<typeof QStackedWidget> = {};
