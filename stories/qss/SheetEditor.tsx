import { useLayoutEffect, useMemo, type ReactNode, type RefObject } from 'react';
import {
  QColor,
  QFont,
  QPalette,
  QPlainTextEdit,
  Qt,
  useInstance,
  type StyleSheetDiagnostic,
} from 'react-qwidgets';
import {
  QTextCharFormat,
  QTextCursor,
  type DocumentEditHandle,
  type ExtraSelection,
  type Gutter,
  type QTextDocument,
} from 'react-qwidgets/text';
import { SheetHighlighter } from './SheetHighlighter';

const FONT = new QFont(['DejaVu Sans Mono', 'monospace'], 9);
const SEVERITY_COLORS = { error: '#e5484d', warning: '#c98a00' };

const LINE_NUMBERS: Gutter = {
  width: (edit) => 12 + edit.fontMetrics().horizontalAdvance(`${edit.blockCount()}`),
  paintBlock(painter, rect, block, edit) {
    painter.setPen(edit.palette().color(QPalette.Text));
    painter.setOpacity(0.7);
    painter.drawText(rect.adjusted(0, 0, -6, 0), Qt.AlignRight, `${block.blockNumber() + 1}`);
  },
};

/** Selects the word that a diagnostic is about. The document may have been edited since. */
export function cursorAt(
  document: QTextDocument,
  { line, column }: StyleSheetDiagnostic,
): QTextCursor {
  const block = document.findBlockByNumber(Math.min(line, document.blockCount()) - 1);
  const at = Math.min(column - 1, block.text().length);
  const [word] = /^([\w-]+|.?)/.exec(block.text().slice(at))!;
  const cursor = new QTextCursor(document);
  cursor.setPosition(block.position() + at);
  cursor.setPosition(block.position() + at + word.length, QTextCursor.KeepAnchor);
  return cursor;
}

function underline(document: QTextDocument, diagnostic: StyleSheetDiagnostic): ExtraSelection {
  const format = new QTextCharFormat();
  format.setUnderlineStyle(QTextCharFormat.WaveUnderline);
  format.setUnderlineColor(new QColor(SEVERITY_COLORS[diagnostic.severity]));
  return { cursor: cursorAt(document, diagnostic), format };
}

function Note({ severity, message }: StyleSheetDiagnostic): ReactNode {
  const color = SEVERITY_COLORS[severity];
  const style = { borderLeft: `3px solid ${color}`, background: `${color}22`, padding: '2px 6px' };
  return <div style={{ ...style, whiteSpace: 'normal' }}>{message}</div>;
}

export interface SheetEditorProps {
  name: string;
  document: QTextDocument;
  isDark: boolean;
  readOnly?: boolean;
  diagnostics?: readonly StyleSheetDiagnostic[];
  ref?: RefObject<DocumentEditHandle | null>;
}

/** A highlighted sheet, with each fault underlined and explained below its line. */
export function SheetEditor(props: SheetEditorProps): ReactNode {
  const { name, document, isDark, readOnly, diagnostics, ref } = props;
  const highlighter = useInstance(() => new SheetHighlighter());
  useLayoutEffect(() => {
    highlighter.setDark(isDark);
    highlighter.setDocument(document);
    return () => highlighter.setDocument(null);
  }, [highlighter, document, isDark]);
  const marks = useMemo(
    () => ({
      extraSelections: diagnostics?.map((each) => underline(document, each)),
      blockNodes: diagnostics?.map((each, key) => ({
        key,
        block: cursorAt(document, each).blockNumber(),
        placement: 'below' as const,
        node: <Note {...each} />,
      })),
    }),
    [document, diagnostics],
  );
  return (
    <QPlainTextEdit
      ref={ref}
      accessibleName={name}
      document={document}
      readOnly={readOnly}
      font={FONT}
      tabChangesFocus
      gutters={[LINE_NUMBERS]}
      {...marks}
    />
  );
}
