import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  QDrag,
  QEvent,
  QFrame,
  QHBoxLayout,
  QLabel,
  QLineEdit,
  QMimeData,
  QPlainTextEdit,
  Qt,
  QVBoxLayout,
  QWidget,
} from 'react-qwidgets';

export default { title: 'Basics/Events' } satisfies Meta;

/** Any widget takes Qt's event functions as props. This field keeps the wheel for itself, and ignores the rest. */
export const Log: StoryObj = {
  render: function Log() {
    const [lines, setLines] = useState<string[]>([]);
    const [count, setCount] = useState(0);
    const note = (event: QEvent): void => {
      const name = Object.entries(QEvent).find(([, type]) => type === event.type())![0];
      setLines((old) => [name, ...old].slice(0, 50));
      event.ignore();
    };
    return (
      <QWidget style={{ width: 320 }}>
        <QVBoxLayout>
          <QLineEdit
            accessibleName="Watched field"
            placeholderText={`Click, type or turn the wheel: ${count}`}
            wheelEvent={(event) => setCount(count + Math.sign(event.angleDelta().y()))}
            mousePressEvent={note}
            mouseReleaseEvent={note}
            mouseDoubleClickEvent={note}
            keyPressEvent={note}
            focusInEvent={note}
            focusOutEvent={note}
            contextMenuEvent={note}
            resizeEvent={note}
            showEvent={note}
          />
          <QPlainTextEdit accessibleName="Events" readOnly plainText={lines.join('\n')} />
        </QVBoxLayout>
      </QWidget>
    );
  },
};

/** A `QDrag` carries a colour from a label to a well, which also takes files from the desktop. */
export const DragAndDrop: StoryObj = {
  render: function DragAndDrop() {
    const [dropped, setDropped] = useState('Drop here');
    const [isOver, setOver] = useState(false);
    return (
      <QWidget>
        <QHBoxLayout>
          {['tomato', 'gold', 'skyblue'].map((color) => (
            <QLabel
              key={color}
              text={color}
              cursor={Qt.OpenHandCursor}
              styleSheet={`background: ${color}; color: black; padding: 12px`}
              mouseMoveEvent={(event, widget) => {
                const [drag, data] = [new QDrag(widget), new QMimeData()];
                data.setText(color);
                drag.setMimeData(data);
                drag.setHotSpot(event.pos());
                void drag.exec(Qt.CopyAction);
              }}
            />
          ))}
          <QLabel
            text={dropped}
            textFormat={Qt.PlainText}
            alignment={Qt.AlignCenter}
            minimumWidth={140}
            frameShape={QFrame.Box}
            lineWidth={isOver ? 3 : 1}
            dragEnterEvent={(event) => {
              setOver(true);
              event.acceptProposedAction();
            }}
            dragLeaveEvent={() => setOver(false)}
            dropEvent={(event) => {
              setOver(false);
              setDropped(event.files()[0]?.name ?? event.mimeData().text());
              event.acceptProposedAction();
            }}
          />
        </QHBoxLayout>
      </QWidget>
    );
  },
};
