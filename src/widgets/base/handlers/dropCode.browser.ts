import { Deferred } from '../Deferred';

export const DROP_CODE = /* @__PURE__ */ new Deferred(() => import('./drops'));
