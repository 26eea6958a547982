import { Deferred } from '../base/Deferred';
import ButtonShortcut from './ButtonShortcut';

export const SHORTCUT_CODE = /* @__PURE__ */ Deferred.of(ButtonShortcut);
