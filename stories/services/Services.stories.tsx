import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect, useRef, useState } from 'react';
import {
  QAction,
  QCursor,
  QDataWidgetMapper,
  QDesktopServices,
  QDialog,
  QFormLayout,
  QFormRow,
  QGuiApplication,
  QHBoxLayout,
  QLabel,
  QLineEdit,
  QListView,
  QPushButton,
  QSettings,
  QSlider,
  QSpinBox,
  QStandardItemModel,
  Qt,
  QToolBar,
  QUndoCommand,
  QUndoStack,
  QVBoxLayout,
  QWidget,
  useInstance,
  useUndoActions,
  type QDialogHandle,
} from 'react-qwidgets';

export default { title: 'Services/Services' } satisfies Meta;

class Move extends QUndoCommand {
  constructor(
    private readonly from: number,
    private to: number,
    private readonly apply: (value: number) => void,
  ) {
    super('move');
  }
  override redo() {
    this.apply(this.to);
  }
  override undo() {
    this.apply(this.from);
  }
  override id() {
    return 1;
  }
  override mergeWith(later: Move) {
    this.to = later.to;
    return true;
  }
}

function History() {
  const stack = useInstance(() => new QUndoStack());
  const { undo, redo } = useUndoActions(stack);
  const [value, setValue] = useState(20);
  return (
    <QWidget>
      <QVBoxLayout>
        <QToolBar>
          <QAction action={undo} />
          <QAction action={redo} />
          <QAction text="Save" onTriggered={() => stack.setClean()} />
        </QToolBar>
        <QSlider
          accessibleName="Position"
          orientation={Qt.Horizontal}
          minimumWidth={300}
          value={value}
          onValueChanged={(to) => stack.push(new Move(value, to, setValue))}
        />
      </QVBoxLayout>
    </QWidget>
  );
}

/** Moves merge into one command, until you save. */
export const UndoStack: StoryObj = { render: () => <History /> };

function People() {
  const mapper = useInstance(() => {
    const model = new QStandardItemModel(3, 2);
    ['Ada', 'Grace', 'Edsger'].forEach((name, row) => {
      model.setData(model.index(row, 0), name);
      model.setData(model.index(row, 1), 30 + 7 * row);
    });
    const made = new QDataWidgetMapper(model);
    made.toFirst();
    return made;
  });
  return (
    <QWidget>
      <QHBoxLayout>
        <QListView
          accessibleName="People"
          model={mapper.model()}
          onCurrentChanged={(index) => mapper.setCurrentModelIndex(index)}
        />
        <QFormLayout>
          <QFormRow label="&Name:">
            <QLineEdit ref={mapper.refFor(0)} />
          </QFormRow>
          <QFormRow label="&Age:">
            <QSpinBox ref={mapper.refFor(1)} />
          </QFormRow>
        </QFormLayout>
      </QHBoxLayout>
    </QWidget>
  );
}

/** An edit reaches the model on Enter, and when the focus leaves. */
export const DataWidgetMapper: StoryObj = { render: () => <People /> };

function Remembered() {
  const settings = useInstance(() => new QSettings('react-qwidgets', 'stories'));
  const dialog = useRef<QDialogHandle>(null);
  useEffect(() => void dialog.current?.restoreGeometry(settings.value('geometry')), [settings]);
  return (
    <>
      <QPushButton text="Open..." onClicked={() => dialog.current?.show()} />
      <QDialog
        ref={dialog}
        windowTitle="Note"
        sizeGripEnabled
        onFinished={() => settings.setValue('geometry', dialog.current?.saveGeometry())}
      >
        <QVBoxLayout>
          <QLineEdit
            accessibleName="Note"
            defaultText={settings.value('note', '')}
            onTextChanged={(text) => settings.setValue('note', text)}
          />
        </QVBoxLayout>
      </QDialog>
    </>
  );
}

/** Type, move the dialog and close it, then load the page again. */
export const Settings: StoryObj = { render: () => <Remembered /> };

function Desktop() {
  const [report, setReport] = useState('');
  const clipboard = QGuiApplication.clipboard();
  function wait() {
    QGuiApplication.setOverrideCursor(Qt.WaitCursor);
    setTimeout(QGuiApplication.restoreOverrideCursor, 1000);
  }
  function locate() {
    const [at, screen] = [QCursor.pos(), QGuiApplication.primaryScreen().size()];
    const shift = QGuiApplication.keyboardModifiers() & Qt.ShiftModifier ? ', with Shift' : '';
    setReport(`${at.x()}, ${at.y()} of ${screen.width()} × ${screen.height()}${shift}`);
  }
  return (
    <QWidget>
      <QVBoxLayout>
        <QHBoxLayout>
          <QPushButton
            text="Copy the time"
            onClicked={() => void clipboard.setText(new Date().toISOString())}
          />
          <QPushButton
            text="Paste"
            onClicked={() => void clipboard.text().catch(String).then(setReport)}
          />
          <QPushButton text="Be busy" onClicked={wait} />
          <QPushButton text="Where am I?" cursor={new QCursor(Qt.CrossCursor)} onClicked={locate} />
          <QPushButton
            text="Open a link"
            onClicked={() => QDesktopServices.openUrl('https://example.org')}
          />
        </QHBoxLayout>
        <QLabel role="status" text={report} textFormat={Qt.PlainText} />
      </QVBoxLayout>
    </QWidget>
  );
}

/** `QClipboard`, `QCursor`, `QScreen` and `QDesktopServices`. */
export const ClipboardAndCursors: StoryObj = { render: () => <Desktop /> };
