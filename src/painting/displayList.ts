import type { CSSProperties, HTMLAttributes, ReactNode, RefAttributes } from 'react';
import type { CssRule } from '../qss/cssRule';
import type { Box } from './outline';

/** A clip, as a CSS shape in the painted area's coordinates, within an earlier clip. */
export interface Clip {
  readonly shape: string;
  /** Present if the clip, with all earlier ones, is this rectangle. */
  readonly box?: Box;
  readonly outer?: Clip;
}

/** An SVG element, with React's names for its attributes. */
export interface SvgNode {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number | CSSProperties | undefined>>;
  readonly children?: readonly (SvgNode | string)[];
}

export type PartAttributes = HTMLAttributes<HTMLSpanElement> &
  RefAttributes<HTMLSpanElement> & { [data: `data-${string}`]: unknown };

/** One `span`: a box, an image, a text or a React node. */
export interface ElementOp {
  readonly kind: 'box' | 'text' | 'node';
  readonly box: Box;
  readonly className: string;
  /** Includes the position. */
  readonly style: CSSProperties;
  readonly content?: ReactNode;
  readonly attributes?: PartAttributes;
  readonly clip?: Clip;
  /** For text: the rectangle it is aligned in, its share of the free room across and down, and a quarter pixel towards its exact, unrounded top. */
  readonly frame?: readonly [box: Box, across: number | undefined, down: number, lean?: number];
}

export interface Shape {
  readonly box: Box;
  readonly node: SvgNode;
  /** The gradients and patterns that `node` refers to. */
  readonly definitions: readonly SvgNode[];
}

/** Shapes that share one `<svg>`. */
export interface ShapesOp {
  readonly kind: 'shapes';
  readonly shapes: Shape[];
  readonly clip?: Clip;
}

export type PaintOp = ElementOp | ShapesOp;

/** What a QPainter drew, back to front, relative to the top left of the painted area. */
export interface DisplayList {
  readonly width: number;
  readonly height: number;
  readonly ops: PaintOp[];
  /** The CSS that the ops need, for `useCssRules` or `ensureCssRules`. */
  readonly rules: CssRule[];
}
