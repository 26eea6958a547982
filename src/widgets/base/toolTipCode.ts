import { Deferred } from './Deferred';
import ToolTip from './ToolTip';

export const TOOL_TIP_CODE = /* @__PURE__ */ Deferred.of(ToolTip);
