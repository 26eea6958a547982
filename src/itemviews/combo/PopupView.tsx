import {
  cloneElement,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import type { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QModelIndex } from '../../model/QModelIndex';
import { Shape } from '../../style/looks/containers/frameShape';
import { QStyle } from '../../style/QStyle';
import { useWidgetEnvironment } from '../../widgets/base/Environment';
import { pointIn } from '../../widgets/base/events';
import { widgetOf } from '../../widgets/base/handle';
import { useLatest } from '../../widgets/base/hooks';
import { mergeProps } from '../../widgets/base/mergeProps';
import type { QAbstractItemDelegate } from '../delegates/QAbstractItemDelegate';
import { DRAG_DISTANCE } from '../view/dragDistance';
import type { ItemView } from '../view/ItemView';
import { QAbstractItemView } from '../view/QAbstractItemView';
import type { QAbstractItemViewProps } from '../view/viewClass';
import { viewOf, type QAbstractItemViewHandle } from '../view/viewHandle';
import { ChoiceList } from './ChoiceList';
import { Chooser, type PopupOwner } from './Chooser';
import type { OpenPopup } from './useComboInput';

export interface PopupViewProps extends PopupOwner {
  /** The application's own view. */
  view?: ReactElement;
  /** The highlighted row, or the one that has the highlighted item beneath it, or -1. */
  highlighted: number;
  /** The item to highlight at first, if it lies beneath that row. */
  first?: QModelIndex;
  maxVisibleItems: number;
  itemDelegate?: QAbstractItemDelegate;
  iconSize?: Const<QSize>;
  subclassName?: string;
  ref?: Ref<OpenPopup>;
}

interface OwnProps extends PopupViewProps {
  hasFrame: boolean;
  /** The most that its height may be. */
  room: number;
  /** Called once it has its size, with the top of the highlighted row in the viewport. */
  onSettled(top: number): void;
}

/** The height of a view's first rows, up to `limit`. */
function heightOf({ vertical: { lines } }: ItemView, count: number, limit: number): number {
  let height = 0;
  for (let line = 0; line < Math.min(count, lines.count()) && height < limit; line++)
    height += lines.size(line);
  return Math.min(height, limit);
}

const isWithin = (item: QModelIndex, top: QModelIndex): boolean =>
  item.isValid() &&
  (item.siblingAtColumn(0).equals(top.siblingAtColumn(0)) || isWithin(item.parent(), top));

/** The view in the popup of a combo box or a completer. It never has the DOM's focus: its owner has. */
export function PopupView(props: OwnProps): ReactNode {
  const { rows, highlighted, control, room, view: given } = props;
  const latest = useLatest(props);
  const handle = useRef<QAbstractItemViewHandle>(null);
  const [chooser, setChooser] = useState<Chooser>();
  const [height, setHeight] = useState(Math.min(room, 100));
  const viewport = (): HTMLElement => widgetOf(handle.current!)!.controls.focusRef.current!;
  const element = (given ?? <ChoiceList />) as ReactElement<QAbstractItemViewProps>;
  const { type, key, props: own } = element;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- another type or key is another view
  useImperativeHandle(own.ref, () => handle.current!, [type, key]);

  useLayoutEffect(() => {
    const widget = handle.current?.element && widgetOf(handle.current);
    const view = widget && viewOf(widget);
    if (!view)
      throw new TypeError(
        "QComboBox's view must be a list, tree or table view, or a component that passes its props and ref on to one.",
      );
    const [root, list, owner] = [handle.current!.element()!, viewport(), latest.current.control()];
    let isSettled = false;
    function fit(view: ItemView): void {
      const { maxVisibleItems, room: most, onSettled } = latest.current;
      const around = root.offsetHeight - list.offsetHeight;
      const inner = heightOf(view, maxVisibleItems, most - around);
      setHeight(inner + around);
      if (isSettled || view.vertical.viewport !== inner) return;
      isSettled = true;
      const current = view.selection.current();
      if (current.isValid()) view.scrollTo(current, QAbstractItemView.PositionAtCenter);
      onSettled(view.visualRect(current).y());
    }
    const created = new Chooser(
      view,
      () => latest.current,
      () => fit(view),
    );
    view.extensions.push(created);
    setChooser(created);
    // It looks focused, as it is in Qt.
    view.setFocus('self');
    widget.controls.setFlags(QStyle.State_HasFocus, QStyle.State_HasFocus);
    list.id = `${view.host.id}list`;
    owner?.setAttribute('aria-controls', list.id);
    owner?.setAttribute('aria-haspopup', view.role().replace('treegrid', 'grid'));
    return () => {
      view.extensions.splice(view.extensions.indexOf(created), 1);
      owner?.removeAttribute('aria-controls');
      owner?.removeAttribute('aria-activedescendant');
    };
  }, [type, key, latest]);

  useLayoutEffect(() => {
    if (!chooser) return;
    const { view } = chooser;
    const [top, current, { first }] = [rows.index(highlighted), view.selection.current(), props];
    if (!isWithin(current, top)) {
      const next = first && !current.isValid() && isWithin(first, top) ? first : top;
      chooser.highlight(next);
      if (next.isValid()) view.scrollTo(next);
    }
    chooser.committed();
  });
  useImperativeHandle(props.ref, () => ({
    handle: handle.current!,
    press: (event) => !!chooser?.press(event, !!given),
  }));

  // A press on the combo box can end on an item, and the view never saw that press.
  const entry = useRef<[x: number, y: number]>(undefined);
  const hasTravelled = useRef(false);
  const defaults = {
    accessibleName: useWidgetEnvironment().application.tr('QComboBox', 'Options'),
    horizontalScrollBarPolicy: Qt.ScrollBarAlwaysOff,
    textElideMode: given ? undefined : Qt.ElideMiddle,
    subclassName: given ? undefined : props.subclassName,
    iconSize: props.iconSize,
    frameShape: props.hasFrame ? Shape.StyledPanel : Shape.NoFrame,
    itemDelegate: props.itemDelegate,
    modelColumn: !given || chooser?.view.role() === 'listbox' ? rows.column : undefined,
  };
  const fixed = {
    ref: handle,
    model: rows.model,
    rootIndex: rows.root,
    selectionMode: QAbstractItemView.SingleSelection,
    editTriggers: QAbstractItemView.NoEditTriggers,
    // Null drops the attribute, so that a press does not take the focus.
    tabIndex: null,
    style: { height, minHeight: 0, contain: 'size' },
    onPressed: () => void (chooser && Object.assign(chooser, { isArmed: true })),
    onMouseMove({ clientX, clientY }: MouseEvent) {
      const [x, y] = (entry.current ??= [clientX, clientY]);
      hasTravelled.current ||= Math.hypot(clientX - x, clientY - y) >= DRAG_DISTANCE;
    },
    onMouseDownCapture() {
      entry.current = [NaN, NaN];
      hasTravelled.current = false;
    },
    onMouseUp(event: MouseEvent) {
      if (hasTravelled.current && !event.button && viewport().contains(event.target as Node))
        chooser?.click(chooser.view.indexAt(pointIn(viewport(), event)));
    },
    // A scroll bar hands the focus to its view.
    onFocusCapture() {
      control()?.focus({ preventScroll: true });
      queueMicrotask(() => chooser?.view.setFocus('self'));
    },
  };
  return cloneElement(element, mergeProps(defaults, own, fixed));
}
