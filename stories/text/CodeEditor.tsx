import { useRef, type ReactNode } from 'react';
import { QColor, QFont, QPalette, QPlainTextEdit, Qt } from 'react-qwidgets';
import {
  QTextCharFormat,
  QTextFormat,
  type DocumentEditHandle,
  type ExtraSelection,
  type Gutter,
  type QTextDocument,
} from 'react-qwidgets/text';

const FONT = new QFont(['DejaVu Sans Mono', 'monospace'], 9);

const LINE_NUMBERS: Gutter = {
  width: (edit) => 12 + edit.fontMetrics().horizontalAdvance('9') * `${edit.blockCount()}`.length,
  paint: (painter, rect, edit) => painter.fillRect(rect, edit.palette().brush(QPalette.Window)),
  paintBlock(painter, rect, block, edit) {
    painter.setPen(edit.palette().color(QPalette.WindowText));
    painter.drawText(rect.adjusted(0, 0, -6, 0), Qt.AlignRight, `${block.blockNumber() + 1}`);
  },
};

function currentLine(edit: DocumentEditHandle): ExtraSelection {
  const color = new QColor(edit.palette().color(QPalette.Highlight));
  color.setAlpha(30);
  const format = new QTextCharFormat();
  format.setBackground(color);
  format.setProperty(QTextFormat.FullWidthSelection, true);
  const cursor = edit.textCursor();
  cursor.clearSelection();
  return { cursor, format };
}

/** An editor with line numbers, which marks the line that the cursor is in. */
export function CodeEditor({
  document,
  name,
}: {
  document: QTextDocument;
  name: string;
}): ReactNode {
  const edit = useRef<DocumentEditHandle>(null);

  return (
    <QPlainTextEdit
      ref={edit}
      accessibleName={name}
      document={document}
      font={FONT}
      lineWrapMode={QPlainTextEdit.NoWrap}
      tabStopDistance={28}
      gutters={[LINE_NUMBERS]}
      onCursorPositionChanged={() => edit.current?.setExtraSelections([currentLine(edit.current)])}
      style={{ width: 560, height: 240 }}
    />
  );
}
