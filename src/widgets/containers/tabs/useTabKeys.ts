import { useEffect, type KeyboardEvent } from 'react';
import { Qt } from '../../../core/Qt';
import { isVertical } from '../../../style/looks/containers/tabShape';
import { useLatest } from '../../base/hooks';
import { onMnemonic } from '../../base/onMnemonic';
import { isSelectable, type CurrentPageMethods } from '../useCurrentPage';
import type { Tab, TabBarWidget } from './tabBarProps';

/** The distance in pixels that a trackpad scrolls for one tab; a notch of a wheel is at least that. */
const WHEEL_STEP = 50;

/** Chooses, moves and closes the `shown` tabs by keys, mnemonics and the wheel. Gives the handler of key presses. */
export function useTabKeys(
  widget: TabBarWidget,
  shown: readonly Tab[],
  { currentIndex, setCurrentIndex }: CurrentPageMethods,
  move: (from: number, to: number) => void,
): (event: KeyboardEvent) => void {
  const { shape, movable, tabsClosable, onTabCloseRequested } = widget.props;
  const currentAt = (): number => shown.findIndex((tab) => tab.index === currentIndex());
  const select = (tab: Tab | undefined): void => tab && setCurrentIndex(tab.index);
  const neighbour = (step: number): Tab | undefined =>
    step > 0
      ? shown.slice(currentAt() + 1).find(isSelectable)
      : shown.slice(0, Math.max(0, currentAt())).findLast(isSelectable);
  onMnemonic(
    widget,
    shown.map((tab) => (isSelectable(tab) ? tab.text : '')),
    (at) => select(shown[at]),
  );

  const latest = useLatest({ select, neighbour });
  const { elementRef } = widget.controls;
  const isEnabled = widget.isEnabled();
  useEffect(() => {
    const element = elementRef.current;
    if (!element || !isEnabled) return;
    let travelled = 0;
    const onWheel = (event: WheelEvent): void => {
      const delta = event.deltaY || event.deltaX;
      const next = latest.current.neighbour(delta);
      if (!next || !delta || event.ctrlKey) return;
      event.preventDefault();
      travelled += event.deltaMode ? Math.sign(delta) * WHEEL_STEP : delta;
      if (Math.abs(travelled) < WHEEL_STEP) return;
      travelled = 0;
      latest.current.select(next);
    };
    // React's own wheel listener is passive, and could not keep the page still.
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => element.removeEventListener('wheel', onWheel);
  }, [elementRef, isEnabled, latest]);

  return (event) => {
    const { key, shiftKey, altKey } = event;
    const control = event.ctrlKey || event.metaKey;
    const forward = widget.layoutDirection() === Qt.RightToLeft ? -1 : 1;
    const steps: Record<string, number> = {
      ArrowLeft: -forward,
      ArrowRight: forward,
      ...(isVertical(shape) && { ArrowUp: -1, ArrowDown: 1 }),
    };
    const [step, current] = [steps[key], shown[currentAt()]];
    if (altKey) return;
    if (step && control && shiftKey && movable)
      move(currentIndex(), shown[currentAt() + step]?.index ?? -1);
    else if (control) return;
    else if (step) select(neighbour(step));
    else if (key === 'Home') select(shown.find(isSelectable));
    else if (key === 'End') select(shown.findLast(isSelectable));
    else if (key === 'Delete' && current && (current.closable ?? tabsClosable))
      onTabCloseRequested?.(current.index);
    else return;
    event.preventDefault();
  };
}
