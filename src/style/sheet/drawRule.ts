import type { QPoint } from '../../core/QPoint';
import type { QRect } from '../../core/QRect';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { loadableUrl } from '../../painting/paintEpoch';
import type { QPainter } from '../../painting/QPainter';
import { backgroundImageCss, clipCss, fillCss, frameCss } from '../../qss/boxCss';
import { cssClass, type CssRule } from '../../qss/cssRule';
import { fittedRadii, type Radii } from '../../qss/frames';
import type { RenderRule } from '../../qss/RenderRule';
import { alignedRect } from '../../core/alignedRect';
import { drawBorderImage } from './drawBorderImage';
import { ruleIcon } from './ruleIcon';
import { strokeFrame } from './strokeFrame';

/** The classes that draw a rule at one size. */
interface Layers {
  readonly radii: Radii;
  readonly clip: string;
  readonly fill: CssRule | undefined;
  readonly border: CssRule | undefined;
  readonly needsStrokes: boolean;
  /** Fill and border on one element, where that looks the same. */
  readonly whole: CssRule | undefined;
}

const SIZES_PER_RULE = 32;
const layersByRule = new WeakMap<RenderRule, Map<number, Layers>>();

const classOf = (declarations?: string): CssRule | undefined =>
  declarations ? cssClass(declarations) : undefined;

const clipRect = (rule: RenderRule, rect: Const<QRect>): QRect =>
  rule.originRect(rect, rule.values['background-clip'] ?? 'border');

function createLayers(rule: RenderRule, rect: Const<QRect>): Layers {
  const [borderBox, fillBox] = [rule.borderRect(rect), clipRect(rule, rect)];
  const radiiIn = (box: QRect): Radii => fittedRadii(rule.border.radii, box.width(), box.height());
  const radii = radiiIn(borderBox);
  const clip = clipCss(rule.border, radiiIn(fillBox));
  const fill = fillCss(rule, fillBox.width(), fillBox.height());
  const frame = rule.borderImage
    ? { declarations: '', hidesRim: false }
    : frameCss(rule.border, radii);
  const fitsOneBox =
    frame?.declarations && frame.hidesRim && !rule.backgroundImage && fillBox.equals(borderBox);
  return {
    radii,
    clip,
    fill: classOf(fill && fill + clip),
    border: classOf(frame?.declarations),
    needsStrokes: !frame,
    whole: classOf(fitsOneBox ? fill + frame.declarations : ''),
  };
}

function layersOf(rule: RenderRule, rect: Const<QRect>): Layers {
  let bySize = layersByRule.get(rule);
  if (!bySize || bySize.size > SIZES_PER_RULE) layersByRule.set(rule, (bySize = new Map()));
  const key = rect.width() + rect.height() * 0x1000000;
  let layers = bySize.get(key);
  if (!layers) bySize.set(key, (layers = createLayers(rule, rect)));
  return layers;
}

/** Draws the background image alone. `scroll` moves it, unless its attachment is `fixed`. */
export function drawBackgroundImage(
  painter: QPainter,
  rule: RenderRule,
  rect: Const<QRect>,
  scroll?: Const<QPoint>,
): void {
  const { backgroundImage, values, environment } = rule;
  if (!backgroundImage) return;
  const origin = rule.originRect(rect, values['background-origin'] ?? 'padding');
  const size = environment.imageSize(backgroundImage) ?? origin.size();
  const alignment = values['background-position'] ?? Qt.AlignTop | Qt.AlignLeft;
  const tile = alignedRect(painter.layoutDirection(), alignment, size, origin);
  if (scroll && values['background-attachment'] !== 'fixed')
    tile.translate(-scroll.x(), -scroll.y());
  const { clip } = layersOf(rule, rect);
  const box = clipRect(rule, rect);
  const shown = origin.intersected(box);
  // Padding keeps the image inside its origin, while the element keeps the shape of the background.
  const padding = [
    shown.top() - box.top(),
    box.right() - shown.right(),
    box.bottom() - shown.bottom(),
    shown.left() - box.left(),
  ];
  if (!shown.isEmpty()) {
    painter.drawBox(
      box,
      cssClass(
        `${backgroundImageCss(rule, loadableUrl(backgroundImage))}background-clip:content-box;${clip}`,
      ),
      {
        backgroundPosition: `${tile.x() - box.x()}px ${tile.y() - box.y()}px`,
        padding: `${padding.join('px ')}px`,
      },
    );
  }
}

/** Draws the background brush and image. Here and below, `rect` is the margin box. */
export function drawBackground(
  painter: QPainter,
  rule: RenderRule,
  rect: Const<QRect>,
  scroll?: Const<QPoint>,
): void {
  if (!rule.hasBackground) return;
  const { fill } = layersOf(rule, rect);
  if (fill) painter.drawBox(clipRect(rule, rect), fill);
  drawBackgroundImage(painter, rule, rect, scroll);
}

/** Draws the border or the border image; native sides are left to the base style. */
export function drawBorder(painter: QPainter, rule: RenderRule, rect: Const<QRect>): void {
  if (!rule.hasBorder) return;
  const { border, needsStrokes, radii } = layersOf(rule, rect);
  if (rule.borderImage) drawBorderImage(painter, rule, rule.borderRect(rect), radii);
  if (border) painter.drawBox(rule.borderRect(rect), border);
  if (needsStrokes) strokeFrame(painter, rule.borderRect(rect), rule.border, radii);
}

/** Draws the background and the border, as one element where possible. */
export function drawFrame(painter: QPainter, rule: RenderRule, rect: Const<QRect>): void {
  const whole = rule.hasBorder && layersOf(rule, rect).whole;
  if (whole) return painter.drawBox(rule.borderRect(rect), whole);
  drawBackground(painter, rule, rect);
  drawBorder(painter, rule, rect);
}

/** Draws `image` within `area`, by default the contents. Bitmaps shrink to fit; only SVG grows. */
export function drawImage(
  painter: QPainter,
  rule: RenderRule,
  rect: Const<QRect>,
  area?: Const<QRect>,
): void {
  if (!rule.image) return;
  area ??= rule.contentsRect(rect);
  if (!area.isEmpty()) ruleIcon(rule, 'image')!.paint(painter, area, rule.values['image-position']);
}

/** Draws the outline along the inside of `rect`, which is the focus rectangle. */
export function drawOutline(painter: QPainter, rule: RenderRule, rect: Const<QRect>): void {
  if (!rule.hasOutline) return;
  const outline = rule.frame('outline');
  const radii = fittedRadii(outline.radii, rect.width(), rect.height());
  const css = frameCss(outline, radii);
  if (!css) strokeFrame(painter, rect, outline, radii);
  else if (css.declarations) painter.drawBox(rect, cssClass(css.declarations));
}

/** Draws the background, the border and the image. */
export function drawRule(painter: QPainter, rule: RenderRule, rect: Const<QRect>): void {
  drawFrame(painter, rule, rect);
  drawImage(painter, rule, rect);
}
