import {
  useLayoutEffect,
  useRef,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { QPoint } from '../../core/QPoint';
import { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import { invalidIndex, type QModelIndex } from '../../model/QModelIndex';
import { toText } from '../../model/values';
import { cssClass } from '../../qss/cssRule';
import { Shape } from '../../style/looks/containers/frameShape';
import { useWidgetHandle, type QWidgetHandle } from '../../widgets/base/handle';
import { useControlled } from '../../widgets/base/hooks';
import { useWidget } from '../../widgets/base/useWidget';
import { defineWidget, subclass } from '../../widgets/base/WidgetClass';
import { QScrollArea } from '../../widgets/frames/QScrollArea';
import { SCROLLER, useScrollBars } from '../../widgets/frames/scrollArea';
import { ScrollAreaRoot } from '../../widgets/frames/ScrollAreaRoot';
import { useNativeScrolling } from '../../widgets/frames/useNativeScrolling';
import { useScrollArea } from '../../widgets/frames/useScrollArea';
import type { QListViewHandle } from '../list/QListView';
import { checkViewProps } from '../view/mistakes';
import { QAbstractItemView } from '../view/QAbstractItemView';
import { ABSTRACT_ITEM_VIEW, VIEW_PROP_NAMES } from '../view/viewClass';
import { Column, ColumnGrip } from './Column';
import { columnRoots } from './columnPath';
import type { QColumnViewHandle, QColumnViewProps } from './columnProps';
import { useCurrentPath } from './useCurrentPath';

const COLUMN_VIEW = /* @__PURE__ */ subclass(ABSTRACT_ITEM_VIEW, 'QColumnView', {
  defaults: {
    selectionMode: QAbstractItemView.ExtendedSelection,
    textElideMode: Qt.ElideMiddle,
    resizeGripsVisible: true,
  },
});

const [USUAL_WIDTH, LEAST_WIDTH, KEY_STEP] = [256, 100, 10];
const NO_WIDTHS: readonly number[] = [];
const STRIP = /* @__PURE__ */ cssClass('display:flex;overflow-y:hidden;position:relative');
const OWN_PROP = /olumnWidths|[pP]reviewWidget|^resizeGrips|^on(Current|Selection)Changed$/;

/** Shows a tree as a row of lists: one for each level down to the current item. */
export const QColumnView = /* @__PURE__ */ defineWidget(
  COLUMN_VIEW,
  function QColumnView(given: QColumnViewProps): ReactNode {
    if (process.env.NODE_ENV !== 'production') checkViewProps('QColumnView', given);
    const widget = useWidget(COLUMN_VIEW, given);
    const bars = useScrollBars();
    const [area, props] = useScrollArea(widget, bars);
    const { model = null, previewWidget, resizeGripsVisible } = props;
    const scroller = useRef<HTMLDivElement>(null);
    useNativeScrolling(bars, scroller);
    const { selection, root, path } = useCurrentPath(given);
    const [widths, setWidths, readWidths] = useControlled(
      props.columnWidths,
      props.defaultColumnWidths ?? NO_WIDTHS,
      props.onColumnWidthsChanged,
    );
    const widthOf = (column: number, all = widths): number =>
      Math.max(LEAST_WIDTH, all[column] ?? USUAL_WIDTH);
    const resize = (column: number, width = USUAL_WIDTH): void => {
      const length = Math.max(widths.length, column + 1);
      setWidths(
        Array.from({ length }, (_, at) =>
          at === column ? Math.max(LEAST_WIDTH, width) : widthOf(at),
        ),
      );
    };

    const roots = columnRoots(path, root);
    const active = Math.max(0, path.length - 1);
    const leaf = path.length === roots.length ? path.at(-1) : undefined;
    const preview =
      leaf && (typeof previewWidget === 'function' ? previewWidget(leaf) : previewWidget);
    const count = roots.length + (preview ? 1 : 0);
    const lists = useRef<(QListViewHandle | null)[]>([]);
    const listOf = (index: QModelIndex): QListViewHandle | null | undefined =>
      lists.current.find((list) => list?.rootIndex().equals(index.parent()));
    /** Scrolls to `last`, but no further than keeps `first` in view. */
    const reveal = (first: number, last: number): void => {
      const edge = (column: number): number =>
        column ? edge(column - 1) + widthOf(column - 1) : 0;
      const wanted = Math.max(
        bars.horizontal.value(),
        edge(last + 1) - scroller.current!.clientWidth,
      );
      bars.horizontal.setValue(Math.min(wanted, edge(first)));
    };
    const hadFocus = useRef(false);
    useLayoutEffect(() => {
      widget.controls.focusRef.current =
        lists.current[active]?.element()?.querySelector('[role=listbox]') ?? null;
    });
    useLayoutEffect(() => {
      if (props.autoScroll) reveal(active, count - 1);
      if (hadFocus.current) widget.controls.focusRef.current?.focus({ preventScroll: true });
      // eslint-disable-next-line react-hooks/exhaustive-deps -- only when the columns change
    }, [active, count]);

    const originOf = (list: QListViewHandle): QPoint => {
      const { x, y } = scroller.current!.getBoundingClientRect();
      return list.viewport().mapToGlobal(new QPoint()).minus(new QPoint(x, y));
    };
    useWidgetHandle<Omit<QColumnViewHandle, keyof QWidgetHandle>>(widget, {
      ...area.methods,
      model: () => model,
      selectionModel: () => selection,
      currentIndex: () => selection.currentIndex(),
      setCurrentIndex: (index) => lists.current[0]?.setCurrentIndex(index),
      selectedIndexes: () => selection.selectedIndexes(),
      selectAll: () => lists.current[active]?.selectAll(),
      clearSelection: () => selection.clearSelection(),
      rootIndex: () => root,
      scrollTo(index, hint) {
        const list = listOf(index);
        list?.scrollTo(index, hint);
        if (list) reveal(lists.current.indexOf(list), lists.current.indexOf(list));
      },
      indexAt(point) {
        const found = lists.current.map((list) => list?.indexAt(point.minus(originOf(list))));
        return found.find((index) => index?.isValid()) ?? invalidIndex;
      },
      visualRect(index) {
        const list = listOf(index);
        return list ? list.visualRect(index).translated(originOf(list)) : new QRect();
      },
      columnWidths: () => Array.from({ length: count }, (_, at) => widthOf(at, readWidths())),
      setColumnWidths: (next) => setWidths([...next]),
    });

    const [forLists, rest] = [{}, {}] as [Record<string, unknown>, Record<string, unknown>];
    for (const [name, value] of Object.entries(props)) {
      const isForLists = name in COLUMN_VIEW.defaults || VIEW_PROP_NAMES.includes(name);
      if (!OWN_PROP.test(name)) (isForLists ? forLists : rest)[name] = value;
    }
    const frameOf = (column: number): object => ({
      frameShape: Shape.NoFrame,
      horizontalScrollBarPolicy: Qt.ScrollBarAlwaysOff,
      verticalScrollBarPolicy: Qt.ScrollBarAlwaysOn,
      style: { flex: 'none', width: widthOf(column), height: '100%' } satisfies CSSProperties,
      cornerWidget: resizeGripsVisible && (
        <ColumnGrip width={widthOf(column)} onResize={(width) => resize(column, width)} />
      ),
    });
    const onKeyDownCapture = (event: KeyboardEvent): void => {
      const step = ['ArrowLeft', '', 'ArrowRight'].indexOf(event.key) - 1;
      if (!event.shiftKey || step < -1 || event.target !== widget.controls.focusRef.current) return;
      event.preventDefault();
      event.stopPropagation();
      const sign = widget.layoutDirection() === Qt.RightToLeft ? -1 : 1;
      resize(active, widthOf(active) + sign * step * KEY_STEP);
    };
    const name = widget.common.accessibleName ?? given['aria-label'];
    return (
      <ScrollAreaRoot
        widget={widget}
        area={area}
        rest={rest}
        css={[STRIP]}
        hints={{ ...area.hints, sizeHint: new QSize(2 * USUAL_WIDTH, 192) }}
        dom={{
          role: 'group',
          onKeyDownCapture,
          onFocus: () => (hadFocus.current = true),
          onBlur: () => (hadFocus.current = false),
        }}
      >
        <div ref={scroller} className={`${SCROLLER.className} ${STRIP.className}`} tabIndex={-1}>
          {roots.map((index, column) => (
            <Column
              key={column}
              {...forLists}
              {...frameOf(column)}
              ref={(list) => void (lists.current[column] = list)}
              isFirst={!column}
              selectionModel={selection}
              rootIndex={index}
              focusPolicy={column === active ? widget.common.focusPolicy : Qt.ClickFocus}
              aria-label={column ? toText(index.data()) : name}
              aria-labelledby={column ? undefined : given['aria-labelledby']}
            />
          ))}
          {!!preview && (
            <QScrollArea widgetResizable {...frameOf(roots.length)}>
              {preview}
            </QScrollArea>
          )}
        </div>
      </ScrollAreaRoot>
    );
  },
);
