// The one module through which components report to the server's geometry pass.
// Browser bundles get serverLayout.browser.ts instead.
import {
  cloneElement,
  createContext,
  Fragment,
  isValidElement,
  use,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import { CspNonceContext } from '../../painting/useCssRules';
import { cssTemplate, type CssRule } from '../../qss/cssRule';
import { QStyle } from '../../style/QStyle';
import type { QStyleOption } from '../../style/QStyleOption';
import { link, nodes, type Participant } from '../geometry/tree';
import type { Axis } from '../geometry/box';
import { followPaint, type Repaintable } from './followPaint';
import { layOut } from './layOut';
import { placeSlots, type SlotPlacer } from './placeItems';
import { ServerElement, type HostProps, type Slot } from './ServerElement';

// For the parts of scroll areas and views that only a server runs. Browser bundles swap those too.
export { followPaint };
export { visit } from './layOut';
export { lastSizeWhere, lengthsFollowing, withSide } from './polyline';
export type { ServerElement };
export type { Room, ServerSheet } from './ServerSheet';

type Ref = RefObject<HTMLElement | null>;

/** What the server's pass needs of a widget. */
type Widget = Repaintable['widget'] & { readonly controls: { readonly elementRef: Ref } };

/** Where the elements that a component renders go among the children of another. */
interface Place {
  readonly parent: ServerElement;
  readonly slot: Slot;
}

/** What a widget or a layout adds to its root element. */
interface Extras {
  rules?: readonly CssRule[];
  painting?: ServerElement['painting'];
}

/** Unlike `isServerRender`, false while hydrating. Under jsdom, any render may be a hydration. */
export const hasNoDocument = (): boolean => typeof document === 'undefined';

const PlaceContext = /* @__PURE__ */ createContext<Place | undefined>(undefined);
// By ref objects, which belong to one component in one request.
const elements = /* @__PURE__ */ new WeakMap<Ref, ServerElement>();
const effects = /* @__PURE__ */ new WeakMap<Ref, ((element: ServerElement) => unknown)[]>();

// A context is its own provider.
const isProvider = (type: unknown): boolean => (type as { Provider?: unknown }).Provider === type;
const isText = (node: ReactNode): boolean => /^(string|number)$/.test(typeof node) && node !== '';

/**
 * Notes the host elements in a tree, and tells each component in it its place. Arrays keep their shape,
 * on which `useId` depends. No component is added, as the server's stack limits how deep a tree can be.
 */
function noted(
  node: ReactNode,
  place: Place | undefined,
  extras?: Extras,
  key?: number,
): ReactNode {
  if (Array.isArray(node)) return node.map((each, at) => noted(each, place, undefined, at));
  if (isText(node)) place?.parent.childNodes.push({ nodeType: 3, TEXT_NODE: 3 });
  if (!node || typeof node !== 'object') return node;
  if (isValidElement<HostProps & { children?: ReactNode; ref?: Ref }>(node)) {
    const { type, props } = node;
    const within = (inner: Place | undefined): ReactNode =>
      cloneElement(node, { key: node.key ?? key, children: noted(props.children, inner) });
    if (type === Fragment || isProvider(type)) return within(place);
    if (typeof type === 'string') {
      const element = new ServerElement(type, props, place?.parent, extras?.rules);
      element.painting = extras?.painting;
      place?.slot.push(element);
      if (props.ref) elements.set(props.ref, element);
      return within({ parent: element, slot: element.slot });
    }
  }
  const slot: Slot = [];
  place?.slot.push(slot);
  return (
    <PlaceContext key={key} value={place && { parent: place.parent, slot }}>
      {node}
    </PlaceContext>
  );
}

/** Makes the host elements that a component returns known to the server's pass. Call it once in a render. */
export function recordForServer(tree: ReactElement, extras?: Extras): ReactNode {
  // eslint-disable-next-line react-hooks/rules-of-hooks -- it is called in a render, as `use` needs
  return hasNoDocument() ? noted(tree, use(PlaceContext), extras) : tree;
}

/** Runs before the server's pass, with `ref` set, where the browser would run a layout effect. */
export function beforeServerLayout(ref: Ref, effect: (element: ServerElement) => unknown): void {
  if (hasNoDocument()) effects.set(ref, [...(effects.get(ref) ?? []), effect]);
}

/** Enters a widget or a layout in the server's geometry tree. */
export function addServerNode(ref: Ref, participant: Participant): void {
  beforeServerLayout(ref, ({ asElement: element }) => {
    const node = { element, participant, children: new Set<never>() };
    nodes.set(element, node);
    link(node);
  });
}

/**
 * Says that a widget's parts move with its size in ways that anchoring them to its edges cannot follow:
 * along `axes`, or else along the option's orientation.
 */
export function stretchPartsOnServer(widget: Widget, option?: QStyleOption, ...axes: Axis[]): void {
  if (!axes.length) axes.push(option && option.state & QStyle.State_Horizontal ? 0 : 1);
  beforeServerLayout(widget.controls.elementRef, (element) =>
    element.followers.push((sheet, { size, known }) => {
      const { width, height } = element.painting!.list;
      for (const axis of axes) {
        if (known[axis] && size[axis] === (axis ? height : width)) continue;
        followPaint(sheet.always.bind(sheet), element, { widget, option, axis }, size);
      }
    }),
  );
}

/** Says where a widget of any size puts its children that have a `data-slot`. */
export function placeSlotsOnServer({ controls }: Widget, placeOf: SlotPlacer): void {
  beforeServerLayout(controls.elementRef, (element) =>
    element.followers.push((sheet, room) => placeSlots(sheet, element, room, placeOf)),
  );
}

function WindowCss({ rootRef }: { rootRef: Ref }): ReactNode {
  const nonce = use(CspNonceContext);
  const root = elements.get(rootRef);
  if (!root || root.parentNode) return null;
  const refs = root.descendants().flatMap(({ props }) => (props.ref as Ref | undefined) ?? []);
  const ownRefs = refs.filter((ref) => effects.has(ref));
  for (const ref of ownRefs) ref.current = elements.get(ref)!.asElement;
  for (const ref of ownRefs) for (const effect of effects.get(ref)!) effect(elements.get(ref)!);
  const text = layOut(root);
  // What is streamed later must render as it will hydrate.
  for (const ref of ownRefs) ref.current = null;
  return (
    text && (
      <style href={cssTemplate(text).className} precedence="qwidgets" nonce={nonce}>
        {text}
      </style>
    )
  );
}

/**
 * Goes after the root of each widget and layout. A server renders depth first, so after the outermost
 * one it has seen all hints, and lays the window out. React hoists the CSS, so there is nothing to hydrate.
 */
export function serverLayoutCss(rootRef: Ref): ReactNode {
  return hasNoDocument() ? <WindowCss rootRef={rootRef} /> : null;
}
