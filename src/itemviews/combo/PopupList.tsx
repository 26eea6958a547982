import { useLayoutEffect, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import { QEvent } from '../../core/QEvent';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QModelIndex } from '../../model/QModelIndex';
import { QItemSelectionModel } from '../../model/selection/QItemSelectionModel';
import { Shape } from '../../style/looks/containers/frameShape';
import type { QStyleOptionViewItem } from '../../style/options/QStyleOptionViewItem';
import { QStyle } from '../../style/QStyle';
import { pointIn } from '../../widgets/base/events';
import { useWidgetHandle } from '../../widgets/base/handle';
import { useLatest } from '../../widgets/base/hooks';
import { measuring } from '../../widgets/base/measuring';
import { useWidget } from '../../widgets/base/useWidget';
import { useScrollArea } from '../../widgets/frames/useScrollArea';
import type { QAbstractItemDelegate } from '../delegates/QAbstractItemDelegate';
import { useModelValue } from '../hooks/useModelValue';
import { ListView } from '../list/ListView';
import { LIST_VIEW, type QListViewProps } from '../list/QListView';
import { DRAG_DISTANCE } from '../view/dragDistance';
import { ItemViewRoot } from '../view/ItemViewRoot';
import { QAbstractItemView } from '../view/QAbstractItemView';
import type { RowSpec } from '../view/rowSpec';
import { viewMethods } from '../view/viewHandle';
import { isSeparator, type ComboRows } from './ComboRows';

export interface PopupListProps {
  rows: ComboRows;
  /** The highlighted row, or -1. */
  highlighted: number;
  /** The element that keeps the focus, and that screen readers take for the combo box. */
  control(): HTMLElement | null;
  maxVisibleItems: number;
  itemDelegate?: QAbstractItemDelegate;
  iconSize?: Const<QSize>;
  subclassName?: string;
  onHover(row: number): void;
  onChoose(row: number): void;
}

interface OwnProps extends PopupListProps {
  hasFrame: boolean;
  /** The most that its height may be. */
  room: number;
  /** Called once it has its size, with the top of the highlighted row in the viewport. */
  onSettled(top: number): void;
}

class ChoiceView extends ListView {
  override describeRow(row: number): RowSpec {
    const spec = super.describeRow(row);
    if (!isSeparator(this.indexOf(row))) return spec;
    return { ...spec, attributes: { ...spec.attributes, 'aria-hidden': true } };
  }

  override initViewItemOption(option: QStyleOptionViewItem): void {
    super.initViewItemOption(option);
    option.showDecorationSelected = true;
  }

  /** The height of the first rows, up to `limit`. */
  heightOf(count: number, limit: number): number {
    let height = 0;
    for (let row = 0; row < Math.min(count, this.rowCount()) && height < limit; row++)
      height += this.delegates.sizeHint(this.indexOf(row)).height();
    return Math.min(height, limit);
  }
}

