import { Deferred } from '../../widgets/base/Deferred';
import dragging from './dragging';

export const DRAG_CODE = /* @__PURE__ */ Deferred.of(dragging);
