import {
  useCallback,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
  type Ref,
} from 'react';
import { QFont, QPlainTextEdit, QPoint, Qt, useTr } from '../../entries/index';
import type { DocumentEditHandle, DocumentEditProps, QTextCursor } from '../../entries/text';
import type { DiffLook } from './diffLook';
import type { Row, Side } from './diffRows';
import { lineDecorator } from './lineDecorator';
import { gutterColumns, numberGutter } from './numberGutter';
import { PaneText } from './PaneText';
import type { DiffLanguage } from './SyntaxColors';

const CODE_FONT = /* @__PURE__ */ (() => {
  const font = new QFont();
  font.setFamilies(['ui-monospace', 'Menlo', 'Consolas', 'DejaVu Sans Mono', 'monospace']);
  return font;
})();

const LINE_SPACING = 1.3;

/** For each row that wraps differently on the two sides: the pixels that the old and the new get below their text. */
export type Padding = ReadonlyMap<number, readonly [old: number, next: number]>;

export interface Pane {
  readonly edit: DocumentEditHandle;
  readonly text: PaneText;
}

/** The rows that the caret or the selection of a pane is in. */
export interface Caret {
  readonly side: Side;
  readonly first: number;
  readonly last: number;
  /** That of the end that moves. */
  readonly row: number;
  readonly hasFocus: boolean;
}

/** What all panes of a view share. */
export interface PaneSettings {
  readonly rows: readonly Row[];
  /** Changes when another document has to begin. */
  readonly paths: string;
  readonly look: DiffLook;
  readonly languages: ReadonlyMap<string, DiffLanguage>;
  readonly wrap: boolean;
  readonly tabSize: number;
  isChosen(row: number): boolean;
  onCaret(caret: Caret): void;
  onMenu: ((edit: DocumentEditHandle, at: QPoint) => void) | undefined;
}

interface DiffPaneProps extends Omit<DocumentEditProps, 'document' | 'ref'> {
  ref: Ref<Pane>;
  side: Side;
  settings: PaneSettings;
  padding?: Padding;
}

/** One read-only editor that shows a side of the rows, or both. */
export function DiffPane({ ref, side, settings, padding, ...props }: DiffPaneProps): ReactNode {
  const { rows, paths, look, languages, wrap, tabSize, isChosen, onCaret, onMenu } = settings;
  const noNewline = useTr('DiffView')('No newline at end of file');
  const edit = useRef<DocumentEditHandle>(null);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- later rows of the same paths are edits
  const text = useMemo(() => new PaneText(rows, side), [paths, side]);
  useImperativeHandle(ref, () => ({ edit: edit.current!, text }), [text]);

  function reportCaret(): void {
    const cursor = edit.current?.textCursor();
    if (cursor?.document() !== text.document) return;
    const [first, last] = text.rowsAt(cursor);
    const hasFocus = !!edit.current!.element()?.matches(':focus-within');
    onCaret({
      side,
      first,
      last,
      hasFocus,
      row: cursor.position() < cursor.anchor() ? first : last,
    });
  }
  useLayoutEffect(() => {
    text.setRows(rows, () =>
      [edit.current!.firstVisibleBlock(), edit.current!.textCursor()].map((each) =>
        each.blockNumber(),
      ),
    );
    reportCaret();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- moves of the caret report themselves
  }, [text, rows]);

  // A sheet can give the editor another font.
  const [spaceWidth, setSpaceWidth] = useState(7);
  const [lineHeight, setLineHeight] = useState(18);
  function measureFont(): void {
    const metrics = edit.current?.fontMetrics();
    if (!metrics) return;
    setSpaceWidth(metrics.horizontalAdvance(' '.repeat(100)) / 100);
    setLineHeight(Math.round(metrics.lineSpacing() * LINE_SPACING));
  }
  useLayoutEffect(measureFont);

  const cursorAt = ({ clientX, clientY }: MouseEvent): QTextCursor =>
    edit.current!.cursorForPosition(
      edit.current!.viewport().mapFromGlobal(new QPoint(clientX, clientY)),
    );

  /** The menu must never act on lines elsewhere than where it was asked for. */
  function onMouseDown(event: MouseEvent): void {
    if (event.button !== 2 || (event.target as Element).closest('input')) return;
    const [first, last] = text.rowsAt(edit.current!.textCursor());
    const cursor = cursorAt(event);
    event.preventDefault();
    edit.current!.setFocus();
    if (cursor.blockNumber() < first || cursor.blockNumber() > last)
      edit.current!.setTextCursor(cursor);
  }

  // A press on the numbers selects whole lines, and a drag or Shift more of them.
  const anchorRow = useRef<number>(undefined);
  function selectTo(event: PointerEvent): void {
    const row = cursorAt(event).blockNumber();
    edit.current!.setTextCursor(text.selecting((anchorRow.current ??= row), row));
  }
  const elementProps = {
    onPointerDown(event: PointerEvent) {
      if (event.button !== 0) return;
      const cursor = edit.current!.textCursor();
      const [first, last] = text.rowsAt(cursor);
      anchorRow.current = !event.shiftKey
        ? undefined
        : cursor.position() < cursor.anchor()
          ? last
          : first;
      event.currentTarget.setPointerCapture(event.pointerId);
      edit.current!.setFocus();
      selectTo(event);
    },
    onPointerMove(event: PointerEvent) {
      if (event.currentTarget.hasPointerCapture(event.pointerId)) selectTo(event);
    },
  };

  const columns = useMemo(() => gutterColumns(rows), [rows]);
  const decorateLine = useMemo(
    () => lineDecorator(rows, side, look, languages, noNewline),
    [rows, side, look, languages, noNewline],
  );
  const decorateBlock = useCallback<typeof decorateLine>(
    (block, palette) => ({
      ...decorateLine(block, palette),
      spaceBelow: padding?.get(block.blockNumber())?.[side === 'old' ? 0 : 1],
    }),
    [decorateLine, padding, side],
  );
  return (
    <QPlainTextEdit
      {...props}
      ref={edit}
      document={text.document}
      readOnly
      tabChangesFocus
      font={CODE_FONT}
      layoutDirection={Qt.LeftToRight}
      lineWrapMode={wrap ? QPlainTextEdit.WidgetWidth : QPlainTextEdit.NoWrap}
      inputProps={{ style: { lineHeight: `${lineHeight}px` } }}
      tabStopDistance={tabSize * spaceWidth}
      gutters={
        rows.length
          ? [numberGutter({ rows, side, look, columns, lineHeight, isChosen, elementProps })]
          : undefined
      }
      decorateBlock={decorateBlock}
      createMimeDataFromSelection={(cursor) => text.exactText(cursor)}
      onCursorPositionChanged={reportCaret}
      onSelectionChanged={reportCaret}
      onFocus={reportCaret}
      onMouseDown={onMouseDown}
      onUpdateRequest={(...args) => {
        if (!args[1]) measureFont();
        props.onUpdateRequest?.(...args);
      }}
      onCustomContextMenuRequested={
        onMenu && ((pos) => onMenu(edit.current!, edit.current!.mapToGlobal(pos)))
      }
    />
  );
}
