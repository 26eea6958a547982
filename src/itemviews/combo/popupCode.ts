import { Deferred } from '../../widgets/base/Deferred';
import popups from './popups';

export const POPUP_CODE = /* @__PURE__ */ Deferred.of(popups);
