// Small applications as people write them, of sizes that a server knows and of sizes that it does not.
import * as Q from 'react-qwidgets';

function files(count) {
  const model = new Q.QStandardItemModel();
  model.setHorizontalHeaderLabels(['Name', 'Author']);
  for (let row = 0; row < count; row++)
    model.appendRow([new Q.QStandardItem(`File ${row}`), new Q.QStandardItem('Avery Taylor')]);
  return model;
}

const Count = () => <small>500 files</small>;

const browser = (style) => (
  <Q.QWidget style={style}>
    <Q.QVBoxLayout>
      <Q.QHBoxLayout>
        <Q.QLabel text="Type to filter:" />
        <Q.QLineEdit aria-label="Filter" />
        <Q.QPushButton text="Try Again" />
        <Q.QWidget sizeHint={new Q.QSize(60, 20)}>
          <Count />
        </Q.QWidget>
      </Q.QHBoxLayout>
      <Q.QTreeView aria-label="Files" model={files(500)} alternatingRowColors />
      <Q.QDialogButtonBox standardButtons={Q.QDialogButtonBox.Ok | Q.QDialogButtonBox.Cancel} />
    </Q.QVBoxLayout>
  </Q.QWidget>
);

const settings = (style) => (
  <Q.QTabWidget
    style={style}
    styleSheet="QTabWidget::tab-bar { alignment: center }"
    rightCornerWidget={<Q.QToolButton text="Reset" />}
  >
    <Q.QTabPage title="Audio">
      <Q.QVBoxLayout>
        <Q.QFormLayout>
          <Q.QFormRow label="Volume:">
            <Q.QSlider orientation={Q.Qt.Horizontal} defaultValue={30} />
          </Q.QFormRow>
          <Q.QFormRow label="Buffer:">
            <Q.QProgressBar value={45} />
          </Q.QFormRow>
          <Q.QFormRow label="Device:">
            <Q.QComboBox items={['Speakers', 'Headphones']} />
          </Q.QFormRow>
        </Q.QFormLayout>
        <Q.QGroupBox title="Effects">
          <Q.QGridLayout>
            <Q.QLayoutItem row={0} column={0}>
              <Q.QCheckBox text="Reverb" />
            </Q.QLayoutItem>
            <Q.QLayoutItem row={0} column={1}>
              <Q.QSpinBox aria-label="Depth" />
            </Q.QLayoutItem>
            <Q.QLayoutItem row={1} column={0} columnSpan={2}>
              <Q.QPlainTextEdit aria-label="Notes" defaultPlainText="Louder at night" />
            </Q.QLayoutItem>
          </Q.QGridLayout>
        </Q.QGroupBox>
      </Q.QVBoxLayout>
    </Q.QTabPage>
    <Q.QTabPage title="Video">
      <Q.QLabel text="Nothing to set" />
    </Q.QTabPage>
  </Q.QTabWidget>
);

const editor = (style) => (
  <Q.QMainWindow style={style}>
    <Q.QMenuBar>
      <Q.QMenu title="&File">
        <Q.QAction text="&Quit" />
      </Q.QMenu>
    </Q.QMenuBar>
    <Q.QToolBar windowTitle="Tools">
      <Q.QAction text="Save" />
      <Q.QAction text="Revert" />
    </Q.QToolBar>
    <Q.QDockWidget windowTitle="Files">
      <Q.QListView aria-label="Files" model={files(8)} />
    </Q.QDockWidget>
    <Q.QDockWidget windowTitle="Search">
      <Q.QLineEdit aria-label="Search" />
    </Q.QDockWidget>
    <Q.QSplitter orientation={Q.Qt.Vertical}>
      <Q.QTableView aria-label="Table" model={files(100)} />
      <Q.QScrollArea widgetResizable>
        <Q.QWidget>
          <Q.QVBoxLayout>
            {Array.from({ length: 20 }, (_, at) => (
              <Q.QCheckBox key={at} text={`Option ${at}`} />
            ))}
          </Q.QVBoxLayout>
        </Q.QWidget>
      </Q.QScrollArea>
    </Q.QSplitter>
    <Q.QStatusBar defaultMessage="Ready" permanentWidgets={<Q.QLabel text="Line 1" />} />
  </Q.QMainWindow>
);

// Too low for its hints, and narrower than its layout allows.
const dense = (layoutDirection) => (
  <Q.QWidget data-window="" layoutDirection={layoutDirection} style={{ width: 200, height: 300 }}>
    <Q.QGridLayout>
      <Q.QLayoutItem row={0} column={0} columnSpan={3}>
        <Q.QLabel wordWrap text="Every way to travel is listed, with the time that it takes." />
      </Q.QLayoutItem>
      {['Train', 'Ferry', 'Yacht'].map((text, column) => (
        <Q.QLayoutItem key={text} row={1} column={column}>
          <Q.QPushButton text={`${text}, Weekly`} />
        </Q.QLayoutItem>
      ))}
      <Q.QLayoutItem row={2} column={0} columnSpan={2}>
        <Q.QTableView aria-label="Times" model={files(9)} />
      </Q.QLayoutItem>
      <Q.QLayoutItem row={2} column={2} alignment={Q.Qt.AlignTop}>
        <Q.QDial aria-label="Hour" defaultValue={20} />
      </Q.QLayoutItem>
      <Q.QLayoutItem row={3} column={0} columnSpan={3}>
        <Q.QFormLayout rowWrapPolicy={Q.QFormLayout.WrapAllRows}>
          <Q.QFormRow label="Port:">
            <Q.QComboBox editable items={['Tarvik']} />
          </Q.QFormRow>
        </Q.QFormLayout>
      </Q.QLayoutItem>
    </Q.QGridLayout>
  </Q.QWidget>
);

const FLUID = { width: '90vw', height: '90vh' };

export const WINDOWS = {
  list: () => (
    <Q.QTreeView aria-label="Changes" model={new Q.QStringListModel(['a', 'b'])} headerHidden />
  ),
  tree: () => (
    <Q.QTreeView aria-label="Files" model={files(500)} style={{ width: 500, height: 400 }} />
  ),
  fluidTree: () => <Q.QTreeView aria-label="Files" model={files(500)} style={FLUID} />,
  row: () => (
    <Q.QHBoxLayout>
      <Q.QLineEdit aria-label="Message" />
      <Q.QCheckBox text="&Amend" />
      <Q.QSlider aria-label="Zoom" orientation={Q.Qt.Horizontal} defaultValue={70} />
      <Q.QPushButton text="Commit" />
    </Q.QHBoxLayout>
  ),
  browser: () => browser({ width: 600, height: 500 }),
  fluidBrowser: () => browser(FLUID),
  naturalBrowser: () => browser({}),
  settings: () => settings({ width: 480, height: 420 }),
  fluidSettings: () => settings(FLUID),
  dense: () => dense(Q.Qt.LeftToRight),
  mirrored: () => dense(Q.Qt.RightToLeft),
  editor: () => editor({ width: 860, height: 600 }),
  fluidEditor: () => editor(FLUID),
};
