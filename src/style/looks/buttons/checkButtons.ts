// Check boxes and radio buttons. Sizes and places are measured by test/probes/style/geometry/checkButtons.py.
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { Group } from '../../../qss/propertyGroups';
import type { Layers, Look, Named, Place, SizeStep } from '../../look/Look';
import { place } from '../../look/place';
import type { Scene } from '../../look/Scene';
import type { QStyleOptionButton as Option } from '../../options/QStyleOptionButton';
import { QStyle } from '../../QStyle';
import { ICON_GAP, iconBeside } from './labelSize';
import { FOCUS_FRAME } from './panels';

type Button = Scene<Option>;

const hasIcon = ({ option }: Button): boolean => !option.icon.isNull();
const hasLabel = (scene: Button): boolean => !!scene.option.text || hasIcon(scene);

export function checkLabelSize({ icon, iconSize, text, fontMetrics }: Const<Option>): QSize {
  const words = text ? fontMetrics.size(Qt.TextShowMnemonic, text) : new QSize(0, 0);
  return icon.isNull() ? words : iconBeside(iconSize, words);
}

/** A metric of the widget's style, whatever the sheet says. */
const nativeMetric =
  (name: Named<'PM'>) =>
  ({ task }: Button): number =>
    task.native({ ...task.request, method: 'pixelMetric', element: QStyle[name] }) as number;

const LABEL: Layers<Option> = [
  {
    when: hasIcon,
    at: {
      width: ({ option }) => option.iconSize.width(),
      height: ({ option }) => option.iconSize.height(),
      align: Qt.AlignLeft,
    },
    icon: ({ option }) => option.icon,
    align: Qt.AlignLeft | Qt.AlignVCenter,
    color: 'WindowText',
  },
  {
    at: {
      inset: (scene) => [0, 0, 0, hasIcon(scene) ? scene.option.iconSize.width() + ICON_GAP : 0],
    },
    text: ({ option }) => option.text,
    align: Qt.AlignLeft | Qt.AlignVCenter,
    color: 'WindowText',
  },
];

/** The elements of one kind of button. Its label starts `overlap` pixels within the spacing. */
function checkButton(kind: 'CheckBox' | 'RadioButton', overlap: number): Look<Option> {
  const metric = kind === 'CheckBox' ? 'PM_Indicator' : 'PM_ExclusiveIndicator';
  const width = (scene: Button): number => scene.metric(`${metric}Width`);
  const height = (scene: Button): number => scene.metric(`${metric}Height`);
  const spacing = (scene: Button): number => scene.metric(`PM_${kind}LabelSpacing`);
  const indicator = `SE_${kind}Indicator` as const;

  const parts: Layers<Option> = [
    { at: indicator, draw: `PE_Indicator${kind}` },
    { at: `SE_${kind}Contents`, draw: `CE_${kind}Label` },
    { ...FOCUS_FRAME, at: `SE_${kind}FocusRect` },
  ];
  const aroundLabel: Place<Option> = (scene) => {
    const size = checkLabelSize(scene.option);
    const area = scene.rectOf(`SE_${kind}Contents`);
    const top = Math.trunc((area.height() - size.height()) / 2);
    const label = place(scene, {
      in: () => area,
      inset: [top, 0, 0, 0],
      width: size.width() - (scene.option.text ? 0 : ICON_GAP),
      height: size.height(),
      align: Qt.AlignLeft | Qt.AlignTop,
    });
    return label.adjusted(-3, -2, 3, 2).intersected(scene.rect);
  };
  const least = { least: (scene: Button) => [0, height(scene)] as const };
  // A radio button that a sheet lays out has the focus and takes clicks all over.
  const allOver = kind === 'RadioButton' ? {} : undefined;

  return {
    [`CE_${kind}`]: {
      common: parts,
      kept: [{ tint: true, hasRuleFont: true, draw: 'native' }],
      sheet: [{ rule: Group.paint, tint: true, layers: parts }],
    },
    [`CE_${kind}Label`]: { common: [{ tint: true, hasRuleFont: true, layers: LABEL }] },
    [indicator]: {
      common: {
        inset: (scene: Button) => [Math.trunc((scene.rect.height() - height(scene)) / 2), 0, 0, 0],
        width,
        height,
        align: Qt.AlignLeft | Qt.AlignTop,
      },
      sheet: {
        part: 'indicator',
        box: 'content',
        width: nativeMetric(`${metric}Width`),
        height: nativeMetric(`${metric}Height`),
        align: Qt.AlignLeft,
      },
    },
    [`SE_${kind}Contents`]: {
      common: {
        inset: (scene: Button) => [0, overlap, 0, width(scene) + spacing(scene) - overlap],
      },
      // The label follows an indicator that the sheet moves, and keeps its width.
      sheet: (scene: Button) => {
        const [box, area] = [scene.rectOf(indicator), scene.rule().box('content', scene.rect)];
        const isMirrored = scene.option.direction === Qt.RightToLeft;
        const moved = isMirrored ? area.right() - box.right() : box.left() - area.left();
        return { box: 'content', inset: [0, -moved, 0, moved + box.width() + spacing(scene)] };
      },
    },
    [`SE_${kind}FocusRect`]: {
      common: (scene: Button) => (hasLabel(scene) ? aroundLabel : { in: indicator, inset: 1 }),
      sheet: allOver,
    },
    [`SE_${kind}ClickRect`]: {
      common: (scene: Button) =>
        scene.rectOf(`SE_${kind}FocusRect`).united(scene.rectOf(indicator)),
      sheet: allOver,
    },
    [`CT_${kind}`]: {
      common: [
        {
          grow: (scene) => [width(scene) + (hasLabel(scene) ? 4 + spacing(scene) : 0), 4],
          ...least,
        },
      ],
      fusion: ['inherited', { grow: [0, 1] }],
      kept: ['limit', 'native'],
      sheet: ['limit', { grow: (scene) => [width(scene) + spacing(scene), 0], ...least }, 'box'],
    } satisfies Record<string, SizeStep<Option>[]>,
  };
}

export const CHECK_BUTTONS: Look<Option> = /* @__PURE__ */ (() => ({
  ...checkButton('CheckBox', 1),
  ...checkButton('RadioButton', 0),
}))();
