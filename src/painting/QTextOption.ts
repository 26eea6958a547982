import type { Enum } from '../core/enumeration';
import type { QRect } from '../core/QRect';
import { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import type { QPainter } from './QPainter';
import { layOutText, lineWidth } from './textLayout';
import { typefaceOf } from './Typeface';

/** By `QTextOption.WrapMode`. */
const WRAP_FLAGS = [0, Qt.TextWordWrap, 0, Qt.TextWrapAnywhere, Qt.TextWordWrap];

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

  /** @internal `drawText` with this option, which is here so that only its users download it. */
  draw(painter: QPainter, rect: Const<QRect>, text: string): void {
    painter.save();
    if (this.direction !== Qt.LayoutDirectionAuto) painter.setLayoutDirection(this.direction);
    painter.drawText(rect, ...this.asFlags(painter, rect.width(), text));
    painter.restore();
  }
  /** @internal */
  bounds(painter: QPainter, rect: Const<QRect>, text: string): QRect {
    const [flags, shown] = this.asFlags(painter, rect.width(), text);
    const direction =
      this.direction === Qt.LayoutDirectionAuto ? painter.layoutDirection() : this.direction;
    const isMirrored = direction === Qt.RightToLeft && !(flags & Qt.AlignAbsolute);
    return painter
      .fontMetrics()
      .boundingRect(rect, isMirrored ? flags ^ Qt.AlignRight : flags, shown);
  }

  private asFlags(painter: QPainter, width: number, text: string): [flags: number, text: string] {
    const flags = this.align | Qt.TextExpandTabs | WRAP_FLAGS[this.wrap]!;
    if (this.wrap !== QTextOption.WrapAtWordBoundaryOrAnywhere) return [flags, text];
    // No flag breaks only the words that are too long, so the lines are broken here.
    const face = typefaceOf(painter.font());
    const linesOf = (part: string, wrap: number): readonly string[] =>
      layOutText(face, part, Qt.TextExpandTabs | wrap, width).lines;
    const broken = text.replace(/\S+/g, (word) =>
      linesOf(word, Qt.TextWordWrap).some((line) => lineWidth(face, line) > width)
        ? linesOf(word, Qt.TextWrapAnywhere).join('\n')
        : word,
    );
    return [flags, broken];
  }
}

export declare namespace QTextOption {
  type WrapMode = Enum<'WrapMode'>;
}
