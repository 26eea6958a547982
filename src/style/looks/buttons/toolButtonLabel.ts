// The places are measured by test/probes/style/buttonParts.py.
import { Qt } from '../../../core/Qt';
import type { Layer, Layers, Placement } from '../../look/Look';
import type { Scene } from '../../look/Scene';
import type { QStyleOptionToolButton as Option } from '../../options/QStyleOptionToolButton';
import { hasFeature } from '../../states';
import { ToolFeature } from './features';
import { ICON_GAP } from './labelSize';

/** By `Qt.ArrowType`. */
const ARROWS = [
  undefined,
  'PE_IndicatorArrowUp',
  'PE_IndicatorArrowDown',
  'PE_IndicatorArrowLeft',
  'PE_IndicatorArrowRight',
] as const;

/** The icon or the arrow, and the text, as the option's `toolButtonStyle` arranges them. */
export function toolButtonLabel({ option, rect }: Scene<Option>): Layers<Option> {
  const { icon, iconSize, text, fontMetrics } = option;
  const color = 'ButtonText';
  const isArrow = hasFeature(option, ToolFeature.Arrow);
  const size = isArrow ? iconSize : icon.actualSize(iconSize.boundedTo(rect.size()));
  const [width, height] = [size.width(), size.height()];
  const picture: Layer<Option> = isArrow
    ? { draw: ARROWS[option.arrowType] }
    : { layers: [{ at: { width, height }, icon, color }] };
  const shortened = (at: Placement<Option>, align: Qt.Alignment): Layer<Option> => ({
    at,
    text: (scene) =>
      text.replace(/.+/g, (line) =>
        fontMetrics.elidedText(line, Qt.ElideMiddle, scene.rect.width(), Qt.TextShowMnemonic),
      ),
    align,
    color,
  });

  switch (isArrow || !icon.isNull() ? option.toolButtonStyle : Qt.ToolButtonTextOnly) {
    case Qt.ToolButtonIconOnly:
      return [picture];
    case Qt.ToolButtonTextOnly:
      return [{ text, color }];
    case Qt.ToolButtonTextUnderIcon:
      return [
        { ...picture, at: { height: height + ICON_GAP, align: Qt.AlignTop } },
        shortened({ inset: [height + ICON_GAP, 0, 0, 0], shift: [0, -1] }, Qt.AlignCenter),
      ];
    default:
      return [
        { ...picture, at: { width: width + ICON_GAP, align: Qt.AlignLeft } },
        shortened({ inset: [0, 0, 0, width + ICON_GAP] }, Qt.AlignLeft | Qt.AlignVCenter),
      ];
  }
}
