import { Deferred } from '../Deferred';

export const INPUT_CODE = /* @__PURE__ */ new Deferred(() => import('./input'));
