import { isCount, isListOf, type StateFormat } from '../../../core/savedState';
import { keysIn, type DockGroup, type DockNode, type DockSplit } from './dockTree';
import { filtered, SIDES, type Places } from './places';

/** A floating dock widget's place within its main window, and its size. */
export type FloatBox = readonly [x: number, y: number, width: number, height: number];

export interface SavedLayout extends Places {
  /** The application's own version of its layout. */
  readonly version: number;
  readonly hidden: readonly string[];
  readonly floating: readonly (readonly [key: string, box: FloatBox])[];
}

type Data = Readonly<Record<string, unknown>>;

const LARGEST = 1 << 24;
const DEEPEST = 32;
const isData = (value: unknown): value is Data => typeof value === 'object' && value !== null;
const isKey = (value: unknown): value is string => typeof value === 'string';
const isKeys = (value: unknown): value is string[] => isListOf(value, isKey);
const isSize = (value: unknown): boolean =>
  value === undefined || (isCount(value) && value < LARGEST);
const isCoordinate = (value: unknown): value is number =>
  Number.isInteger(value) && Math.abs(value as number) < LARGEST;
const isGroup = (value: unknown): value is DockGroup =>
  isData(value) &&
  isKeys(value.keys) &&
  isSize(value.size) &&
  (value.current === undefined || value.keys.includes(value.current as string));

function isSplit(value: unknown, depth = 0): value is DockSplit {
  const isNode = (node: unknown): node is DockNode => isGroup(node) || isSplit(node, depth + 1);
  return (
    depth < DEEPEST &&
    isData(value) &&
    !('keys' in value) &&
    isListOf(value.groups, isNode) &&
    isSize(value.size)
  );
}

function isFloating(value: unknown): value is [string, FloatBox] {
  const [key, box] = Array.isArray(value) ? (value as unknown[]) : [];
  return (
    isKey(key) && isListOf(box, isCoordinate) && box.length === 4 && box.slice(2).every(isCount)
  );
}

export const LAYOUT_FORMAT: StateFormat<SavedLayout> = {
  kind: 'QMainWindow',
  // Version 1 is the same without splits inside a side.
  version: 2,
  read({ version, toolBars, docks, hidden, floating }) {
    const isValid =
      Number.isInteger(version) &&
      isKeys(hidden) &&
      isListOf(floating, isFloating) &&
      SIDES.every(
        (side) =>
          isData(toolBars) &&
          isListOf(toolBars[side], isKeys) &&
          isData(docks) &&
          isSplit(docks[side]),
      );
    if (!isValid) return undefined;
    const places = filtered({ toolBars, docks } as Places, () => true);
    const keys = SIDES.flatMap((side) => [
      ...places.toolBars[side].flat(),
      ...keysIn(places.docks[side]),
    ]);
    return new Set(keys).size === keys.length
      ? { ...places, version: version as number, hidden, floating }
      : undefined;
  },
};
