import { Deferred } from '../base/Deferred';

export const SHORTCUT_CODE = /* @__PURE__ */ new Deferred(() => import('./ButtonShortcut'));
