import { Deferred } from '../../widgets/base/Deferred';
import editors from './widgetEditors';

export const EDITOR_CODE = /* @__PURE__ */ Deferred.of(editors);
