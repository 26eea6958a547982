import type { QPoint } from '../../core/QPoint';
import type { QRect } from '../../core/QRect';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { loadableUrl } from '../../painting/Reader';
import type { QPainter } from '../../painting/QPainter';
import { backgroundImageCss, clipCss, fillCss, frameCss } from '../../qss/boxCss';
import { cssClass, type CssRule } from '../../qss/cssRule';
import { frameOf, radiiWithin, type Radii } from '../../qss/frames';
import { Group } from '../../qss/propertyGroups';
import type { Rule } from '../../qss/Rule';
import { alignedRect } from '../../core/alignedRect';
import { paintNineSlices } from './paintNineSlices';
import { ruleIcon } from './ruleIcon';
import { paintSides } from './paintSides';

/** The classes that draw a rule at one size. */
interface Classes {
  readonly radii: Radii;
  readonly clip: string;
  readonly fill: CssRule | undefined;
  readonly border: CssRule | undefined;
  readonly needsStrokes: boolean;
  /** Fill and border on one element, where that looks the same. */
  readonly whole: CssRule | undefined;
}

const SIZES_PER_RULE = 32;
const classesByRule = new WeakMap<Rule, Map<number, Classes>>();

const classOf = (declarations?: string): CssRule | undefined =>
  declarations ? cssClass(declarations) : undefined;

const clipRect = (rule: Rule, rect: Const<QRect>): QRect =>
  rule.box(rule.values['background-clip'] ?? 'border', rect);

function createClasses(rule: Rule, rect: Const<QRect>): Classes {
  const [borderBox, fillBox] = [rule.box('border', rect), clipRect(rule, rect)];
  const radiiIn = (box: QRect): Radii => radiiWithin(rule.border.radii, box.width(), box.height());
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

function classesOf(rule: Rule, rect: Const<QRect>): Classes {
  let bySize = classesByRule.get(rule);
  if (!bySize || bySize.size > SIZES_PER_RULE) classesByRule.set(rule, (bySize = new Map()));
  const key = rect.width() + rect.height() * 0x1000000;
  let classes = bySize.get(key);
  if (!classes) bySize.set(key, (classes = createClasses(rule, rect)));
  return classes;
}

/** `scroll` moves the `background-image`, unless its attachment is `fixed`. */
function paintTiles(
  painter: QPainter,
  rule: Rule,
  rect: Const<QRect>,
  scroll?: Const<QPoint>,
): void {
  const { backgroundImage, values, environment } = rule;
  if (!backgroundImage) return;
  const origin = rule.box(values['background-origin'] ?? 'padding', rect);
  const size = environment.imageSize(backgroundImage) ?? origin.size();
  const alignment = values['background-position'] ?? Qt.AlignTop | Qt.AlignLeft;
  const tile = alignedRect(painter.layoutDirection(), alignment, size, origin);
  if (scroll && values['background-attachment'] !== 'fixed')
    tile.translate(-scroll.x(), -scroll.y());
  const { clip } = classesOf(rule, rect);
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

/**
 * Paints what a rule says of some `Group`s, where `rect` is the outermost box: the background, the border, the
 * image, and the outline, which runs along the inside of `rect`. Native sides are left to the widget's style.
 */
export function paintRule(
  painter: QPainter,
  rule: Rule,
  rect: Const<QRect>,
  groups: number = Group.paint,
  scroll?: Const<QPoint>,
): void {
  const shows = (group: number): boolean => (groups & group) !== 0 && rule.sets(group);
  if (shows(Group.background | Group.border)) {
    const { whole, fill, border, needsStrokes, radii } = classesOf(rule, rect);
    const box = rule.box('border', rect);
    const isOneBox = whole && groups & Group.fill && groups & Group.border;
    if (isOneBox) painter.drawBox(box, whole);
    else if (fill && shows(Group.fill | Group.gradient))
      painter.drawBox(clipRect(rule, rect), fill);
    if (shows(Group.tile)) paintTiles(painter, rule, rect, scroll);
    if (shows(Group.border) && !isOneBox) {
      if (rule.borderImage) paintNineSlices(painter, rule, box, radii);
      if (border) painter.drawBox(box, border);
      if (needsStrokes) paintSides(painter, box, rule.border, radii);
    }
  }
  if (shows(Group.image)) paintRuleImage(painter, rule, rule.box('content', rect));
  if (shows(Group.outline)) {
    const outline = frameOf(rule, 'outline');
    const radii = radiiWithin(outline.radii, rect.width(), rect.height());
    const css = frameCss(outline, radii);
    if (!css) paintSides(painter, rect, outline, radii);
    else if (css.declarations) painter.drawBox(rect, cssClass(css.declarations));
  }
}

/** Paints a rule's `image` within `area`. Bitmaps shrink to fit; only SVG grows. */
export function paintRuleImage(painter: QPainter, rule: Rule, area: Const<QRect>): void {
  if (rule.image && !area.isEmpty())
    ruleIcon(rule, 'image')!.paint(painter, area, rule.values['image-position']);
}
