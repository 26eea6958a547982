import type { Meta, StoryObj } from '@storybook/react-vite';
import { QAction, QLineEdit, QMenu, QPushButton, QSlider, Qt, QWidgetAction } from 'react-qwidgets';

const meta = {
  title: 'Windows/QWidgetAction',
  component: QWidgetAction,
} satisfies Meta<typeof QWidgetAction>;
export default meta;

export const InAMenu: StoryObj<typeof meta> = {
  render: (args) => (
    <QPushButton
      text="View"
      menu={
        <QMenu>
          <QWidgetAction {...args}>
            <QLineEdit accessibleName="Filter" placeholderText="Filter" />
          </QWidgetAction>
          <QAction text="&Wrap Lines" checkable />
          <QWidgetAction>
            <QSlider accessibleName="Zoom" orientation={Qt.Horizontal} defaultValue={50} />
          </QWidgetAction>
        </QMenu>
      }
    />
  ),
};
