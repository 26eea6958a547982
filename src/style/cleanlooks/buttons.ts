// Push buttons, tool buttons, check boxes and radio buttons.
import type { Look } from '../look/Look';
import type { Scene } from '../look/Scene';
import { isAutoRaised, isPressed } from '../looks/buttons/panels';
import * as colors from '../looks/colors/cleanlooks';
import { dots } from '../looks/patterns';
import { QStyleOptionButton } from '../options/QStyleOptionButton';
import { QStyle } from '../QStyle';
import { hasFeature, isDown, isEnabled } from '../states';
import { FACE, HOVERED_GROUND, none, outline, setIn } from './parts';

const TICK = '17% 42%,31% 37%,47% 55%,80% 9%,87% 20%,57% 66%,50% 84%';

const isDefault = ({ option }: Scene): boolean =>
  option instanceof QStyleOptionButton && hasFeature(option, QStyleOptionButton.DefaultButton);
const isMixed = ({ state }: Scene): number => state & QStyle.State_NoChange;

export const buttons = (): [Look, Look<QStyleOptionButton>] => [
  {
    PE_PanelButtonCommand: {
      cleanlooks: setIn({
        ...FACE,
        outline: (scene) =>
          isDefault(scene) && isEnabled(scene) ? colors.DEFAULT_OUTLINE : outline(scene),
        layers: [
          { when: isDown, at: { inset: 1 }, outline: [colors.PRESSED_SHADOW, none, none, none] },
        ],
      }),
    },
    PE_PanelButtonBevel: { cleanlooks: [{ draw: 'PE_PanelButtonCommand' }] },
    PE_IndicatorCheckBox: {
      cleanlooks: [
        { fill: (scene) => (isPressed(scene) ? colors.PRESSED_CHECK : 'Base'), outline: 'Mid' },
        {
          when: (scene) => isDown(scene) || isMixed(scene),
          glyph: TICK,
          color: (scene) => (isMixed(scene) ? colors.MIXED_TICK : 'Text'),
        },
      ],
    },
    PE_IndicatorRadioButton: {
      cleanlooks: [
        {
          at: { width: 13, height: 13 },
          fill: colors.RADIO_FACE,
          outline: colors.RADIO_OUTLINE,
          radius: 7,
        },
        {
          when: isDown,
          at: { width: 7, height: 7 },
          fill: [colors.DOT_TOP, colors.DOT_TOP, colors.DOT_OUTLINE],
          outline: colors.DOT_OUTLINE,
          radius: 4,
          isHighlight: true,
        },
      ],
    },
    PE_FrameFocusRect: {
      cleanlooks: [
        {
          when: ({ state }) => state & QStyle.State_KeyboardFocusChange,
          paint: dots(colors.FOCUS_DOTS),
        },
      ],
    },
    // The plug-in makes the buttons in a tool bar roomier, and those are the auto-raised ones.
    CT_ToolButton: { cleanlooks: ['inherited', { when: isAutoRaised, grow: [4, 6] }] },
  },
  {
    CE_CheckBox: { cleanlooks: [HOVERED_GROUND, { draw: 'inherited' }] },
    CE_RadioButton: { cleanlooks: [HOVERED_GROUND, { draw: 'inherited' }] },
    CT_PushButton: {
      cleanlooks: [
        'inherited',
        {
          grow: ({ option }) => [
            0,
            !option.icon.isNull() && option.iconSize.height() > 16 ? -1 : 1,
          ],
          least: ({ option }) => [option.text ? 80 : 0, 0],
        },
      ],
    },
  },
];
