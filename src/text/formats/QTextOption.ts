import { enumeration, type Enum } from '../../core/enumeration';

/** The values of `wordWrapMode`. */
export const QTextOption = /* @__PURE__ */ enumeration('WrapMode', {
  NoWrap: 0,
  WordWrap: 1,
  ManualWrap: 2,
  WrapAnywhere: 3,
  WrapAtWordBoundaryOrAnywhere: 4,
});

export declare namespace QTextOption {
  type WrapMode = Enum<'WrapMode'>;
}
