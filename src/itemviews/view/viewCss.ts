import { cssClass } from '../../qss/cssRule';

/**
 * A row, a cell within one, or anything else that is placed in a view's content. The containment
 * halves the time that Chromium takes to paint a new page, but only with `style` in it.
 */
export const ROW_CSS = /* @__PURE__ */ cssClass(
  'position:absolute;top:0;inset-inline-start:0;contain:size layout style',
);
