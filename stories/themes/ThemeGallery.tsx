import { useState, type ReactNode } from 'react';
import {
  QAction,
  QApplication,
  QCheckBox,
  QComboBox,
  QCommandLinkButton,
  QDateEdit,
  QDial,
  QDockWidget,
  QFormLayout,
  QFormRow,
  QFrame,
  QGroupBox,
  QHBoxLayout,
  QLabel,
  QLineEdit,
  QListWidget,
  QMainWindow,
  QMenu,
  QMenuBar,
  QMessageBox,
  QPlainTextEdit,
  QProgressBar,
  QPushButton,
  QRadioButton,
  QSlider,
  QSpacerItem,
  QSpinBox,
  QSplitter,
  QStatusBar,
  QStyle,
  Qt,
  QTableWidget,
  QTabPage,
  QTabWidget,
  QToolBar,
  QToolBox,
  QToolBoxPage,
  QToolButton,
  QTreeWidget,
  QVBoxLayout,
  QWidget,
  QActionGroup,
} from 'react-qwidgets';

const FILES = [
  {
    text: 'src',
    expanded: true,
    children: [
      { columns: ['index.ts', '2 kB'], checkState: Qt.Checked },
      { columns: ['parser.ts', '14 kB'], checkState: Qt.Unchecked },
      { text: 'views', checkState: Qt.PartiallyChecked, children: [{ text: 'tree.ts' }] },
    ],
  },
  { text: 'test', children: [{ text: 'parser.test.ts' }] },
  { columns: ['README.md', '5 kB'] },
];
const RELEASES = Array.from({ length: 12 }, (_, at) => [`1.${12 - at}.0`, 140 - 9 * at, 'stable']);
const BRANCHES = ['main', 'next', 'release', 'docs', 'parser', 'themes', 'views', 'locale'];

const icon = (name: QStyle.StandardPixmap) => QApplication.style().standardIcon(name);

const pushMenu = (
  <>
    <QAction text="Push to…" />
    <QAction text="Force push" />
  </>
);

function Buttons(): ReactNode {
  return (
    <QGroupBox title="Buttons">
      <QVBoxLayout>
        <QHBoxLayout>
          <QPushButton text="Commit" default />
          <QPushButton text="Cancel" toolTip="Closes without saving" />
          <QPushButton text="Delete" properties={{ variant: 'danger' }} />
        </QHBoxLayout>
        <QHBoxLayout>
          <QPushButton text="Toggle" checkable defaultChecked />
          <QPushButton text="Flat" flat />
          <QPushButton text="Disabled" enabled={false} />
        </QHBoxLayout>
        <QHBoxLayout>
          <QPushButton text="Menu" menu={<QMenu>{pushMenu}</QMenu>} />
          <QToolButton
            text="Push"
            popupMode={QToolButton.MenuButtonPopup}
            menu={<QMenu>{pushMenu}</QMenu>}
          />
          <QToolButton accessibleName="Back" arrowType={Qt.LeftArrow} />
          <QToolButton accessibleName="Reload" icon={icon(QStyle.SP_BrowserReload)} />
        </QHBoxLayout>
        <QCommandLinkButton text="Clone" description="Copies a repository from a server." />
      </QVBoxLayout>
    </QGroupBox>
  );
}

function Choices(): ReactNode {
  return (
    <QGroupBox title="Choices" checkable defaultChecked>
      <QHBoxLayout>
        <QVBoxLayout>
          <QCheckBox text="Sign off" defaultChecked />
          <QCheckBox text="Amend" />
          <QCheckBox text="Some files" tristate defaultCheckState={Qt.PartiallyChecked} />
          <QCheckBox text="Locked" defaultChecked enabled={false} />
        </QVBoxLayout>
        <QVBoxLayout>
          <QRadioButton text="Merge" defaultChecked />
          <QRadioButton text="Rebase" />
          <QRadioButton text="Squash" />
          <QRadioButton text="Octopus" enabled={false} />
        </QVBoxLayout>
      </QHBoxLayout>
    </QGroupBox>
  );
}

function Fields(): ReactNode {
  return (
    <QGroupBox title="Fields">
      <QFormLayout>
        <QFormRow label="Name">
          <QLineEdit defaultText="react-qwidgets" clearButtonEnabled />
        </QFormRow>
        <QFormRow label="Email">
          <QLineEdit placeholderText="you@example.com" properties={{ invalid: true }} />
        </QFormRow>
        <QFormRow label="Branch">
          <QComboBox items={BRANCHES} />
        </QFormRow>
        <QFormRow label="Remote">
          <QComboBox items={['origin', 'upstream']} editable />
        </QFormRow>
        <QFormRow label="Depth">
          <QSpinBox suffix=" commits" />
        </QFormRow>
        <QFormRow label="Since">
          <QDateEdit calendarPopup />
        </QFormRow>
        <QFormRow label="Token">
          <QLineEdit defaultText="Not available" enabled={false} />
        </QFormRow>
      </QFormLayout>
    </QGroupBox>
  );
}

