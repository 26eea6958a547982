// Sizes and places are measured by test/probes/style/geometry/comboBox.py.
import type { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { Group } from '../../../qss/propertyGroups';
import type { Given, Layer, Layers, Look, Place } from '../../look/Look';
import type { Color } from '../../look/recipe';
import type { Scene } from '../../look/Scene';
import type { QStyleOptionComboBox as Option } from '../../options/QStyleOptionComboBox';
import { QStyle } from '../../QStyle';
import { QStyleOptionFocusRect } from '../../QStyleOption';
import { isDown, showsFocus } from '../../states';
import { isTakenOver } from '../../takeover';
import { fusionArrow } from '../arrows';
import { DIVIDER } from '../colors/fields';
import { FUSION_EDGE, hasFocus, hasOwnFrame, knob, WELL } from './panels';
import { betweenButtons, BUTTON_WIDTH, underSheet, type SideButton } from './sideButtons';

type Combo = Scene<Option>;

/** How much wider than its icon the icon's place in a label is. */
export const ICON_GAP = 4;

const hasFrame = ({ option }: Combo): boolean => option.frame;
const isEditable = ({ option }: Combo): boolean => option.editable;
const isLit = (scene: Combo): boolean => hasFocus(scene) && !isEditable(scene);
const isBoxed = (scene: Combo): boolean => scene.rule().sets(Group.frame | Group.room);
const ifBoxed =
  (where: Place<Option>): Place<Option> =>
  (scene) =>
    isBoxed(scene) ? where : 'inherited';

/** A date edit with a calendar is drawn as a combo box, but loses that look to whatever takes a line edit's. */
const rowFor =
  (name: string): Given<Option, string> =>
  (scene) =>
    scene.widget?.inherits('QAbstractSpinBox') && isTakenOver(scene, 'PE_PanelLineEdit')
      ? 'PE_PanelLineEdit'
      : name;

const DROP_DOWN: SideButton<Option> = {
  control: 'SC_ComboBoxArrow',
  part: 'drop-down',
  points: 'down',
  arrowSize: 13,
  classic: {
    control: 'SC_ComboBoxArrow',
    clear: QStyle.State_On | QStyle.State_MouseOver,
    layers: [
      ...knob(['Dark', 'Dark', 'Button', 'Button']),
      { at: { inset: 3 }, draw: 'PE_IndicatorArrowDown' },
    ],
  },
};

const FUSION_ARROW_WIDTH = 19;

/** A field, and the end of a button beside it. */
const FUSION_EDITOR: Layers<Option> = [
  // A translucent ground comes from the editor alone.
  {
    when: (scene) => hasFrame(scene) && scene.color('Base').alpha() === 255,
    fill: 'Base',
    radius: FUSION_EDGE.radius,
  },
  { when: hasFrame, draw: 'PE_FrameLineEdit' },
  {
    at: { width: (scene) => FUSION_ARROW_WIDTH + (hasFrame(scene) ? 2 : 0), align: Qt.AlignRight },
    clips: true,
    layers: [
      {
        at: { inset: [0, 0, 0, -6] },
        set: QStyle.State_KeyboardFocusChange,
        draw: 'PE_PanelButtonCommand',
      },
      {
        at: { inset: [1, 0, 1, 0], width: 1, align: Qt.AlignLeft },
        fill: (scene) => (showsFocus(scene) ? 'Highlight' : DIVIDER),
      },
    ],
  },
];

/** The icon and the text, each after so many pixels. An editor shows the text by itself. */
function label(
  [beforeIcon, beforeText]: readonly [number, number],
  gap: Given<Option, number>,
  color: Given<Option, Color>,
): Layer<Option> {
  const iconWidth = ({ option }: Combo): number => option.iconSize.width();
  const hasIcon = ({ option }: Combo): boolean => !option.currentIcon.isNull();
  const indent = (scene: Combo): number => (hasIcon(scene) ? iconWidth(scene) + scene.get(gap) : 0);
  return {
    at: 'SC_ComboBoxEditField',
    layers: [
      {
        when: hasIcon,
        at: {
          inset: [0, 0, 0, beforeIcon],
          width: iconWidth,
          height: ({ option }) => option.iconSize.height(),
          align: Qt.AlignLeft,
        },
        icon: ({ option }) => option.currentIcon,
        color,
      },
      {
        when: (scene) => !isEditable(scene),
        at: { inset: (scene) => [0, beforeText, 0, beforeText + indent(scene)] },
        text: ({ option }) => option.currentText,
        isLiteral: true,
        align: ({ option }) => QStyle.visualAlignment(option.direction, option.textAlignment),
        color,
      },
    ],
  };
}
const styleLabel = (color: Given<Option, Color>): Layers<Option> => [
  label([ICON_GAP / 2, 1], ICON_GAP, color),
];

export const COMBO_BOX: Look<Option> = {
  CC_ComboBox: {
    row: rowFor('CC_ComboBox'),
    common: [
      { fill: 'Button', bevel: (scene) => (hasFrame(scene) ? WELL : undefined) },
      DROP_DOWN.classic,
      {
        when: isLit,
        control: 'SC_ComboBoxEditField',
        fill: 'Highlight',
        isHighlight: true,
        as: QStyleOptionFocusRect,
        with: (scene) => ({ backgroundColor: scene.color('Highlight') }),
        draw: 'PE_FrameFocusRect',
      },
    ],
    fusion: [
      {
        layers: (scene) =>
          isEditable(scene) ? FUSION_EDITOR : [{ draw: 'PE_PanelButtonCommand' }],
      },
      { control: 'SC_ComboBoxArrow', layers: [fusionArrow('down')] },
    ],
    ...underSheet([DROP_DOWN], hasOwnFrame),
    targets: ['SC_ComboBoxArrow', 'SC_ComboBoxEditField', 'SC_ComboBoxFrame'],
  },
  CE_ComboBoxLabel: {
    common: styleLabel((scene) => (isLit(scene) ? 'HighlightedText' : 'Text')),
    fusion: styleLabel('ButtonText'),
    kept: [
      {
        tint: true,
        // No highlight lies under the text in a rule's frame.
        clear: (scene) => (hasOwnFrame(scene) ? QStyle.State_HasFocus : 0),
        draw: 'native',
      },
    ],
    sheet: [
      { ...label([0, 0], (scene) => scene.rule().length('spacing') ?? 6, 'Text'), tint: true },
    ],
  },
  SC_ComboBoxFrame: { row: rowFor('SC_ComboBoxFrame'), common: {}, sheet: { box: 'border' } },
  SC_ComboBoxArrow: {
    row: rowFor('SC_ComboBoxArrow'),
    common: {
      inset: (scene) => (hasFrame(scene) ? 2 : 0),
      width: BUTTON_WIDTH,
      align: Qt.AlignRight,
    },
    fusion: {
      inset: (scene) => (hasFrame(scene) ? [0, 2, 0, 0] : [-2, 0, -2, 0]),
      width: FUSION_ARROW_WIDTH,
      align: Qt.AlignRight,
    },
    sheet: ifBoxed({
      part: 'drop-down',
      box: 'padding',
      width: BUTTON_WIDTH,
      align: Qt.AlignRight | Qt.AlignTop,
    }),
  },
  SC_ComboBoxEditField: {
    row: rowFor('SC_ComboBoxEditField'),
    common: { in: { inset: (scene) => (hasFrame(scene) ? 3 : 0) }, inset: [0, BUTTON_WIDTH, 0, 0] },
    fusion: {
      in: { inset: [2, FUSION_ARROW_WIDTH + 2, 2, 2] },
      inset: (scene) => (isEditable(scene) ? 0 : isDown(scene) ? [1, -1, -1, 3] : [0, 0, 0, 2]),
    },
    sheet: ifBoxed(
      betweenButtons(
        [DROP_DOWN],
        ({ values }) => (values['subcontrol-position'] ?? 0) & Qt.AlignLeft || Qt.AlignRight,
      ),
    ),
  },
  CT_ComboBox: {
    common: [
      {
        grow(scene: Combo): [number, number] {
          const frame = hasFrame(scene) ? 2 * scene.metric('PM_ComboBoxFrameWidth') : 0;
          const air = 4 * scene.metric('PM_FocusFrameHMargin') + 4;
          return [frame + air + scene.metric('PM_ScrollBarExtent'), frame];
        },
      },
    ],
    fusion: ['inherited', { grow: [2, 4] }],
    kept: ['limit', 'native'],
    sheet: [
      'limit',
      (scene: Combo, size: Const<QSize>): QSize =>
        isBoxed(scene) ? size.grownBy(scene.rule().insets.content) : scene.inherited(size),
      { when: isBoxed, grow: (scene) => [scene.rectOf('SC_ComboBoxArrow').width() + 2, 0] },
    ],
  },
};
