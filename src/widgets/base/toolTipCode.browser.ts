import { Deferred } from './Deferred';

export const TOOL_TIP_CODE = /* @__PURE__ */ new Deferred(() => import('./ToolTip'));
