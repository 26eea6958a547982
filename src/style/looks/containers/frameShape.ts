import { enumeration } from '../../../core/enumeration';

// prettier-ignore
export const Shape = /* @__PURE__ */ enumeration('Shape', {
  NoFrame: 0, Box: 1, Panel: 2, WinPanel: 3, HLine: 4, VLine: 5, StyledPanel: 6,
});

export const FrameFeature = /* @__PURE__ */ enumeration('FrameFeatures', { Flat: 1 });
