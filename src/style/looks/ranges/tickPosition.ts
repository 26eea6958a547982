import { enumeration } from '../../../core/enumeration';

// prettier-ignore
export const TickPosition = /* @__PURE__ */ enumeration('TickPosition', {
  NoTicks: 0, TicksAbove: 1, TicksLeft: 1, TicksBelow: 2, TicksRight: 2, TicksBothSides: 3,
});
