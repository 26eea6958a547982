import { Deferred } from '../../widgets/base/Deferred';

export const EDITOR_CODE = /* @__PURE__ */ new Deferred(() => import('./widgetEditors'));
