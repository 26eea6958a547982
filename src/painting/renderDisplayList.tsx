import { createElement, useId, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import type { DisplayList, Shape, SvgNode } from './displayList';

import { LAYER, SVG } from './paintClasses';
import { stretchedBox } from './stretch';

export interface RenderOptions {
  /** Anchors each op to the near edges, for a parent whose size is not yet known. */
  readonly stretch?: boolean;
}

interface ShapesProps {
  readonly shapes: readonly Shape[];
  /** Where to stretch a single shape to. */
  readonly style?: CSSProperties;
}

function renderSvgNode(node: SvgNode | string, key: number, idPrefix: string): ReactNode {
  if (typeof node === 'string') return node;
  const props: Record<string, unknown> = { ...node.attributes, key };
  if (idPrefix) {
    if (props.id) props.id = idPrefix + props.id;
    for (const name of ['fill', 'stroke'])
      props[name] = (props[name] as string | undefined)?.replace('(#', `(#${idPrefix}`);
  }
  return createElement(
    node.tag,
    props,
    node.children?.map((child, at) => renderSvgNode(child, at, idPrefix)),
  );
}

function renderSvg({ shapes, style }: ShapesProps, idPrefix: string, key?: string): ReactElement {
  const definitions = new Map(
    shapes.flatMap((shape) => shape.definitions.map((node) => [node.attributes.id, node])),
  );
  const nodes = [...definitions.values(), ...shapes.map((shape) => shape.node)];
  const fit = style && {
    style,
    viewBox: shapes[0]!.box.join(' '),
    preserveAspectRatio: 'none',
  };
  return (
    <svg key={key} className={SVG.className} aria-hidden {...fit}>
      {nodes.map((node, at) => renderSvgNode(node, at, idPrefix))}
    </svg>
  );
}

/** Has ids of its own, because a definition in another, hidden `<svg>` would paint nothing. */
function ShapesWithIds(props: ShapesProps): ReactElement {
  return renderSvg(props, useId().replace(/\W/g, '_'));
}

function renderShapes(props: ShapesProps, key: string): ReactElement {
  const needsIds = props.shapes.some((shape) => shape.definitions.length);
  return needsIds ? <ShapesWithIds key={key} {...props} /> : renderSvg(props, '', key);
}

/** The children that show a display list in a positioned parent. Uses no hook. */
export function renderDisplayList(list: DisplayList, options?: RenderOptions): ReactNode[] {
  const stretch = options?.stretch;
  // Keys count each kind apart, so that a hover box that comes and goes remounts no text or node.
  const counts = { box: 0, text: 0, node: 0, shapes: 0 };
  return list.ops.map((op) => {
    const key = op.kind + counts[op.kind]++;
    let element: ReactNode;
    if (op.kind !== 'shapes') {
      const { style } = op;
      // In place, as a widget keeps both its list and the elements.
      if (stretch && !style.transform) Object.assign(style, stretchedBox(list, op.box, op.frame));
      element = (
        <span key={key} {...op.attributes} className={op.className} style={style}>
          {op.content}
        </span>
      );
    } else if (stretch) {
      element = op.shapes.map((shape, at) =>
        renderShapes({ shapes: [shape], style: stretchedBox(list, shape.box) }, `${at}`),
      );
    } else element = renderShapes({ shapes: op.shapes }, key);
    for (let { clip } = op; clip; clip = clip.outer) {
      element = (
        <span key={key} className={LAYER.className} style={{ clipPath: clip.shape }}>
          {element}
        </span>
      );
    }
    return element;
  });
}
