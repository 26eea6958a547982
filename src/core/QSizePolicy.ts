import type { Enum } from './enumeration';
import type { Const } from './readOnly';
import { wrongArguments } from './wrongArguments';

/** How willing a widget is to be resized in each direction. */
export class QSizePolicy {
  static readonly GrowFlag = 1;
  static readonly ExpandFlag = 2;
  static readonly ShrinkFlag = 4;
  static readonly IgnoreFlag = 8;
  static readonly Fixed: QSizePolicy.Policy = 0;
  static readonly Minimum: QSizePolicy.Policy = 1;
  static readonly MinimumExpanding: QSizePolicy.Policy = 3;
  static readonly Maximum: QSizePolicy.Policy = 4;
  static readonly Preferred: QSizePolicy.Policy = 5;
  static readonly Expanding: QSizePolicy.Policy = 7;
  static readonly Ignored: QSizePolicy.Policy = 13;
  static readonly DefaultType: QSizePolicy.ControlType = 0x1;
  static readonly ButtonBox: QSizePolicy.ControlType = 0x2;
  static readonly CheckBox: QSizePolicy.ControlType = 0x4;
  static readonly ComboBox: QSizePolicy.ControlType = 0x8;
  static readonly Frame: QSizePolicy.ControlType = 0x10;
  static readonly GroupBox: QSizePolicy.ControlType = 0x20;
  static readonly Label: QSizePolicy.ControlType = 0x40;
  static readonly Line: QSizePolicy.ControlType = 0x80;
  static readonly LineEdit: QSizePolicy.ControlType = 0x100;
  static readonly PushButton: QSizePolicy.ControlType = 0x200;
  static readonly RadioButton: QSizePolicy.ControlType = 0x400;
  static readonly Slider: QSizePolicy.ControlType = 0x800;
  static readonly SpinBox: QSizePolicy.ControlType = 0x1000;
  static readonly TabWidget: QSizePolicy.ControlType = 0x2000;
  static readonly ToolButton: QSizePolicy.ControlType = 0x4000;

  private horizontal = QSizePolicy.Fixed;
  private vertical = QSizePolicy.Fixed;
  private stretchX = 0;
  private stretchY = 0;

  constructor(other?: Const<QSizePolicy>);
  constructor(horizontal: QSizePolicy.Policy, vertical: QSizePolicy.Policy);
  constructor(
    first?: Const<QSizePolicy> | QSizePolicy.Policy,
    vertical = QSizePolicy.Fixed,
    type?: never,
  ) {
    if (type) wrongArguments('QSizePolicy', [first, vertical, type]);
    Object.assign(this, typeof first === 'number' ? { horizontal: first, vertical } : first);
  }

  horizontalPolicy(): QSizePolicy.Policy {
    return this.horizontal;
  }
  verticalPolicy(): QSizePolicy.Policy {
    return this.vertical;
  }
  horizontalStretch(): number {
    return this.stretchX;
  }
  verticalStretch(): number {
    return this.stretchY;
  }
  setHorizontalPolicy(policy: QSizePolicy.Policy): void {
    this.horizontal = policy;
  }
  setVerticalPolicy(policy: QSizePolicy.Policy): void {
    this.vertical = policy;
  }
  setHorizontalStretch(stretch: number): void {
    this.stretchX = stretch;
  }
  setVerticalStretch(stretch: number): void {
    this.stretchY = stretch;
  }
  transposed(): QSizePolicy {
    const policy = new QSizePolicy(this.vertical, this.horizontal);
    policy.stretchX = this.stretchY;
    policy.stretchY = this.stretchX;
    return policy;
  }
}

export declare namespace QSizePolicy {
  type Policy = Enum<'Policy'>;
  type ControlType = Enum<'ControlType'>;
}
