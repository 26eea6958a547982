import { QPalette } from '../core/QPalette';
import type { QPixmap } from '../core/QPixmap';
import type { QRect } from '../core/QRect';
import type { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import type { QPainter } from '../painting/QPainter';
import { addFamily, handlersOf, type Look } from './familyTables';
import { BASIC_FAMILY } from './families/shared/basic';
import { PIXEL_METRICS, STYLE_HINTS, type MetricRow } from './metrics';
import { QStyle, type StyleRequest } from './QStyle';
import { warnOfMissingIndicator } from './missingIndicator';
import { neutralAnswer, StyleCall } from './StyleCall';

const rowsById = (table: Record<string, MetricRow>): Map<number, MetricRow> =>
  new Map(Object.values(table).map((row) => [row[0], row]));

const ROWS: Record<string, Map<number, MetricRow> | undefined> = {
  pixelMetric: /* @__PURE__ */ rowsById(PIXEL_METRICS),
  styleHint: /* @__PURE__ */ rowsById(STYLE_HINTS),
};

// Qt's common style leaves out sliders and scroll bars; here the classic look fills the gaps.
const COMMON_LOOKS: readonly Look[] = ['common', 'windows'];
export const WINDOWS_LOOKS: readonly Look[] = ['windows', 'common'];
const FUSION_LOOKS: readonly Look[] = ['fusion', 'common'];

/** Answers from the tables of `looks`, with `style` drawing and measuring the sub-elements. */
export function answerFromLooks(
  looks: readonly Look[],
  style: QStyle,
  request: StyleRequest,
): unknown {
  const fromRow = (last: StyleRequest): unknown => {
    const row = ROWS[last.method]?.get(last.element);
    const own = looks.includes('fusion') ? row?.[2] : looks[0] !== 'common' ? row?.[3] : undefined;
    return own ?? row?.[1] ?? neutralAnswer(last);
  };
  const handlers = handlersOf(looks, request.method, request.element);
  return handlers.length
    ? new StyleCall(style, request, handlers, fromRow).inherited()
    : fromRow(request);
}

/** The geometry and plain drawing that the built-in styles share; a base for a style written from scratch. */
export class QCommonStyle extends QStyle {
  /** @internal */
  protected readonly looks = COMMON_LOOKS;

  constructor() {
    super();
    addFamily(BASIC_FAMILY);
  }

  drawItemText(
    painter: QPainter,
    rect: Const<QRect>,
    flags: number,
    palette: Const<QPalette>,
    enabled: boolean,
    text: string,
    role = QPalette.NoRole,
  ): void {
    if (!text) return;
    painter.save();
    const isEtched =
      !enabled &&
      !this.looks.includes('fusion') &&
      this.proxy().styleHint(QStyle.SH_EtchDisabledText);
    if (isEtched) painter.setTextShadow(palette.color(QPalette.Light));
    if (role !== QPalette.NoRole) painter.setPen(palette.color(role));
    painter.drawText(rect, flags, text);
    painter.restore();
  }

  drawItemPixmap(
    painter: QPainter,
    rect: Const<QRect>,
    alignment: Qt.Alignment,
    pixmap: QPixmap,
  ): void {
    const visual = QStyle.visualAlignment(painter.layoutDirection(), alignment);
    painter.drawPixmap(this.proxy().itemPixmapRect(rect, visual, pixmap), pixmap);
  }

  /** @internal */
  answer(request: StyleRequest): unknown {
    if (process.env.NODE_ENV !== 'production') warnOfMissingIndicator(request);
    return answerFromLooks(this.looks, this.proxy(), request);
  }
}

/** Qt's platform-neutral look, and the default. */
export class QFusionStyle extends QCommonStyle {
  /** @internal */
  protected override readonly looks = FUSION_LOOKS;

  override name(): string {
    return 'fusion';
  }
}

/** The classic bevelled look. Style sheets fall back on it for parts that they leave out. */
export class QWindowsStyle extends QCommonStyle {
  /** @internal */
  protected override readonly looks = WINDOWS_LOOKS;

  override name(): string {
    return 'windows';
  }
}
