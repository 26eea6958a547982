// The frame of a group box, which is drawn from the option of a frame.
import { Qt } from '../../../core/Qt';
import { Group } from '../../../qss/propertyGroups';
import type { Look } from '../../look/Look';
import type { Scene } from '../../look/Scene';
import type { QStyleOptionFrame as Option } from '../../options/QStyleOptionFrame';
import { QStyle } from '../../QStyle';
import { hasFeature } from '../../states';
import { GROUP_FILL, GROUP_LINE } from '../colors/containers';
import { LINE, ridge } from './frame';
import { FrameFeature } from './frameShape';

export const FUSION_GROUP_MARGIN = 3;

/** The room above Fusion's frame. */
export const fusionTitleHeight = (scene: Scene, hasTitle: boolean): number =>
  FUSION_GROUP_MARGIN +
  (hasTitle ? Math.max(scene.option.fontMetrics.height(), scene.metric('PM_IndicatorHeight')) : 0);

/** The option does not tell, so the widget is asked. */
const hasTitle = ({ widget }: Scene): boolean =>
  widget?.property('title') !== '' || !!widget.property('checkable');
const isFlat = ({ option }: Scene<Option>): boolean => hasFeature(option, FrameFeature.Flat);

export const GROUP_FRAME: Look<Option> = {
  PE_FrameGroupBox: {
    common: [
      {
        when: isFlat,
        set: QStyle.State_Sunken,
        at: { height: 2, align: Qt.AlignTop },
        layers: [LINE],
      },
      { when: (scene) => !isFlat(scene), set: QStyle.State_Sunken, bevel: ridge },
    ],
    fusion: [
      {
        at: {
          inset: (scene) => [fusionTitleHeight(scene, hasTitle(scene)) + 1, 0, 0, 1],
          isUnmirrored: true,
        },
        fill: GROUP_FILL,
        outline: GROUP_LINE,
        radius: 2,
      },
    ],
    // The option's rectangle is already within the margin.
    sheet: [
      { at: (scene) => scene.rect.marginsAdded(scene.rule().insets.border), rule: Group.border },
    ],
  },
};
