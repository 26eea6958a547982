import { useEffect, useRef, useState, type KeyboardEvent, type RefObject } from 'react';
import type { QModelIndex } from '../../model/QModelIndex';
import { QStyle } from '../../style/QStyle';
import { useLatest } from '../../widgets/base/hooks';
import type { CompositionField } from '../view/CompositionField';
import { isForInputMethod, isThirdLevel } from '../view/keyEvents';
import { TypeAhead } from '../view/TypeAhead';
import type { QAbstractItemViewHandle } from '../view/viewHandle';
import type { ComboWidget } from './comboProps';
import { isChoice, textOf } from './ComboRows';
import { POPUP_CODE } from './popupCode';
import type { ComboState } from './useComboState';

/** The view in an open popup. */
export interface OpenPopup {
  readonly handle: QAbstractItemViewHandle;
  /** Offers it a key before the combo box acts on that. Returns whether it was used. */
  press(event: KeyboardEvent): boolean;
}

/** The popup of a combo box, and what keys and the wheel do. */
export interface ComboInput {
  /** The highlighted row of the open popup; undefined while it is closed. */
  readonly highlighted: number | undefined;
  /** Null also while a browser fetches the popup's code. */
  readonly popup: RefObject<OpenPopup | null>;
  show(): void;
  hide(): void;
  highlight(item: QModelIndex): void;
  choose(item: QModelIndex): void;
  onKeyDown(event: KeyboardEvent): void;
}

/** The scrolling that counts as one notch of a wheel, so that a trackpad does not race through the items. */
const WHEEL_NOTCH = 50;

function useWheel(widget: ComboWidget, isActive: boolean, step: (by: number) => void): void {
  const latest = useLatest(step);
  const { elementRef } = widget.controls;
  useEffect(() => {
    const element = isActive ? elementRef.current : null;
    let scrolled = 0;
    const onWheel = (event: WheelEvent): void => {
      if (event.ctrlKey || !event.deltaY) return;
      event.preventDefault();
      scrolled += event.deltaMode ? Math.sign(event.deltaY) * WHEEL_NOTCH : event.deltaY;
      if (Math.abs(scrolled) < WHEEL_NOTCH) return;
      latest.current(Math.sign(scrolled));
      scrolled = 0;
    };
    element?.addEventListener('wheel', onWheel, { passive: false });
    return () => element?.removeEventListener('wheel', onWheel);
  }, [isActive, elementRef, latest]);
}

export function useComboInput(widget: ComboWidget, state: ComboState): ComboInput {
  const { editable, maxVisibleItems, onHighlighted, onTextHighlighted } = widget.props;
  const { rows } = state;
  const [given, setHighlighted] = useState<number>();
  const [typeAhead] = useState(() => new TypeAhead());
  const canOpen = widget.isEnabled() && widget.common.visible !== false && rows.count() > 0;
  if (given !== undefined && !canOpen) setHighlighted(undefined);
  const popup = useRef<OpenPopup>(null);
  const highlighted =
    given === undefined || !canOpen ? undefined : Math.min(given, rows.count() - 1);
  const isOpen = highlighted !== undefined;

  /** The row that has an item, or has it beneath. */
  const topRowOf = (item: QModelIndex): number =>
    item.isValid() && !item.parent().equals(rows.root) ? topRowOf(item.parent()) : item.row();
  const hide = (): void => setHighlighted(undefined);
  const show = (): void => setHighlighted(topRowOf(state.readItem()));
  function highlight(item: QModelIndex): void {
    setHighlighted(topRowOf(item));
    onHighlighted?.(item.row());
    onTextHighlighted?.(textOf(item));
  }
  function choose(item: QModelIndex): void {
    hide();
    if (isChoice(item)) state.activate(item);
  }
  const from = (): number => highlighted ?? topRowOf(state.readItem());
  function goTo(row: number): void {
    if (row < 0 || row === from()) return;
    if (isOpen) highlight(rows.index(row));
    else state.activate(rows.index(row));
  }
  const step = (by: number): void => goTo(rows.stepFrom(from(), by));
  // Only with the focus: a page that scrolls under the mouse must not change its combo boxes.
  const takesWheel = widget.hasFocus() && !!widget.hint(QStyle.SH_ComboBox_AllowWheelScrolling);
  useWheel(widget, takesWheel && !isOpen, step);

  function search(text: string, goesOn = false): void {
    const nameOf = (row: number): string | undefined =>
      rows.isEnabled(row) ? rows.text(row) : undefined;
    if (goesOn) typeAhead.resume();
    goTo(typeAhead.find(text, from(), rows.count(), nameOf));
  }
  const latestSearch = useLatest(search);
  const composition = useRef<CompositionField>(undefined);
  function startComposing(): void {
    const Field = POPUP_CODE.value?.CompositionField;
    composition.current ??=
      Field &&
      new Field(
        () => widget.controls.elementRef.current!,
        (...typed) => latestSearch.current(...typed),
      );
    if (!composition.current?.element) composition.current?.open(widget.palette(), 'append');
  }

  /** Returns whether the key was used. */
  function press(event: KeyboardEvent): boolean {
    const { key, altKey, ctrlKey, metaKey } = event;
    const isArrow = key === 'ArrowUp' || key === 'ArrowDown';
    const isSpace = key === ' ' && !editable && !typeAhead.isActive();
    // A space that is being typed is not for the popup.
    if (isOpen && (key !== ' ' || isSpace) && popup.current?.press(event)) return true;
    if (isOpen && (key === 'Enter' || isSpace)) choose(rows.index(highlighted));
    else if (isOpen && (key === 'Escape' || key === 'F4' || (altKey && isArrow))) hide();
    else if (isSpace || (altKey ? isArrow : key === 'F4')) show();
    else if ((altKey || ctrlKey || metaKey) && !isThirdLevel(event.nativeEvent)) return false;
    else if (isArrow) step(key === 'ArrowUp' ? -1 : 1);
    else if (key === 'PageUp' || key === 'PageDown')
      step((key === 'PageUp' ? -1 : 1) * (isOpen ? Math.max(1, maxVisibleItems - 1) : 1));
    else if (editable) return false;
    else if (key === 'Home') goTo(rows.enabledFrom(0, 1));
    else if (key === 'End') goTo(rows.enabledFrom(rows.count() - 1, -1));
    else if ([...key].length > 1) return false;
    else search(key);
    return true;
  }

  return {
    highlighted,
    popup,
    show,
    hide,
    highlight,
    choose,
    onKeyDown(event) {
      if (event.defaultPrevented) return;
      if (isForInputMethod(event.nativeEvent)) return editable ? undefined : startComposing();
      composition.current?.close();
      if (!press(event)) return;
      event.preventDefault();
      // The Escape or Enter that closes the popup is not for a dialog or an item view.
      if (isOpen) event.stopPropagation();
    },
  };
}
