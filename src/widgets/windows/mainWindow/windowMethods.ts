import type { RefObject } from 'react';
import { Qt } from '../../../core/Qt';
import type { QWidgetHandle } from '../../base/handle';
import { handleAt } from '../../base/handleAt';
import type { GeometryMethods } from '../savedGeometry';
import { keysIn } from './dockTree';
import type { QMainWindowHandle } from './mainWindowProps';
import { areaOfSide, axisAt, pathOf, sideOfArea, withSize } from './places';
import { AROUND_CENTRE, TABS_ATTRIBUTE } from './windowLayout';
import type { WindowModel } from './WindowModel';

/** The main window's own methods. */
export function windowMethods(
  model: WindowModel,
  root: RefObject<HTMLElement | null>,
): Omit<QMainWindowHandle, keyof QWidgetHandle | keyof GeometryMethods> {
  const keyOf = (handle: QWidgetHandle): string => {
    const found = [...model.members].find(([, { element }]) => element === handle?.element?.());
    if (!found)
      throw new TypeError(
        'That is not the handle of a tool bar or a dock widget in this QMainWindow.',
      );
    return found[0];
  };
  const add = (area: number, handle: QWidgetHandle): void => {
    const side = sideOfArea(area);
    if (!side) throw new RangeError(`${area} is not one area of a QMainWindow.`);
    model.move(keyOf(handle), { side });
  };
  const areaOf = (handle: QWidgetHandle): number => areaOfSide(model.sideOf(keyOf(handle))!);
  const child = <Handle>(filter: string): Handle | null =>
    handleAt<Handle>(root.current?.querySelector(`:scope>[data-qwidget]${filter}`));
  const ofClass = (name: string): string => `[data-qwidget=${name}]`;
  return {
    centralWidget: () =>
      child(`:not(${AROUND_CENTRE.map(ofClass).join()},[${TABS_ATTRIBUTE}],[popover])`),
    menuBar: () => child(ofClass('QMenuBar')),
    statusBar: () => child(ofClass('QStatusBar')),
    saveState: (version = 0) => model.saveState(version),
    restoreState: (state, version = 0) => model.restoreState(state, version),
    addDockWidget: add,
    addToolBar: add,
    dockWidgetArea: areaOf,
    toolBarArea: areaOf,
    tabifyDockWidget: (first, second) =>
      model.move(keyOf(second), { side: model.sideOf(keyOf(first))!, tabWith: keyOf(first) }),
    splitDockWidget(first, second, orientation) {
      const [after, key] = [keyOf(first), keyOf(second)];
      const side = model.sideOf(after)!;
      const hasTabs = keysIn(pathOf(model.places, after).at(-1)!).some(
        (each) => each !== after && each !== key,
      );
      model.move(
        key,
        hasTabs
          ? { side, tabWith: after }
          : { side, after, axis: orientation === Qt.Vertical ? 1 : 0 },
      );
    },
    resizeDocks(docks, sizes, orientation) {
      if (sizes.length !== docks.length || !sizes.every((size) => size > 0 && size < 2 ** 24))
        throw new RangeError('resizeDocks() needs one positive size for each dock widget.');
      docks.map(keyOf).forEach((key, at) => {
        const axis = orientation === Qt.Vertical ? 1 : 0;
        // The innermost node that can change that way.
        const depth = pathOf(model.places, key).findLastIndex(
          (_, level) => axisAt(model.sideOf(key)!, level) === axis,
        );
        if (depth >= 0) model.setPlaces(withSize(model.places, key, depth, Math.round(sizes[at]!)));
      });
    },
  };
}
