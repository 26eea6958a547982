import type { QPalette } from '../core/QPalette';
import type { QRect } from '../core/QRect';
import { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import type { QPainter } from '../painting/QPainter';
import type { Handler } from './familyTables';
import { QStyle, type StyleRequest } from './QStyle';
import type { QStyleOption, QStyleOptionComplex } from './QStyleOption';
import type { StyledWidget } from './StyledWidget';

type Option = Const<QStyleOption>;

/** What a handler in a family's table works with: the style for its sub-elements, and the next handler. */
export class StyleCall {
  readonly widget: StyledWidget | undefined;
  private depth = 0;

  constructor(
    readonly style: QStyle,
    protected readonly request: StyleRequest,
    private readonly handlers: readonly Handler[],
    private readonly fallback: (request: StyleRequest) => unknown,
  ) {
    this.widget = request.widget;
  }

  /** What the element would be without this handler, optionally for another option or argument. */
  inherited<Result = void>(option = this.request.option, argument = this.request.argument): Result {
    const handler = this.handlers[this.depth];
    if (!handler) return this.fallback({ ...this.request, option, argument }) as Result;
    this.depth++;
    try {
      return handler(this, option, argument) as Result;
    } finally {
      this.depth--;
    }
  }

  primitive(element: QStyle.PrimitiveElement, option: Option, painter: QPainter): void {
    this.style.drawPrimitive(element, option, painter, this.widget);
  }
  control(element: QStyle.ControlElement, option: Option, painter: QPainter): void {
    this.style.drawControl(element, option, painter, this.widget);
  }
  rectOf(element: QStyle.SubElement, option: Option): QRect {
    return this.style.subElementRect(element, option, this.widget);
  }
  partRect(
    control: QStyle.ComplexControl,
    option: Const<QStyleOptionComplex>,
    part: QStyle.SubControl,
  ): QRect {
    return this.style.subControlRect(control, option, part, this.widget);
  }
  metric(metric: QStyle.PixelMetric, option = this.request.option): number {
    return this.style.pixelMetric(metric, option, this.widget);
  }
  hint(hint: QStyle.StyleHint, option = this.request.option): number {
    return this.style.styleHint(hint, option, this.widget);
  }
  /** Draws a label whose `&` marks a mnemonic, underlined if the style says so. */
  label(
    painter: QPainter,
    option: Option,
    rect: Const<QRect>,
    flags: number,
    text: string,
    role: QPalette.ColorRole,
  ): void {
    const mnemonic = this.hint(QStyle.SH_UnderlineShortcut, option)
      ? Qt.TextShowMnemonic
      : Qt.TextHideMnemonic;
    const enabled = (option.state & QStyle.State_Enabled) !== 0;
    this.style.drawItemText(painter, rect, flags | mnemonic, option.palette, enabled, text, role);
  }
}
