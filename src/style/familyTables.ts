// The tables behind the built-in styles. Each widget family brings its own, so that a bundle holds
// only the drawing code of the widgets that it uses.
import type { QIcon } from '../core/QIcon';
import type { QPoint } from '../core/QPoint';
import type { QRect } from '../core/QRect';
import type { QSize } from '../core/QSize';
import type { Const } from '../core/readOnly';
import type { QPainter } from '../painting/QPainter';
import type { QStyle, StyleMethod } from './QStyle';
import type { SheetCall } from './SheetCall';
import type { StyleCall } from './StyleCall';

/** `never` lets each handler name the option class that its element takes. */
type Table<Call, Argument, Result> = Record<
  number,
  (call: Call, option: never, argument: Argument) => Result
>;

/** Handlers by the method of QStyle that they answer, and by element. */
export interface Elements<Call = StyleCall> {
  drawPrimitive?: Table<Call, QPainter, void>;
  drawControl?: Table<Call, QPainter, void>;
  drawComplexControl?: Table<Call, QPainter, void>;
  sizeFromContents?: Table<Call, Const<QSize>, QSize>;
  subElementRect?: Table<Call, undefined, QRect>;
  subControlRect?: Table<Call, QStyle.SubControl, QRect>;
  hitTestComplexControl?: Table<Call, Const<QPoint>, QStyle.SubControl>;
  pixelMetric?: Table<Call, undefined, number>;
  styleHint?: Table<Call, undefined, number>;
  standardIcon?: Table<Call, undefined, QIcon>;
}

export type Look = 'common' | 'fusion' | 'windows' | 'cleanlooks';

/** How one family of elements is drawn in each look, and under a style sheet. */
export interface Family extends Partial<Record<Look, Elements>> {
  sheet?: Elements<SheetCall>;
}

export type Handler = (call: StyleCall, option: unknown, argument: unknown) => unknown;

const families: Family[] = [];
const handlersByLooks = new Map<
  readonly (keyof Family)[],
  Partial<Record<StyleMethod, Map<number, Handler[]>>>
>();

/** Makes a family's elements known. The constructors of its option classes call this. */
export function addFamily(family: Family): void {
  if (families.includes(family)) return;
  families.unshift(family);
  handlersByLooks.clear();
}

/** The handlers of an element, in the order in which they are tried: by look, then the latest family first. */
export function handlersOf(
  looks: readonly (keyof Family)[],
  method: StyleMethod,
  element: number,
): Handler[] {
  let methods = handlersByLooks.get(looks);
  if (!methods) handlersByLooks.set(looks, (methods = {}));
  const elements = (methods[method] ??= new Map());
  let handlers = elements.get(element);
  if (!handlers) {
    handlers = looks.flatMap((look) =>
      families.flatMap((family) => family[look]?.[method]?.[element] ?? []),
    );
    elements.set(element, handlers);
  }
  return handlers;
}

/** A table in which several elements have one handler. */
export function forEach<Handle>(
  elements: readonly number[],
  handler: Handle,
): Record<number, Handle> {
  return Object.fromEntries(elements.map((element) => [element, handler]));
}

/** Whether any family that has been added draws the element, in any look. */
export const isKnown = (method: StyleMethod, element: number): boolean =>
  families.some((family) =>
    Object.values(family).some((look: Elements) => look[method]?.[element]),
  );
