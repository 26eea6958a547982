// The tab of a tool box. test/probes/style/containerLabels.py measures where its label is drawn.
import { QFont } from '../../../core/QFont';
import { QRect } from '../../../core/QRect';
import { Qt } from '../../../core/Qt';
import type { QPainter } from '../../../painting/QPainter';
import { Group } from '../../../qss/propertyGroups';
import { visualRect } from '../../alignment';
import { CURRENT } from '../../forcedColors';
import type { Layer, Look } from '../../look/Look';
import { paintLayers } from '../../look/paintLayers';
import type { Color } from '../../look/recipe';
import type { Scene } from '../../look/Scene';
import type { QStyleOptionToolBox as Option } from '../../options/QStyleOptionToolBox';
import { QStyle } from '../../QStyle';
import { QStyleOptionFocusRect } from '../../QStyleOption';
import { isDown, isSelected } from '../../states';
import { RAISED_LINE, SUNKEN_LINE } from '../bevels';
import { TOOL_BOX_LINE } from '../colors/containers';

type Tab = Scene<Option>;

/** A line along the top that drops at 45 degrees to the bottom, where it runs on for its last `tail` pixels. */
const step = (color: Color, top: number, tail: number): Layer<Option> => ({
  paint(scene, painter) {
    const { rect, option } = scene;
    const [width, drop] = [rect.width(), rect.height() - 3];
    const points = [
      [0, top],
      [width - tail - drop, top],
      [width - tail, top + drop],
      [width - 1, top + drop],
    ];
    painter.save();
    painter.setPen(scene.color(color));
    painter.drawPolyline(
      points.map(([x, y]) =>
        visualRect(option.direction, rect, new QRect(rect.x() + x!, rect.y() + y!, 1, 1)).topLeft(),
      ),
    );
    painter.restore();
  },
});

/** The icon is on the left in either direction. */
function paintLabel(scene: Tab, painter: QPainter): void {
  const { text, icon } = scene.option;
  const contents = scene.rectOf('SE_ToolBoxTabContents');
  const side = scene.metric('PM_SmallIconSize');
  const hasIcon = !icon.isNull();
  const area = hasIcon ? contents.adjusted(side + 9, 0, -4, 0) : contents.adjusted(4, 0, -8, 0);
  // As in Qt, a sheet's box does not move the icon down.
  const iconArea = new QRect(
    contents.x() + 4,
    contents.y() - scene.rule().insets.content.top(),
    side,
    contents.height(),
  );
  painter.save();
  if (isSelected(scene) && scene.hint('SH_ToolBox_SelectedPageTitleBold')) {
    const bold = new QFont(painter.font());
    bold.setBold(true);
    painter.setFont(bold);
  }
  const shown = painter
    .fontMetrics()
    .elidedText(text, Qt.ElideRight, area.width(), Qt.TextShowMnemonic);
  paintLayers(
    scene,
    [
      { when: () => hasIcon, at: () => iconArea, icon, color: 'ButtonText' },
      { at: () => area, text: shown, align: Qt.AlignLeft | Qt.AlignVCenter, color: 'ButtonText' },
      {
        when: ({ state }) => text && state & QStyle.State_HasFocus,
        at: () => area,
        as: QStyleOptionFocusRect,
        draw: 'PE_FrameFocusRect',
      },
    ],
    painter,
  );
  painter.restore();
}

export const TOOL_BOX: Look<Option> = {
  CE_ToolBoxTab: { common: [{ draw: 'CE_ToolBoxTabShape' }, { draw: 'CE_ToolBoxTabLabel' }] },
  CE_ToolBoxTabShape: {
    part: 'tab',
    common: [step(TOOL_BOX_LINE, 1, 20), step('Light', 2, 21)],
    windows: [{ fill: 'Button', bevel: (scene) => (isDown(scene) ? SUNKEN_LINE : RAISED_LINE) }],
    sheet: [{ rule: Group.paint, standIn: (scene) => (isSelected(scene) ? CURRENT : undefined) }],
  },
  CE_ToolBoxTabLabel: {
    part: 'tab',
    common: [{ paint: paintLabel }],
    sheet: [
      {
        at: {
          box: 'content',
          // Any `image`, even none, gets the room of an icon.
          inset: (scene) => [
            0,
            0,
            0,
            scene.rule().sets(Group.image | Group.noImage) ? scene.metric('PM_SmallIconSize') : 0,
          ],
          isUnmirrored: true,
        },
        tint: true,
        hasRuleFont: true,
        draw: 'inherited',
      },
    ],
  },
  SE_ToolBoxTabContents: { common: { inset: [0, 30, 0, 0], isUnmirrored: true }, windows: {} },
};
