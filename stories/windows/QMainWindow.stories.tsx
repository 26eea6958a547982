import type { Meta, StoryObj } from '@storybook/react-vite';
import { useRef, useState } from 'react';
import {
  QAction,
  QApplication,
  QDockWidget,
  QLabel,
  QMainWindow,
  QMenu,
  QMenuBar,
  QMessageBox,
  QPlainTextEdit,
  QStatusBar,
  QStyle,
  Qt,
  QToolBar,
  type QDockWidgetHandle,
  type QStatusBarHandle,
} from 'react-qwidgets';

const meta = {
  title: 'Windows/QMainWindow',
  component: QMainWindow,
  args: { windowTitle: 'Notes', style: { width: 640, height: 400 } },
} satisfies Meta<typeof QMainWindow>;
export default meta;

export const Editor: StoryObj<typeof meta> = {
  render: function Editor(args) {
    const status = useRef<QStatusBarHandle>(null);
    const [outline, setOutline] = useState<QDockWidgetHandle | null>(null);
    const save = (
      <QAction
        text="&Save"
        icon={QApplication.style().standardIcon(QStyle.SP_DialogSaveButton)}
        shortcut="Ctrl+S"
        statusTip="Saves the note"
        onTriggered={() => status.current?.showMessage('Saved', 2000)}
      />
    );
    return (
      <QMainWindow {...args}>
        <QMenuBar>
          <QMenu title="&File">{save}</QMenu>
          <QMenu title="&View">
            <QAction action={outline?.toggleViewAction()} />
          </QMenu>
          <QMenu title="&Help">
            <QAction
              text="&About"
              onTriggered={() =>
                QMessageBox.about(status.current, 'About', 'A <b>small</b> editor')
              }
            />
          </QMenu>
        </QMenuBar>
        <QToolBar objectName="main" windowTitle="Main">
          {save}
        </QToolBar>
        <QDockWidget
          ref={setOutline}
          objectName="outline"
          windowTitle="Outline"
          defaultExtent={160}
        >
          <QLabel text="Drag my title bar" alignment={Qt.AlignCenter} />
        </QDockWidget>
        <QDockWidget
          objectName="output"
          windowTitle="Output"
          area={Qt.BottomDockWidgetArea}
          defaultExtent={80}
        >
          <QPlainTextEdit accessibleName="Output" readOnly />
        </QDockWidget>
        <QPlainTextEdit accessibleName="Note" />
        <QStatusBar ref={status} permanentWidgets={<QLabel text="UTF-8" />} />
      </QMainWindow>
    );
  },
};
