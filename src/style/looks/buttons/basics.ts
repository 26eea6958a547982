// The parts of buttons that any option can draw.
import { Group } from '../../../qss/propertyGroups';
import type { Look } from '../../look/Look';
import { isDown } from '../../states';
import { RAISED_LINE, SUNKEN_LINE } from '../bevels';
import { FUSION_BUTTON, WINDOWS_BUTTON } from './panels';

export const BUTTON_BASICS: Look = {
  PE_PanelButtonCommand: {
    common: [{ fill: 'Button', bevel: (scene) => (isDown(scene) ? SUNKEN_LINE : RAISED_LINE) }],
    windows: WINDOWS_BUTTON,
    fusion: [FUSION_BUTTON],
    sheet: [
      {
        when: (scene) => !scene.rule().sets(Group.frame),
        tint: true,
        shadesBevels: true,
        draw: 'inherited',
      },
      { rule: Group.tile, when: (scene) => !scene.rule().sets(Group.frame) },
      { rule: Group.paint, when: (scene) => scene.rule().sets(Group.frame) },
    ],
  },
  PE_FrameDefaultButton: {
    windows: [{ at: { inset: [0, 1, 1, 0] }, outline: 'Shadow' }],
    fusion: [],
    sheet: [],
  },
  PM_ButtonMargin: { sheet: 0 },
  PM_ButtonDefaultIndicator: { sheet: 0 },
  PM_ButtonShiftHorizontal: { sheet: 0 },
  PM_ButtonShiftVertical: { sheet: 0 },
};
