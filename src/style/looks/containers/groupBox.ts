// Sizes and places are measured by test/probes/style/geometry/groupBox.py.
import { alignedRect } from '../../../core/alignedRect';
import type { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { clipBetween } from '../../../painting/clipBetween';
import { Group } from '../../../qss/propertyGroups';
import { colorFromHint } from '../../hintColor';
import type { Entry, Layer, Look, Place, Placement } from '../../look/Look';
import { paintLayers } from '../../look/paintLayers';
import { place } from '../../look/place';
import type { Scene } from '../../look/Scene';
import { QStyleOptionButton } from '../../options/QStyleOptionButton';
import { QStyleOptionFrame } from '../../options/QStyleOptionFrame';
import type { QStyleOptionGroupBox as Option } from '../../options/QStyleOptionGroupBox';
import { QStyle } from '../../QStyle';
import { QStyleOptionFocusRect } from '../../QStyleOption';
import { placeByRule } from '../../sheet/placeByRule';
import { givenExtent } from './basics';
import { FUSION_GROUP_MARGIN, fusionTitleHeight } from './groupFrame';

type Box = Scene<Option>;

const TOP_LEFT = Qt.AlignTop | Qt.AlignLeft;
/** From the corner of a classic frame to its title. */
const TITLE_INDENT = 8;
const SHEET_SPACING = 6;

const isCheckable = ({ option }: Box): boolean =>
  !!(option.subControls & QStyle.SC_GroupBoxCheckBox);
const isFlat = ({ option }: Box): boolean => !!(option.features & QStyleOptionFrame.Flat);
const hasTitle = (scene: Box): boolean => !!scene.option.text || isCheckable(scene);
const indicator = (scene: Box): { width: number; height: number } => ({
  width: givenExtent(scene.rule('indicator'), 'width') ?? scene.metric('PM_IndicatorWidth'),
  height: givenExtent(scene.rule('indicator'), 'height') ?? scene.metric('PM_IndicatorHeight'),
});
const titleHeight = (scene: Box): number =>
  Math.max(scene.option.fontMetrics.height(), isCheckable(scene) ? indicator(scene).height : 0);
const topAlignment = ({ option }: Box): Qt.Alignment =>
  Qt.AlignTop | (option.textAlignment & Qt.AlignHorizontal_Mask);
/** The text with a space after it. */
const spacedWidth = ({ option }: Box): number =>
  option.fontMetrics.size(Qt.TextShowMnemonic, `${option.text} `).width();

/** The label and the check box together. */
export function titleRect(
  option: Const<Option>,
  rectOf: (part: QStyle.SubControl) => QRect,
): QRect {
  const label = rectOf(QStyle.SC_GroupBoxLabel);
  return option.subControls & QStyle.SC_GroupBoxCheckBox
    ? label.united(rectOf(QStyle.SC_GroupBoxCheckBox))
    : label;
}

/** The places of the two parts of a title. */
type Title = (scene: Box) => Record<'label' | 'checkBox', Placement<Option>>;

const classicTitle: Title = (scene) => {
  const checkRoom = isCheckable(scene)
    ? indicator(scene).width + scene.metric('PM_CheckBoxLabelSpacing') - 1
    : 0;
  const indent = isFlat(scene) ? 0 : TITLE_INDENT;
  const title: Placement<Option> = {
    inset: [0, indent, 0, indent],
    width: checkRoom + spacedWidth(scene),
    height: titleHeight(scene),
    align: topAlignment(scene),
  };
  if (!checkRoom) return { label: title, checkBox: title };
  const isMirrored = scene.option.direction === Qt.RightToLeft;
  const centred = (height: number): Placement<Option> => ({
    in: title,
    inset: [(titleHeight(scene) - height) >> 1, 0, 0, 0],
    height,
    align: TOP_LEFT,
  });
  return {
    label: {
      ...centred(scene.option.fontMetrics.height()),
      width: spacedWidth(scene),
      shift: [isMirrored ? 0 : checkRoom - 2, 0],
      isUnmirrored: true,
    },
    checkBox: {
      ...centred(indicator(scene).height),
      ...indicator(scene),
      shift: [isMirrored ? -1 : 0, 0],
    },
  };
};

/** Fusion's title is at the top of the widget, wherever the option's rectangle starts. */
const fusionTitle: Title = (scene) => {
  const { fontMetrics, text, textAlignment } = scene.option;
  const label = fontMetrics.boundingRect(text).size().plus(new QSize(2, 2));
  const { width, height } = indicator(scene);
  const checkRoom = isCheckable(scene) ? width + 5 : 0;
  const spare = scene.rect.width() - checkRoom - label.width();
  const start =
    textAlignment & Qt.AlignHCenter
      ? Math.trunc(spare / 2)
      : textAlignment & Qt.AlignRight
        ? spare
        : 0;
  const back = scene.option.direction === Qt.RightToLeft ? 1 : -1;
  const row = { align: TOP_LEFT, shift: [back * scene.rect.x(), -scene.rect.y()] as const };
  return {
    label: {
      ...row,
      inset: [1, 0, 0, start + checkRoom],
      width: label.width(),
      height: label.height(),
    },
    checkBox: {
      ...row,
      inset: [Math.max(0, label.height() - height) >> 1, 0, 0, start + 1],
      width,
      height,
    },
  };
};

/** The title is as large as its contents, or its least size. Its check box is on the left in either direction. */
const styledTitle: Title = (scene) => {
  const { fontMetrics, text, direction } = scene.option;
  const rule = scene.rule('title');
  const checkRoom = isCheckable(scene)
    ? indicator(scene).width + (rule.length('spacing') ?? SHEET_SPACING)
    : 0;
  const contents = new QSize(checkRoom + fontMetrics.horizontalAdvance(text), titleHeight(scene));
  const least = new QSize(rule.length('min-width') ?? 0, rule.length('min-height') ?? 0);
  const size = contents
    .grownBy(rule.insets.content)
    .expandedTo(rule.sets(Group.size) ? least : contents);
  const align = rule.sets(Group.place)
    ? rule.values['subcontrol-position'] || TOP_LEFT
    : topAlignment(scene);
  const area = scene.rule().box(rule.values['subcontrol-origin'] ?? 'border', scene.rect);
  const usual = { align, width: size.width(), height: size.height(), keepsSize: true };
  // An absolute title does not stretch, but lies in the room that its offsets leave.
  const room = placeByRule(rule, area, usual, direction);
  const title = rule.box('content', alignedRect(direction, align, size, room));
  const fromMiddle = (height: number): number =>
    title.center().y() - Math.trunc(height / 2) - title.y();
  const whole = { in: () => title, isUnmirrored: true };
  if (!isCheckable(scene)) return { label: whole, checkBox: whole };
  return {
    label: { ...whole, inset: [fromMiddle(contents.height()), 0, 0, checkRoom] },
    checkBox: {
      ...whole,
      inset: [fromMiddle(indicator(scene).height), 0, 0, 0],
      ...indicator(scene),
      align: TOP_LEFT,
    },
  };
};

const titlePart = (name: 'label' | 'checkBox'): Entry<Option, Place<Option>> => ({
  common: (scene) => classicTitle(scene)[name],
  fusion: (scene) => fusionTitle(scene)[name],
  kept: (scene) => scene.fork(scene.rule().box('border', scene.rect)).native<QRect>(),
  sheet: (scene) => styledTitle(scene)[name],
});

/** How far a classic frame starts below the top of its title. */
function frameDrop(scene: Box): number {
  const alignment = scene.hint('SH_GroupBox_TextLabelVerticalAlignment');
  const share = alignment & Qt.AlignVCenter ? 0.5 : alignment & Qt.AlignTop ? 1 : 0;
  return hasTitle(scene) ? Math.trunc(titleHeight(scene) * share) : 0;
}

const FRAME: Layer<Option> = {
  control: 'SC_GroupBoxFrame',
  as: QStyleOptionFrame,
  with: () => ({ lineWidth: 1 }),
  draw: 'PE_FrameGroupBox',
};
/** The whole title toggles it, so it is hovered and pressed with the box. */
const CHECK_BOX: Layer<Option> = {
  when: isCheckable,
  at: 'SC_GroupBoxCheckBox',
  as: QStyleOptionButton,
  draw: 'PE_IndicatorCheckBox',
};
const label = (
  at: Place<Option>,
  text: Layer<Option>,
  focus: Place<Option> = {},
): Layer<Option> => ({
  when: ({ option }) => option.text && option.subControls & QStyle.SC_GroupBoxLabel,
  at,
  layers: [
    { text: ({ option }) => option.text, color: 'WindowText', ...text },
    {
      when: ({ state }) => state & QStyle.State_HasFocus,
      at: focus,
      as: QStyleOptionFocusRect,
      draw: 'PE_FrameFocusRect',
    },
  ],
});

/** The frame, with a gap where the title is. */
const frameAround = (gap: Place<Option>): Layer<Option> => ({
  paint(scene, painter) {
    painter.save();
    if (hasTitle(scene)) {
      // Far larger than the box, which may stretch before it is painted again.
      clipBetween(painter, scene.rect.adjusted(0, 0, 0x4000, 0x4000), place(scene, gap));
    }
    paintLayers(scene, [FRAME], painter);
    painter.restore();
  },
});

const withCheckBox = (scene: Box, rect: QRect): QRect =>
  isCheckable(scene) ? rect.united(scene.rectOf('SC_GroupBoxCheckBox')) : rect;
/** Under a sheet, the label is drawn with room for a space after its text. */
function widenedLabel(scene: Box): QRect {
  const rect = scene.rectOf('SC_GroupBoxLabel');
  rect.setWidth(Math.max(rect.width(), spacedWidth(scene)));
  return rect;
}
const styledTitleBox = (scene: Box): QRect =>
  withCheckBox(scene, widenedLabel(scene)).marginsAdded(scene.rule('title').insets.content);

/** The frame shows through a title whose background is a colour that is not opaque. */
const hasClearTitle = (scene: Box): boolean => {
  const rule = scene.rule('title');
  return rule.sets(Group.fill) && rule.background!.color().alpha() < 255;
};

export const GROUP_BOX: Look<Option> = {
  CC_GroupBox: {
    targets: ['SC_GroupBoxCheckBox', 'SC_GroupBoxLabel', 'SC_GroupBoxContents', 'SC_GroupBoxFrame'],
    common: [
      frameAround((scene) => withCheckBox(scene, scene.rectOf('SC_GroupBoxLabel'))),
      label('SC_GroupBoxLabel', {
        color: (scene) => {
          const given = scene.hint('SH_GroupBox_TextLabelColor');
          return given ? colorFromHint(given) : 'WindowText';
        },
      }),
      CHECK_BOX,
    ],
    fusion: [
      FRAME,
      label('SC_GroupBoxLabel', { align: TOP_LEFT }, { inset: [-1, -2, -1, -2] }),
      CHECK_BOX,
    ],
    sheet: [
      { rule: Group.background },
      {
        tint: true,
        layers: (scene) => [hasClearTitle(scene) ? FRAME : frameAround(styledTitleBox)],
      },
      { when: hasTitle, at: styledTitleBox, of: 'title', rule: Group.paint },
      CHECK_BOX,
      { tint: true, layers: [label(widenedLabel, { of: 'title', tint: true })] },
    ],
  },
  SC_GroupBoxFrame: {
    common: { inset: (scene) => [frameDrop(scene), 0, 0, 0] },
    fusion: {},
    sheet: { box: 'border' },
  },
  SC_GroupBoxContents: {
    common: {
      in: { inset: (scene) => [hasTitle(scene) ? titleHeight(scene) : 0, 0, 0, 0] },
      inset: (scene) => (isFlat(scene) ? 0 : scene.metric('PM_DefaultFrameWidth')),
    },
    fusion: {
      in: { inset: (scene) => [fusionTitleHeight(scene, hasTitle(scene)), 0, 0, 0] },
      inset: FUSION_GROUP_MARGIN,
    },
    sheet: { box: 'content' },
  },
  SC_GroupBoxLabel: titlePart('label'),
  SC_GroupBoxCheckBox: titlePart('checkBox'),
  CT_GroupBox: {
    common: [{ when: (scene) => !isFlat(scene), grow: [2 * TITLE_INDENT, 0] }],
    fusion: ['inherited', { grow: (scene) => [10, fusionTitleHeight(scene, true)] }],
    kept: ['limit', 'native'],
    sheet: ['limit', 'box'],
  },
};
