import { Qt } from '../../../core/Qt';
import type { QWidgetHandle } from '../../base/handle';
import type { QMainWindowHandle } from './mainWindowProps';
import { areaOfSide, axisOf, sideOfArea, withDockSide, withGroup } from './places';
import type { WindowModel } from './WindowModel';

/** The main window's own methods. */
export function windowMethods(model: WindowModel): Omit<QMainWindowHandle, keyof QWidgetHandle> {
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
  return {
    saveState: (version = 0) => model.saveState(version),
    restoreState: (state, version = 0) => model.restoreState(state, version),
    addDockWidget: add,
    addToolBar: add,
    dockWidgetArea: areaOf,
    toolBarArea: areaOf,
    tabifyDockWidget: (first, second) =>
      model.move(keyOf(second), { side: model.sideOf(keyOf(first))!, tabWith: keyOf(first) }),
    resizeDocks(docks, sizes, orientation) {
      if (sizes.length !== docks.length || !sizes.every((size) => size > 0 && size < 2 ** 24))
        throw new RangeError('resizeDocks() needs one positive size for each dock widget.');
      docks.map(keyOf).forEach((key, at) => {
        const [side, size] = [model.sideOf(key)!, Math.round(sizes[at]!)];
        const isAlong = axisOf(side) === Number(orientation === Qt.Vertical);
        model.setPlaces(
          isAlong
            ? withGroup(model.places, key, () => ({ size }))
            : withDockSide(model.places, side, { size }),
        );
      });
    },
  };
}
