// Sizes and places are measured by test/probes/style/geometry/header.py.
import { QMargins } from '../../../core/QMargins';
import type { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { QFontMetrics } from '../../../painting/QFontMetrics';
import type { QPainter } from '../../../painting/QPainter';
import { clipCss } from '../../../qss/boxCss';
import { cssClass } from '../../../qss/cssRule';
import { radiiWithin } from '../../../qss/frames';
import { Group } from '../../../qss/propertyGroups';
import type { Axis, Rule } from '../../../qss/Rule';
import { SIDES } from '../../../qss/values';
import { arrowLook } from '../../forcedColors';
import type { Facing, Layers, Look, Place } from '../../look/Look';
import { paintLayers } from '../../look/paintLayers';
import type { Scene } from '../../look/Scene';
import type { QStyleOptionHeader as Option } from '../../options/QStyleOptionHeader';
import { QStyle } from '../../QStyle';
import type { QStyleOption } from '../../QStyleOption';
import { isHorizontal } from '../../states';
import { fusionArrow } from '../arrows';
import { RAISED_BUTTON, RAISED_LINE, SUNKEN_BUTTON, SUNKEN_LINE } from '../bevels';
import { GLEAM } from '../colors/basic';
import * as colors from '../colors/views';
import { checkers } from '../patterns';
import { fitText } from './fitText';

type Section = Scene<Option>;

// Values of the option's `position` and `sortIndicator`.
const END = 2;
const SORT_UP = 1;

const facing = (option: Const<QStyleOption>): Facing => (isHorizontal(option) ? 'top' : 'left');
const margin = (scene: Section): number => scene.metric('PM_HeaderMargin');
const isSorted = ({ option }: Section): boolean => !!option.sortIndicator;
const sortsUp = ({ option }: Section): boolean => option.sortIndicator === SORT_UP;
const isAcross = ({ option }: Section): boolean => option.orientation === Qt.Horizontal;
const isPressed = ({ state }: Section): number => state & QStyle.State_Sunken;
const isOnlyHighlighted = (scene: Section): boolean =>
  !!(scene.state & QStyle.State_On) && !isPressed(scene);
const arrowLength = (scene: Section): number =>
  Math.trunc((isHorizontal(scene) ? scene.rect.height() : scene.rect.width()) / 2);
const iconSide = (scene: Section): number =>
  scene.option.icon.isNull() ? 0 : scene.metric('PM_SmallIconSize');
const hasOwnFrame = (scene: Section): boolean => scene.rule().sets(Group.frame);
const stylesArrow = (scene: Section): boolean =>
  scene.rule('up-arrow').sets(Group.named) || scene.rule('down-arrow').sets(Group.named);

/** Makes the painter's text bold, as that of a highlighted section is. */
export function embolden(painter: QPainter): void {
  const font = painter.font();
  font.setBold(true);
  painter.setFont(font);
}

function paintLabel(scene: Section, painter: QPainter): void {
  const { icon, iconAlignment, text, textAlignment, textElideMode } = scene.option;
  const size = icon.actualSize(new QSize(iconSide(scene), iconSide(scene)));
  const start = icon.isNull() ? 0 : size.width() + margin(scene);
  painter.save();
  if (scene.state & QStyle.State_On) embolden(painter);
  const room = scene.rect.adjusted(start, 0, 0, 0);
  const [shown, flags] = fitText(text, painter.font(), room, textElideMode, false);
  const align = iconAlignment & Qt.AlignVertical_Mask || Qt.AlignTop;
  const layers: Layers<Option> = [
    {
      when: () => start,
      at: {
        width: size.width(),
        height: size.height(),
        align: align | (iconAlignment & Qt.AlignHorizontal_Mask || Qt.AlignLeft),
      },
      clear: QStyle.State_On,
      icon,
      color: 'ButtonText',
    },
    {
      at: { inset: [0, 0, 0, start] },
      text: shown,
      isLiteral: true,
      align: textAlignment | flags,
      color: 'ButtonText',
    },
  ];
  paintLayers(scene, layers, painter);
  painter.restore();
}

/** A section with a frame of its own and no background has the colour of a button. */
function paintGround(scene: Section, painter: QPainter): void {
  const rule = scene.rule();
  const box = rule.box('border', scene.rect);
  const clip = clipCss(rule.border, radiiWithin(rule.border.radii, box.width(), box.height()));
  if (clip) painter.drawBox(box, cssClass(`${clip}background:${scene.color('Button').toCss()}`));
  else painter.fillRect(box, scene.palette.button());
}

/** The classic arrow is a sunken outline, of which these are the dark and the light sides. */
function paintClassicArrow(scene: Section, painter: QPainter): void {
  const { rect } = scene;
  const [base, tip] = sortsUp(scene) ? [rect.top(), rect.bottom()] : [rect.bottom(), rect.top()];
  const middle = rect.x() + (rect.width() >> 1);
  const line = (role: 'Dark' | 'Light', fromX: number, toX: number, toY: number): void => {
    painter.setPen(scene.color(role));
    painter.drawLine(fromX, base, toX, toY);
  };
  painter.save();
  line('Light', rect.right(), middle, tip);
  line(sortsUp(scene) ? 'Dark' : 'Light', rect.left(), rect.right(), base);
  line('Dark', rect.left(), middle, tip);
  painter.restore();
}

/** The icon and the text, with their margins. */
function plainSize(scene: Section, metrics: Const<QFontMetrics>): QSize {
  const [gap, icon, text] = [margin(scene), iconSide(scene), metrics.size(0, scene.option.text)];
  return new QSize(
    (icon && icon + gap) + text.width() + 2 * gap,
    Math.max(icon, text.height()) + 2 * gap,
  );
}

/** `size`, longer in the header's direction by the length of `arrow`. */
const withArrow = (scene: Section, size: Const<QSize>, arrow: Const<QSize>): QSize =>
  size.plus(isAcross(scene) ? new QSize(arrow.width(), 0) : new QSize(0, arrow.height()));

/** A sorted section keeps a square for its arrow. */
function sectionSize(scene: Section): QSize {
  const [size, gap] = [plainSize(scene, scene.option.fontMetrics), margin(scene)];
  const arrow = new QSize(size.height() + gap, size.width() + gap);
  return isSorted(scene) ? withArrow(scene, size, arrow) : size;
}

const withStyledArrow = (scene: Section, size: Const<QSize>): Const<QSize> =>
  stylesArrow(scene) ? withArrow(scene, size, scene.rectOf('SE_HeaderArrow').size()) : size;

/** The room around the label under a rule. Unlike a widget's, a native side of a section has no width of its own. */
function insetsOf(rule: Rule): QMargins {
  const [top = 0, right = 0, bottom = 0, left = 0] = rule.border.edges.map((edge, side) =>
    edge.style === 'native' ? rule.length(`border-${SIDES[side]!}-width`) : edge.width,
  );
  return new QMargins(left, top, right, bottom)
    .plus(rule.sides('margin'))
    .plus(rule.sides('padding'));
}

/** A rule's size replaces the style's. Without one, the section also holds its text in the rule's font. */
function styledSize(scene: Section, contents: Const<QSize>): Const<QSize> {
  const rule = scene.rule();
  let usual = scene.native<QSize>(contents);
  if (!rule.sets(Group.size | Group.frame | Group.room | Group.font))
    return withStyledArrow(scene, usual);
  if (rule.font && !rule.sets(Group.size | Group.image)) {
    const font = rule.font.resolve(scene.widget?.font() ?? rule.font);
    usual = usual.expandedTo(plainSize(scene, new QFontMetrics(font)));
  }
  const extent = (axis: Axis): number =>
    rule.inner(axis) ?? rule.length(`min-${axis}`) ?? usual[axis]();
  return new QSize(extent('width'), extent('height')).grownBy(insetsOf(rule));
}

/** Once a sheet names an arrow, every label leaves room for one, sorted or not. */
function labelBesideArrow(scene: Section): QRect {
  const label = scene.rectOf('SE_HeaderLabel');
  if (!stylesArrow(scene)) return label;
  const arrow = scene.fork(label).rectOf('SE_HeaderArrow');
  return isAcross(scene)
    ? label.adjusted(0, 0, -arrow.width(), 0)
    : label.adjusted(0, 0, 0, -arrow.height());
}

const FUSION_FACE = [
  colors.SECTION_TOP,
  colors.SECTION_ABOVE_MIDDLE,
  colors.SECTION_BELOW_MIDDLE,
  colors.SECTION_BOTTOM,
];
const hasGradient = ({ palette }: Section): boolean => !!palette.window().gradient();

const section = (labelPlace: Place<Option>): Layers<Option> => [
  { draw: 'CE_HeaderSection' },
  { at: labelPlace, draw: 'CE_HeaderLabel' },
  { when: isSorted, at: 'SE_HeaderArrow', draw: 'PE_IndicatorHeaderArrow' },
];

export const HEADER: Look<Option> = {
  CE_Header: {
    common: [{ clips: true, layers: section('SE_HeaderLabel') }],
    sheet: [{ clips: true, layers: section(labelBesideArrow) }],
  },
  CE_HeaderSection: {
    part: 'section',
    common: [
      {
        fill: 'Button',
        bevel: (scene) => (isPressed(scene) ? SUNKEN_LINE : RAISED_LINE),
      },
    ],
    windows: [
      {
        fill: (scene) => (isOnlyHighlighted(scene) ? undefined : 'Button'),
        bevel: (scene) =>
          isPressed(scene)
            ? SUNKEN_BUTTON
            : scene.state & QStyle.State_Raised
              ? RAISED_BUTTON
              : undefined,
      },
      { when: isOnlyHighlighted, at: { inset: 2 }, paint: checkers('Light') },
    ],
    fusion: [
      {
        fill: (scene) => (hasGradient(scene) ? 'Window' : FUSION_FACE),
        stops: [0, 0.52, 0.52, 0.95],
        outline: (scene) => [
          hasGradient(scene) ? GLEAM : colors.SECTION_EDGE,
          isAcross(scene) ? undefined : colors.SECTION_LINE,
          colors.SECTION_LINE,
          undefined,
        ],
      },
      {
        when: (scene) => isAcross(scene) && scene.option.position < END,
        at: { inset: [0, 0, 1, 0], width: 2, align: Qt.AlignRight, isUnmirrored: true },
        outline: [undefined, colors.SECTION_DIVIDER, undefined, GLEAM],
      },
    ],
    kept: [{ tint: true, draw: 'native' }],
    sheet: [
      { when: (scene) => !hasOwnFrame(scene), tint: true, draw: 'inherited' },
      { when: (scene) => hasOwnFrame(scene) && !scene.rule().background, paint: paintGround },
      { when: hasOwnFrame, rule: Group.paint },
    ],
  },
  CE_HeaderLabel: {
    part: 'section',
    common: [{ paint: paintLabel }],
    kept: [{ tint: true, draw: 'native' }],
    sheet: [{ tint: true, hasRuleFont: true, draw: 'inherited' }],
  },
  PE_IndicatorHeaderArrow: {
    // A sheet names the arrows by the order, in which ascending is up.
    part: (scene) => (sortsUp(scene) ? 'down-arrow' : 'up-arrow'),
    row: (scene) => (sortsUp(scene) ? 'PE_IndicatorHeaderArrow up' : 'PE_IndicatorHeaderArrow'),
    common: [{ when: isSorted, paint: paintClassicArrow }],
    fusion: [
      {
        when: isSorted,
        at: { shift: [0, -2] },
        layers: (scene) => [fusionArrow(sortsUp(scene) ? 'up' : 'down', colors.SORT_ARROW)],
      },
    ],
    sheet: [{ rule: Group.paint, standIn: (scene) => arrowLook(sortsUp(scene) ? 'up' : 'down') }],
  },
  SE_HeaderLabel: {
    part: 'section',
    facing,
    common: {
      inset: (scene) => {
        const gap = margin(scene);
        return [gap, isSorted(scene) ? 3 * gap + arrowLength(scene) : gap, gap, gap];
      },
    },
    sheet: (scene) => scene.rect.marginsRemoved(insetsOf(scene.rule())),
  },
  SE_HeaderArrow: {
    common: (scene) => {
      const [gap, length] = [2 * margin(scene), arrowLength(scene)];
      return isHorizontal(scene)
        ? { inset: [5, gap, gap, 0], width: length, align: Qt.AlignRight }
        : { inset: [0, gap, gap, 5], height: length, align: Qt.AlignBottom };
    },
    sheet: { part: 'down-arrow', box: 'content', width: margin, align: Qt.AlignRight },
  },
  CT_HeaderSection: {
    part: 'section',
    common: [sectionSize],
    kept: ['native', withStyledArrow],
    sheet: [styledSize],
  },
};
