import { QFont } from '../core/QFont';
import { QPalette } from '../core/QPalette';
import type { QPixmap } from '../core/QPixmap';
import type { QRect } from '../core/QRect';
import type { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import type { QPainter } from '../painting/QPainter';
import { MatchedRules } from '../qss/MatchedRules';
import { findEntry, type AnyEntry } from './findEntry';
import { nameOf } from './look/elementNames';
import { interpret, neutralAnswer } from './look/interpret';
import type { Variant } from './look/Look';
import { PIXEL_METRICS, STYLE_HINTS, type MetricRow } from './metrics';
import { warnOfMissingLook } from './missingLook';
import { QStyle, type StyleRequest } from './QStyle';

const METRICS: Readonly<Record<string, MetricRow>> = { ...PIXEL_METRICS, ...STYLE_HINTS };
/** A style knows nothing of sheets, so every rule that its declarations ask for is empty. */
const NO_RULES = /* @__PURE__ */ (() =>
  new MatchedRules(
    [],
    {
      palette: new QPalette(),
      font: new QFont(),
      resolveUrl: () => undefined,
      imageSize: () => undefined,
    },
    false,
    undefined,
  ))();

/** The geometry and plain drawing that the built-in styles share; a base for a style written from scratch. */
export class QCommonStyle extends QStyle {
  /**
   * The variants that the style answers from, the preferred one first. Qt's common style leaves out sliders and
   * scroll bars; here the classic look fills the gaps.
   * @internal
   */
  protected readonly variants: readonly Variant[] = ['common', 'windows'];
  /**
   * Where a row of `metrics.ts` has the style's value.
   * @internal
   */
  protected readonly metricColumn: 1 | 2 | 3 = 1;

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
      !this.variants.includes('fusion') &&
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
    const name = nameOf(request);
    if (!name) return neutralAnswer(request);
    const entry = this.entryFor(name, request);
    if (!entry) {
      if (process.env.NODE_ENV !== 'production') warnOfMissingLook(name, request);
      return this.fromTable(request);
    }
    const variants = this.variants
      .map((variant) => entry[variant])
      .filter((each) => each !== undefined);
    return interpret(
      { entry, style: this.proxy(), rules: NO_RULES, native: this.fromTable },
      variants,
      request,
    );
  }

  /** @internal */
  protected entryFor(name: string, request: StyleRequest): AnyEntry | undefined {
    return findEntry(name, request);
  }

  private readonly fromTable = (request: StyleRequest): unknown => {
    const row = METRICS[nameOf(request)!];
    return row ? (row[this.metricColumn] ?? row[1]) : neutralAnswer(request);
  };
}

/** Qt's platform-neutral look, and the default. */
export class QFusionStyle extends QCommonStyle {
  /** @internal */
  protected override readonly variants: readonly Variant[] = ['fusion', 'common'];
  /** @internal */
  protected override readonly metricColumn = 2;

  override name(): string {
    return 'fusion';
  }
}

/** The classic bevelled look. Style sheets fall back on it for parts that they leave out. */
export class QWindowsStyle extends QCommonStyle {
  /** @internal */
  protected override readonly variants: readonly Variant[] = ['windows', 'common'];
  /** @internal */
  protected override readonly metricColumn = 3;

  override name(): string {
    return 'windows';
  }
}
