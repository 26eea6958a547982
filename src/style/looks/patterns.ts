// The one-pixel patterns of the classic look, for a layer's `paint`.
import { cssClass } from '../../qss/cssRule';
import type { Given, Layer } from '../look/Look';
import type { Color } from '../look/recipe';
import type { QStyleOption } from '../QStyleOption';

type Pattern = (color: Given<QStyleOption, Color>) => NonNullable<Layer<QStyleOption>['paint']>;

const pattern =
  (declarations: (color: string) => string): Pattern =>
  (color) =>
  (scene, painter) =>
    painter.drawBox(scene.rect, cssClass(declarations(scene.color(scene.get(color)).toCss())));

/** Every other pixel of the edge. */
export const dots = /* @__PURE__ */ pattern((color) => `border:1px dotted ${color}`);
/** Every other pixel of the area. */
export const checkers = /* @__PURE__ */ pattern(
  (color) => `background:repeating-conic-gradient(${color} 0 25%,#0000 0 50%) 0 0/2px 2px`,
);
