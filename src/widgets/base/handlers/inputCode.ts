import { Deferred } from '../Deferred';
import inputHandlers from './input';

export const INPUT_CODE = /* @__PURE__ */ Deferred.of(inputHandlers);
