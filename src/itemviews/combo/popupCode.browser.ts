import { Deferred } from '../../widgets/base/Deferred';

export const POPUP_CODE = /* @__PURE__ */ new Deferred(() => import('./popups'));
