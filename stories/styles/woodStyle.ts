import {
  QBrush,
  QColor,
  QPainter,
  QPainterPath,
  QPalette,
  QPen,
  QPixmap,
  QProxyStyle,
  QRect,
  QStyle,
  Qt,
  type Const,
  type PolishedWidget,
  type QStyleOption,
  type StyledWidget,
} from 'react-qwidgets';

const TILE = 240;
const WALNUT = '#5b3a22';
const BRASS = '#c8961e';

/** A brush of wavy grain that repeats without a seam. Its plain colour serves where a texture cannot. */
function wood(color: string): QBrush {
  const ground = new QColor(color);
  const pixmap = new QPixmap(TILE, TILE);
  pixmap.fill(ground);
  const painter = new QPainter(pixmap);
  painter.setRenderHint(QPainter.Antialiasing);
  let seed = 7;
  const random = (): number => (seed = (seed * 16807) % 2147483647) / 2147483647;
  for (let y = 2; y < TILE - 2; y += 2 + random() * 4) {
    const sway = (random() - 0.3) * 14 * Math.sin((Math.PI * y) / TILE);
    const grain = new QPainterPath();
    grain.moveTo(0, y);
    grain.cubicTo(TILE / 3, y + sway, (2 * TILE) / 3, y - sway, TILE, y);
    painter.strokePath(grain, new QPen(ground.lighter(84 + random() * 26), 0.6 + random() * 1.6));
  }
  painter.end();
  const brush = new QBrush(pixmap);
  brush.setColor(ground);
  return brush;
}

/** How much of each corner of a block is cut off. */
const CHAMFER = 5;

/** The outline of a block that fills `rect`, `inset` pixels in from its edge. */
function block(rect: Const<QRect>, inset: number): QPainterPath {
  const [left, top] = [rect.x() + inset, rect.y() + inset];
  const [right, bottom] = [left + rect.width() - 2 * inset, top + rect.height() - 2 * inset];
  const cut = Math.min(CHAMFER - inset / 2, (bottom - top) / 3, (right - left) / 3);
  const path = new QPainterPath();
  path.moveTo(left + cut, top);
  // prettier-ignore
  for (const [x, y] of [
    [right - cut, top], [right, top + cut], [right, bottom - cut], [right - cut, bottom],
    [left + cut, bottom], [left, bottom - cut], [left, top + cut],
  ] as const) path.lineTo(x, y);
  path.closeSubpath();
  return path;
}

/** Maple panels, with walnut-edged blocks for buttons, brass pegs for radio buttons, and a ruler for progress. */
export class WoodStyle extends QProxyStyle {
  constructor() {
    super('Fusion');
  }

  override standardPalette(): QPalette {
    const palette = new QPalette('#d9b98a', '#ecdcbc');
    palette.setBrush(QPalette.Window, wood('#ecdcbc'));
    palette.setColor(QPalette.Base, '#fffaf0');
    palette.setColor(QPalette.AlternateBase, '#f6ecd8');
    palette.setColor(QPalette.Highlight, WALNUT);
    palette.setColor(QPalette.Link, '#7a2e12');
    return palette;
  }

  override polish(target: QPalette | PolishedWidget): void {
    if (!(target instanceof QPalette) && target.inherits('QPushButton'))
      target.setCursor(Qt.PointingHandCursor);
  }

  override pixelMetric(
    metric: QStyle.PixelMetric,
    option?: Const<QStyleOption>,
    widget?: StyledWidget,
  ): number {
    // A pressed block sinks straight down.
    if (metric === QStyle.PM_ButtonShiftVertical) return 1;
    return super.pixelMetric(metric, option, widget);
  }

  override drawPrimitive(
    element: QStyle.PrimitiveElement,
    option: Const<QStyleOption>,
    painter: QPainter,
    widget?: StyledWidget,
  ): void {
    const draw = PRIMITIVES.get(element);
    if (!draw) return super.drawPrimitive(element, option, painter, widget);
    painter.save();
    painter.setRenderHint(QPainter.Antialiasing);
    if (!(option.state & QStyle.State_Enabled)) painter.setOpacity(0.45);
    draw(option, painter);
    painter.restore();
  }

  override drawControl(
    element: QStyle.ControlElement,
    option: Const<QStyleOption>,
    painter: QPainter,
    widget?: StyledWidget,
  ): void {
    super.drawControl(element, option, painter, widget);
    if (element !== QStyle.CE_ProgressBarContents || !(option.state & QStyle.State_Horizontal))
      return;
    const { rect } = option;
    for (let mark = 1; mark < 20; mark++) {
      const x = rect.x() + Math.round((mark * rect.width()) / 20);
      painter.fillRect(new QRect(x, rect.y() + 1, 1, mark % 2 ? 2 : 4), new QColor(BRASS));
    }
  }
}

let cherry: QBrush | undefined;

function drawBlock({ rect, state }: Const<QStyleOption>, painter: QPainter): void {
  painter.fillPath(block(rect, 1), (cherry ??= wood('#dba877')));
  painter.strokePath(block(rect, 1), new QPen(new QColor(WALNUT), 1.5));
  // An inlaid line tells the state: brass under the pointer, and walnut while the block is down.
  const isDown = state & (QStyle.State_Sunken | QStyle.State_On);
  if (isDown || state & QStyle.State_MouseOver)
    painter.strokePath(block(rect, 3), new QPen(new QColor(isDown ? WALNUT : BRASS), 2));
}

function drawPeg({ rect, state, palette }: Const<QStyleOption>, painter: QPainter): void {
  painter.setPen(new QPen(new QColor(WALNUT), 1.5));
  painter.setBrush(palette.base());
  painter.drawEllipse(rect.adjusted(1, 1, -1, -1));
  painter.setBrush(new QBrush(BRASS));
  if (state & QStyle.State_On) painter.drawEllipse(rect.adjusted(4, 4, -4, -4));
}

const PRIMITIVES = new Map([
  [QStyle.PE_PanelButtonCommand, drawBlock],
  [QStyle.PE_IndicatorRadioButton, drawPeg],
]);