/** The list in the popup of a combo box or a completer. It never has the DOM's focus: its owner has. */
export const PopupList = /* @__PURE__ */ measuring(function PopupList(props: OwnProps): ReactNode {
  const { rows, highlighted, control, maxVisibleItems, room } = props;
  const latest = useLatest(props);
  const [view] = useState(() => {
    const created = new ChoiceView();
    created.focus = 'self';
    created.extensions.push({
      committed() {
        const id = created.frames.idOf(created.selection.current());
        if (id) latest.current.control()?.setAttribute('aria-activedescendant', id);
        else latest.current.control()?.removeAttribute('aria-activedescendant');
      },
      mouseEvent(event, index) {
        const { widget } = created.host;
        const tracks = widget
          .style()
          .styleHint(QStyle.SH_ComboBox_ListMouseTracking, undefined, widget);
        if (event.type() === QEvent.MouseButtonRelease) {
          if (event.button() === Qt.LeftButton) choose(index);
        } else if (tracks || event.buttons()) hover(index);
        return true;
      },
    });
    return created;
  });
  function hover(index: QModelIndex): void {
    const { rows: now, onHover } = latest.current;
    if (!now.isEnabled(index.row()) || index.equals(view.selection.current())) return;
    // Without scrolling, which would bring another row under the mouse.
    view.selection.placeCurrent(index);
    view.selection.model.select(index, QItemSelectionModel.ClearAndSelect);
    onHover(index.row());
  }
  function choose(index: QModelIndex): void {
    if (latest.current.rows.isEnabled(index.row())) latest.current.onChoose(index.row());
  }

  const given: QListViewProps = {
    model: rows.model,
    modelColumn: rows.column,
    rootIndex: rows.root,
    itemDelegate: props.itemDelegate,
    iconSize: props.iconSize,
    subclassName: props.subclassName,
    frameShape: props.hasFrame ? Shape.StyledPanel : Shape.NoFrame,
    horizontalScrollBarPolicy: Qt.ScrollBarAlwaysOff,
    textElideMode: Qt.ElideMiddle,
    accessibleName: 'Options',
    // Null drops the attribute, so that a press does not take the focus.
    tabIndex: null as unknown as undefined,
  };
  const widget = useWidget(LIST_VIEW, given);
  const [area, options] = useScrollArea(widget, view.scrollBars);
  useWidgetHandle(widget, viewMethods(view, widget, area));
  const frame = area.frame.margins.top() + area.frame.margins.bottom();
  const revision = useModelValue(rows.model, () => rows.model.changeProtocol.revision);
  const [height, setHeight] = useState(0);
  useLayoutEffect(
    () => setHeight(view.heightOf(maxVisibleItems, room - frame) + frame),
    [view, maxVisibleItems, room, frame, revision, widget.environment, widget.reader],
  );

  // It looks focused, as it is in Qt.
  const { controls } = widget;
  useLayoutEffect(
    () => controls.setFlags(QStyle.State_HasFocus, QStyle.State_HasFocus),
    [controls],
  );

  const isSettled = useRef(false);
  useLayoutEffect(() => {
    const index = rows.index(highlighted);
    if (!index.equals(view.selection.current()))
      view.selection.model.setCurrentIndex(index, QItemSelectionModel.ClearAndSelect);
    if (isSettled.current || !height || view.vertical.viewport !== height - frame) return;
    isSettled.current = true;
    if (index.isValid()) view.scrollTo(index, QAbstractItemView.PositionAtCenter);
    props.onSettled(view.visualRect(index).y());
  });

  useLayoutEffect(() => {
    const [owner, list] = [latest.current.control(), widget.controls.focusRef.current!];
    list.id = `${view.host.id}list`;
    owner?.setAttribute('aria-controls', list.id);
    return () => {
      owner?.removeAttribute('aria-controls');
      owner?.removeAttribute('aria-activedescendant');
    };
  }, [view, latest, widget.controls]);

  // A press on the combo box can end on an item, and the view never saw that press.
  const entry = useRef<[x: number, y: number]>(undefined);
  const hasTravelled = useRef(false);
  const dom = {
    style: { height: height || Math.min(room, 100), minHeight: 0, contain: 'size' },
    onMouseMove({ clientX, clientY }: MouseEvent) {
      const [x, y] = (entry.current ??= [clientX, clientY]);
      hasTravelled.current ||= Math.hypot(clientX - x, clientY - y) >= DRAG_DISTANCE;
    },
    onMouseDownCapture() {
      entry.current = [NaN, NaN];
      hasTravelled.current = false;
    },
    onMouseUp(event: MouseEvent) {
      const viewport = widget.controls.focusRef.current!;
      if (hasTravelled.current && !event.button && viewport.contains(event.target as Node))
        choose(view.indexAt(pointIn(viewport, event)));
    },
    // A scroll bar hands the focus to its view.
    onFocusCapture() {
      control()?.focus({ preventScroll: true });
      queueMicrotask(() => view.setFocus('self'));
    },
  };
  return <ItemViewRoot view={view} widget={widget} area={area} options={options} dom={dom} />;
});
