// The parts of buttons that any option can draw, and the metrics of buttons.
import { Group } from '../../../qss/propertyGroups';
import type { Axis } from '../../../qss/Rule';
import type { Look } from '../../look/Look';
import { CHECK_INDICATOR, RADIO_INDICATOR } from './indicators';
import {
  FUSION_BUTTON,
  isAutoRaised,
  PLAIN_FRAME,
  PLAIN_PANEL,
  STYLED_PANEL,
  WINDOWS_BUTTON,
  WINDOWS_FRAME,
  WINDOWS_TOOL_BUTTON,
} from './panels';
import { askedExtent } from './underRule';

const indicatorExtent = (axis: Axis): Look['PM_IndicatorWidth'] => ({
  kept: (scene) => askedExtent(scene, 'indicator', axis),
});
const LABEL_SPACING: Look['PM_CheckBoxLabelSpacing'] = {
  kept: (scene) => scene.rule().length('spacing'),
};

export const BUTTON_BASICS: Look = {
  PE_PanelButtonCommand: {
    common: [PLAIN_PANEL],
    windows: WINDOWS_BUTTON,
    fusion: [FUSION_BUTTON],
    sheet: STYLED_PANEL,
  },
  PE_PanelButtonTool: {
    common: [PLAIN_PANEL],
    windows: [{ layers: (scene) => (isAutoRaised(scene) ? WINDOWS_TOOL_BUTTON : WINDOWS_BUTTON) }],
    fusion: [{ draw: 'PE_PanelButtonCommand' }],
    sheet: STYLED_PANEL,
  },
  PE_PanelButtonBevel: { common: [PLAIN_PANEL], windows: WINDOWS_BUTTON },
  PE_FrameButtonBevel: { common: [PLAIN_FRAME], windows: [WINDOWS_FRAME] },
  PE_FrameButtonTool: {
    common: [PLAIN_FRAME],
    windows: [{ layers: (scene) => [isAutoRaised(scene) ? PLAIN_FRAME : WINDOWS_FRAME] }],
  },
  PE_FrameDefaultButton: {
    windows: [{ at: { inset: [0, 1, 1, 0], isUnmirrored: true }, outline: 'Shadow' }],
    fusion: [],
    sheet: [],
  },
  PE_IndicatorButtonDropDown: {
    part: 'menu-button',
    common: [PLAIN_PANEL],
    fusion: [{ draw: 'PE_PanelButtonCommand' }],
    sheet: [{ rule: Group.paint }],
  },
  PE_IndicatorCheckBox: CHECK_INDICATOR,
  PE_IndicatorRadioButton: RADIO_INDICATOR,

  PM_ButtonMargin: { sheet: 0 },
  PM_ButtonDefaultIndicator: { sheet: 0 },
  PM_ButtonShiftHorizontal: { sheet: 0 },
  PM_ButtonShiftVertical: { sheet: 0 },
  PM_MenuButtonIndicator: { kept: (scene) => askedExtent(scene, 'menu-indicator', 'width') },
  PM_IndicatorWidth: indicatorExtent('width'),
  PM_IndicatorHeight: indicatorExtent('height'),
  PM_ExclusiveIndicatorWidth: indicatorExtent('width'),
  PM_ExclusiveIndicatorHeight: indicatorExtent('height'),
  PM_CheckBoxLabelSpacing: LABEL_SPACING,
  PM_RadioButtonLabelSpacing: LABEL_SPACING,
};
