import type { Enum } from '../core/enumeration';
import { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';

/** How `drawText` aligns and wraps text. Its constants are also the values of `wordWrapMode`. */
export class QTextOption {
  static readonly NoWrap: QTextOption.WrapMode = 0;
  static readonly WordWrap: QTextOption.WrapMode = 1;
  static readonly ManualWrap: QTextOption.WrapMode = 2;
  static readonly WrapAnywhere: QTextOption.WrapMode = 3;
  static readonly WrapAtWordBoundaryOrAnywhere: QTextOption.WrapMode = 4;

  private align: Qt.Alignment = Qt.AlignLeft;
  private wrap = QTextOption.WordWrap;
  private direction: Qt.LayoutDirection = Qt.LayoutDirectionAuto;

  constructor(source?: Const<QTextOption> | Qt.Alignment) {
    Object.assign(this, typeof source === 'number' ? { align: source } : source);
  }

  alignment(): Qt.Alignment {
    return this.align;
  }
  setAlignment(alignment: Qt.Alignment): void {
    this.align = alignment;
  }
  wrapMode(): QTextOption.WrapMode {
    return this.wrap;
  }
  setWrapMode(mode: QTextOption.WrapMode): void {
    this.wrap = mode;
  }
  textDirection(): Qt.LayoutDirection {
    return this.direction;
  }
  /** With `Qt.LayoutDirectionAuto`, the painter's direction applies. */
  setTextDirection(direction: Qt.LayoutDirection): void {
    this.direction = direction;
  }

  /** @internal The flags of `drawText` that mean the same. */
  textFlags(): number {
    const wraps = [
      0,
      Qt.TextWordWrap,
      0,
      Qt.TextWrapAnywhere,
      Qt.TextWordWrap | Qt.TextWrapAnywhere,
    ];
    return this.align | Qt.TextExpandTabs | wraps[this.wrap]!;
  }
}

export declare namespace QTextOption {
  type WrapMode = Enum<'WrapMode'>;
}
