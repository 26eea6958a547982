// The places are measured by test/probes/style/buttonParts.py.
import { Qt } from '../../../core/Qt';
import type { Layers } from '../../look/Look';
import type { Scene } from '../../look/Scene';
import type { QStyleOptionButton as Option } from '../../options/QStyleOptionButton';
import { ruleIcon } from '../../sheet/ruleIcon';
import { ICON_GAP } from './labelSize';

/** The icon and the text side by side, where `text-align` puts them or else in the middle of what `menuRoom` leaves. */
export function pushButtonLabel(scene: Scene<Option>, menuRoom: number): Layers<Option> {
  const { text, iconSize, fontMetrics, direction } = scene.option;
  const icon = ruleIcon(scene.rule(), 'icon') ?? scene.option.icon;
  const given = scene.rule().values['text-align'] ?? 0;
  const across = given & (Qt.AlignLeft | Qt.AlignRight) || Qt.AlignHCenter;
  const down = given & (Qt.AlignTop | Qt.AlignBottom) || Qt.AlignVCenter;
  const color = 'ButtonText';
  if (icon.isNull())
    return [{ at: { inset: [0, menuRoom, 0, 0] }, text, align: across | down, color }];

  const size = icon.actualSize(iconSize);
  const [width, height] = [size.width(), size.height()];
  const textWidth = text ? ICON_GAP + fontMetrics.size(Qt.TextShowMnemonic, text).width() : 0;
  // An aligned label pays no heed to the menu's arrow.
  const spare = scene.rect.width() - width - textWidth - (given ? 0 : menuRoom);
  const start = across === Qt.AlignLeft ? 0 : across === Qt.AlignRight ? spare : spare >> 1;
  const gap = (given ? ICON_GAP : ICON_GAP / 2) - (direction === Qt.RightToLeft ? 1 : 0);
  return [
    { at: { inset: [0, 0, 0, start], width, height, align: Qt.AlignLeft }, icon, color },
    {
      at: { inset: [0, menuRoom, 0, start + width + gap] },
      text,
      align: Qt.AlignLeft | down,
      color,
    },
  ];
}
