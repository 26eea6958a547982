import { cssClass } from '../../qss/cssRule';

/** A row, a cell within one, or anything else that is placed in a view's content. */
export const ROW_CSS = /* @__PURE__ */ cssClass(
  'position:absolute;top:0;inset-inline-start:0;contain:size layout',
);