function Ranges(): ReactNode {
  const [value, setValue] = useState(60);
  const range = { accessibleName: 'Share', value, maximum: 100, onValueChanged: setValue };
  return (
    <QGroupBox title="Ranges">
      <QHBoxLayout>
        <QVBoxLayout>
          <QSlider orientation={Qt.Horizontal} {...range} />
          <QSlider orientation={Qt.Horizontal} tickPosition={QSlider.TicksBelow} {...range} />
          <QFrame frameShape={QFrame.HLine} />
          <QProgressBar accessibleName="Progress" value={value} />
          <QProgressBar accessibleName="Waiting" maximum={0} textVisible={false} />
        </QVBoxLayout>
        <QSlider orientation={Qt.Vertical} {...range} />
        <QProgressBar accessibleName="Level" orientation={Qt.Vertical} value={value} />
        <QDial notchesVisible {...range} />
      </QHBoxLayout>
    </QGroupBox>
  );
}

function Views(): ReactNode {
  return (
    <QSplitter orientation={Qt.Vertical}>
      <QTabWidget tabsClosable>
        <QTabPage title="Releases">
          <QTableWidget
            accessibleName="Releases"
            horizontalHeaderLabels={['Version', 'Commits', 'Channel']}
            defaultItems={RELEASES}
            sortingEnabled
          />
        </QTabPage>
        <QTabPage title="Notes">
          <QPlainTextEdit accessibleName="Notes" defaultPlainText="Fix the parser" />
        </QTabPage>
        <QTabPage title="Archive" enabled={false} />
      </QTabWidget>
      <QToolBox>
        <QToolBoxPage title="Branches">
          <QListWidget accessibleName="Branches" defaultItems={BRANCHES} alternatingRowColors />
        </QToolBoxPage>
        <QToolBoxPage title="Message">
          <QPlainTextEdit accessibleName="Message" placeholderText="Describe the change" />
        </QToolBoxPage>
      </QToolBox>
    </QSplitter>
  );
}

/** A window with most widgets, in most of their states. */
export function ThemeGallery(): ReactNode {
  const open = <QAction text="&Open…" icon={icon(QStyle.SP_DirOpenIcon)} shortcut="Ctrl+O" />;
  const save = <QAction text="&Save" icon={icon(QStyle.SP_DialogSaveButton)} shortcut="Ctrl+S" />;
  const ask = (): unknown => QMessageBox.question(null, 'Discard', 'Discard all changes?');
  return (
    <QMainWindow style={{ width: '100%', minWidth: '80em', minHeight: '100vh' }}>
      <QMenuBar>
        <QMenu title="&File">
          {open}
          {save}
          <QMenu title="&Push">{pushMenu}</QMenu>
          <QAction text="Print" enabled={false} />
          <QAction separator />
          <QAction text="&Word wrap" checkable defaultChecked />
          <QActionGroup>
            <QAction text="&List" checkable defaultChecked />
            <QAction text="&Tree" checkable />
          </QActionGroup>
        </QMenu>
        <QMenu title="&Edit">
          <QAction text="&Discard…" onTriggered={ask} />
        </QMenu>
      </QMenuBar>
      <QToolBar objectName="main" windowTitle="Main">
        <QAction text="Open" icon={icon(QStyle.SP_DirOpenIcon)} />
        <QAction text="Save" icon={icon(QStyle.SP_DialogSaveButton)} />
        <QAction separator />
        <QAction text="Follow" checkable defaultChecked />
        <QAction text="Discard" onTriggered={ask} />
        <QAction text="Undo" enabled={false} />
      </QToolBar>
      <QDockWidget objectName="files" windowTitle="Files" defaultExtent={250}>
        <QTreeWidget
          accessibleName="Files"
          headerLabels={['Name', 'Size']}
          header={{ defaultSizes: { 0: 170, 1: 70 } }}
          defaultItems={FILES}
        />
      </QDockWidget>
      <QWidget>
        <QHBoxLayout>
          <QVBoxLayout>
            <Buttons />
            <Choices />
            <QSpacerItem />
          </QVBoxLayout>
          <QVBoxLayout>
            <Fields />
            <Ranges />
            <QSpacerItem />
          </QVBoxLayout>
          <Views />
        </QHBoxLayout>
      </QWidget>
      <QStatusBar permanentWidgets={<QLabel text="UTF-8" />} />
    </QMainWindow>
  );
}
