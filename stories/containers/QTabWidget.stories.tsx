import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  QCheckBox,
  QPlainTextEdit,
  QSpacerItem,
  QTabPage,
  QTabWidget,
  QToolButton,
  QVBoxLayout,
} from 'react-qwidgets';

export default {
  title: 'Containers/QTabWidget',
  component: QTabWidget,
  args: {
    tabPosition: QTabWidget.North,
    tabShape: QTabWidget.Rounded,
    documentMode: false,
    movable: true,
  },
  render: (args) => (
    <QTabWidget {...args} style={{ width: 400, height: 240 }}>
      <QTabPage title="&General">
        <QVBoxLayout>
          <QCheckBox text="Fetch on start" />
          <QCheckBox text="Sign commits" />
          <QSpacerItem />
        </QVBoxLayout>
      </QTabPage>
      <QTabPage title="&About" toolTip="Plain HTML">
        <p>Pages keep their state while they are hidden.</p>
      </QTabPage>
      <QTabPage title="Plug-ins" enabled={false} />
    </QTabWidget>
  ),
} satisfies Meta<typeof QTabWidget>;

type Story = StoryObj<typeof QTabWidget>;

export const Pages: Story = {};

export const Documents: Story = {
  render: function Documents(args) {
    const [notes, setNotes] = useState([1, 2]);
    return (
      <QTabWidget
        {...args}
        style={{ width: 400, height: 240 }}
        tabsClosable
        onTabCloseRequested={(index) => setNotes(notes.filter((_, at) => at !== index))}
        rightCornerWidget={
          <QToolButton
            text="New"
            onClicked={() => setNotes([...notes, Math.max(0, ...notes) + 1])}
          />
        }
      >
        {notes.map((note) => (
          <QTabPage key={note} title={`Note ${note}`}>
            <QPlainTextEdit accessibleName={`Note ${note}`} />
          </QTabPage>
        ))}
      </QTabWidget>
    );
  },
};

export const Styled: Story = {
  args: {
    styleSheet: `QTabWidget::pane { border-top: 1px solid #b8c4d6; top: -1px }
QTabWidget::tab-bar { alignment: center }
QTabBar::tab { padding: 6px 14px; border: none; border-bottom: 2px solid transparent }
QTabBar::tab:hover { background: #dfe7f3; color: #1c2a40 }
QTabBar::tab:selected { border-bottom-color: #5b84c4 }`,
  },
};
