import {
  QBrush,
  QColor,
  QLinearGradient,
  QPainter,
  QPainterPath,
  QPalette,
  QPen,
  QPixmap,
  QProxyStyle,
  type QRect,
  QStyle,
  QStyleOptionComboBox,
  Qt,
  qstyleoption_cast,
  type Const,
  type PolishedWidget,
  type QStyleOption,
  type QStyleOptionComplex,
  type StyledWidget,
} from 'react-qwidgets';

const TILE = 240;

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

/** Wooden panels, with round, bevelled buttons and combo boxes. */
export class WoodStyle extends QProxyStyle {
  constructor() {
    super('Windows');
  }

  override standardPalette(): QPalette {
    const palette = new QPalette('#d2a066');
    palette.setBrush(QPalette.Window, wood('#e3c08d'));
    palette.setBrush(QPalette.Button, wood('#d2975a'));
    palette.setBrush(QPalette.Disabled, QPalette.Button, palette.window());
    palette.setColor(QPalette.Base, '#f8ecd4');
    palette.setColor(QPalette.AlternateBase, '#efdfc0');
    palette.setColor(QPalette.Highlight, '#3f6b35');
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
    if (metric === QStyle.PM_ComboBoxFrameWidth) return 6;
    const base = super.pixelMetric(metric, option, widget);
    return metric === QStyle.PM_ScrollBarExtent ? base + 4 : base;
  }

  override drawPrimitive(
    element: QStyle.PrimitiveElement,
    option: Const<QStyleOption>,
    painter: QPainter,
    widget?: StyledWidget,
  ): void {
    if (element === QStyle.PE_FrameDefaultButton) return;
    if (element !== QStyle.PE_PanelButtonCommand)
      return super.drawPrimitive(element, option, painter, widget);
    const { rect, state, palette } = option;
    const isDown = state & (QStyle.State_Sunken | QStyle.State_On);
    const radius = Math.min(rect.width(), rect.height()) / 2;
    const pill = (inset: number): QPainterPath => {
      const path = new QPainterPath();
      path.addRoundedRect(
        rect.adjusted(inset, inset, -inset, -inset),
        radius - inset,
        radius - inset,
      );
      return path;
    };
    const bevel = new QLinearGradient(0, rect.top(), 0, rect.bottom());
    bevel.setColorAt(isDown ? 1 : 0, new QColor(255, 255, 255, 190));
    bevel.setColorAt(isDown ? 0 : 1, new QColor(0, 0, 0, 130));
    painter.save();
    painter.setRenderHint(QPainter.Antialiasing);
    painter.fillPath(pill(0.5), palette.button());
    if (isDown) painter.fillPath(pill(0.5), new QColor(0, 0, 0, 45));
    else if (state & QStyle.State_MouseOver && state & QStyle.State_Enabled)
      painter.fillPath(pill(0.5), new QColor(255, 255, 255, 50));
    painter.strokePath(pill(2), new QPen(bevel, 3));
    painter.strokePath(pill(0.5), new QPen(palette.color(QPalette.ButtonText), 1));
    painter.restore();
  }

  override drawComplexControl(
    control: QStyle.ComplexControl,
    option: Const<QStyleOptionComplex>,
    painter: QPainter,
    widget?: StyledWidget,
  ): void {
    const combo = qstyleoption_cast(QStyleOptionComboBox, option);
    if (!combo || combo.editable) return super.drawComplexControl(control, option, painter, widget);
    this.drawPrimitive(QStyle.PE_PanelButtonCommand, combo, painter, widget);
    const part = new QStyleOptionComboBox(combo);
    part.subControls = QStyle.SC_ComboBoxEditField;
    super.drawComplexControl(control, part, painter, widget);
    part.rect = this.subControlRect(control, combo, QStyle.SC_ComboBoxArrow, widget).adjusted(
      2,
      2,
      -2,
      -2,
    );
    this.drawPrimitive(QStyle.PE_IndicatorArrowDown, part, painter, widget);
  }

  override subControlRect(
    control: QStyle.ComplexControl,
    option: Const<QStyleOptionComplex>,
    part: QStyle.SubControl,
    widget?: StyledWidget,
  ): QRect {
    const combo = qstyleoption_cast(QStyleOptionComboBox, option);
    if (
      !combo ||
      combo.editable ||
      !(part & (QStyle.SC_ComboBoxEditField | QStyle.SC_ComboBoxArrow))
    )
      return super.subControlRect(control, option, part, widget);
    // Keeps the text and the arrow clear of the round ends.
    const inner = new QStyleOptionComboBox(combo);
    inner.rect = combo.rect.adjusted(6, 2, -4, -2);
    return super.subControlRect(control, inner, part, widget);
  }
}
