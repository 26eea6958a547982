import { Deferred } from '../../widgets/base/Deferred';

export const DRAG_CODE = /* @__PURE__ */ new Deferred(() => import('./dragging'));
