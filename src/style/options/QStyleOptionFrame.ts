import type { Enum } from '../../core/enumeration';
import type { Const } from '../../core/readOnly';
import type { AnyLook } from '../look/Look';
import { FRAME } from '../looks/containers/frame';
import { FrameFeature, Shape } from '../looks/containers/frameShape';
import { GROUP_FRAME } from '../looks/containers/groupFrame';
import { QStyleOption } from '../QStyleOption';

const LOOKS = [FRAME, GROUP_FRAME];

/** The option of frames, and of the panels of line edits. */
export class QStyleOptionFrame extends QStyleOption {
  static readonly None: QStyleOptionFrame.FrameFeatures = 0;
  static readonly Flat: QStyleOptionFrame.FrameFeatures = FrameFeature.Flat;

  features = QStyleOptionFrame.None;
  /** The shadow is in `state`: `State_Sunken`, `State_Raised` or neither. */
  frameShape = Shape.NoFrame;
  lineWidth = 0;
  midLineWidth = 0;

  constructor(other?: Const<QStyleOption>) {
    super();
    this.copyFrom(other);
  }

  /** @internal */
  override looks(): readonly AnyLook[] {
    return LOOKS;
  }
}

export declare namespace QStyleOptionFrame {
  type FrameFeatures = Enum<'FrameFeatures'>;
}
