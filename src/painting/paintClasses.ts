import { cssTemplate, type CssRule } from '../qss/cssRule';

// Ticks and selections are backgrounds, which printing would otherwise drop.
export const PLACED =
  'position:absolute;box-sizing:border-box;pointer-events:none;print-color-adjust:exact;-webkit-print-color-adjust:exact';

/** A class with `declarations`, and with further rules for forced-colours mode. */
const placed = (declarations: string, forced = ''): CssRule =>
  cssTemplate(
    `&{${PLACED};${declarations}}${forced && `@media (forced-colors:active){${forced}}`}`,
  );

export const BOX = /* @__PURE__ */ placed('');
/** A line or a small mark, which would vanish if it were forced to the background's colour. */
export const MARK = /* @__PURE__ */ placed('', '&{background:CanvasText!important}');
export const HIGHLIGHT = /* @__PURE__ */ placed('', '&{background:Highlight!important}');
/** The halo shows an image that has the colour of the forced background. */
export const IMAGE = /* @__PURE__ */ placed(
  'background-size:100% 100%',
  '&{filter:drop-shadow(0 0 .5px CanvasText) drop-shadow(0 0 .5px CanvasText)}',
);
export const NODE = /* @__PURE__ */ placed(
  'display:grid;grid-template:100%/100%;pointer-events:auto',
);
export const PART = /* @__PURE__ */ placed('pointer-events:auto');
/** Text that takes the pointer, so that a test can click a widget or an item by its text. */
export const TEXT_TARGET = /* @__PURE__ */ cssTemplate(
  '&&{pointer-events:inherit;user-select:none;-webkit-user-select:none}',
);
/** Covers the painted area. */
export const LAYER = /* @__PURE__ */ placed('left:0;top:0;width:100%;height:100%');
export const SVG = /* @__PURE__ */ placed(
  'left:0;top:0;width:100%;height:100%;max-width:none;overflow:visible;fill:none;stroke:none',
  '&>[fill^="#"]{fill:CanvasText}&>[stroke]{stroke:CanvasText}&>[stroke][fill]{fill:Canvas}',
);
