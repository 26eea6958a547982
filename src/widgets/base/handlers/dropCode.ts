import { Deferred } from '../Deferred';
import listenForDrops from './drops';

export const DROP_CODE = /* @__PURE__ */ Deferred.of(listenForDrops);
