// The box of a check box and the circle of a radio button, which group boxes, menus and views also draw.
import { QPalette } from '../../../core/QPalette';
import { Qt } from '../../../core/Qt';
import { Group } from '../../../qss/propertyGroups';
import { indicatorLook } from '../../forcedColors';
import type { Entry, Layer, Layers, Placement } from '../../look/Look';
import type { Color } from '../../look/recipe';
import type { Scene } from '../../look/Scene';
import { QStyle } from '../../QStyle';
import type { QStyleOption } from '../../QStyleOption';
import { isEnabled, showsFocus } from '../../states';
import { SUNKEN_FIELD } from '../bevels';
import * as colors from '../colors/basic';
import { CLASSIC_TICK, TICK } from '../glyphs';
import { checkers } from '../patterns';
import { isPressed, PLAIN_PANEL } from './panels';

type Indicator = Entry<QStyleOption, Layers<QStyleOption>>;

const isMixed = ({ state }: Scene): number => state & QStyle.State_NoChange;
const isOn = (scene: Scene): boolean => !!(scene.state & QStyle.State_On) && !isMixed(scene);
/**
 * Qt's outlines are darker than the window, and vanish on a dark one. So the dark scheme gives one of its own, in the
 * role that is black in every other palette.
 */
const focusedOr =
  (outline: Color) =>
  (scene: Scene): Color => {
    const own = scene.palette.color(QPalette.NoRole);
    if (own.value()) return showsFocus(scene) ? 'Text' : own;
    return showsFocus(scene) ? colors.FOCUSED_OUTLINE : outline;
  };

export const CHECK_INDICATOR: Indicator = {
  part: 'indicator',
  common: [PLAIN_PANEL, { when: isMixed, outline: 'WindowText' }],
  windows: [
    {
      fill: (scene) =>
        isPressed(scene)
          ? 'Button'
          : isMixed(scene)
            ? undefined
            : isEnabled(scene)
              ? 'Base'
              : 'Window',
      bevel: SUNKEN_FIELD,
    },
    { when: isMixed, at: { inset: 2 }, paint: checkers('Base') },
    { when: (scene) => isOn(scene) || isMixed(scene), glyph: CLASSIC_TICK, color: 'Text' },
  ],
  fusion: [
    {
      fill: (scene) => (isPressed(scene) ? colors.PRESSED_CHECK : [colors.CHECK_TOP, 'Base']),
      stops: [0, 0.09],
      outline: focusedOr(colors.CHECK_OUTLINE),
    },
    {
      when: isOn,
      at: { width: ({ rect }) => rect.height(), align: Qt.AlignLeft, isUnmirrored: true },
      glyph: TICK,
      color: colors.CHECK_MARK,
    },
    {
      when: isMixed,
      at: { inset: ({ rect }) => Math.round(rect.width() / 7) },
      fill: [colors.MIXED_TOP, colors.MIXED_BOTTOM],
      outline: colors.MIXED_OUTLINE,
      isHighlight: true,
    },
  ],
  sheet: [{ rule: Group.paint, standIn: ({ state }) => indicatorLook(state) }],
};

const ROUND = 999;
/** Unlike the role's name, this leaves out a gradient. */
const BASE_COLOR: Color = { from: 'Base' };

/** A square in the middle, whose side is this share of the width. */
function square(share: number): Placement<QStyleOption> {
  const side = ({ rect }: Scene): number =>
    rect.width() - 2 * Math.round((rect.width() * (1 - share)) / 2);
  return { width: side, height: side };
}

const dot = (share: number, fill: Color, outline?: Color): Layer<QStyleOption> => ({
  when: isOn,
  at: square(share),
  fill,
  outline,
  radius: ROUND,
  isHighlight: true,
});

export const RADIO_INDICATOR: Indicator = {
  part: 'indicator',
  common: [{ outline: 'Dark', radius: ROUND }, dot(2 / 3, 'WindowText', 'Dark')],
  windows: [
    {
      fill: (scene) => (isPressed(scene) || !isEnabled(scene) ? 'Button' : 'Base'),
      outline: ['Dark', 'Light', 'Light', 'Dark'],
      radius: ROUND,
    },
    { at: { inset: 1 }, outline: ['Shadow', 'Midlight', 'Midlight', 'Shadow'], radius: ROUND },
    dot(1 / 3, 'Text'),
  ],
  fusion: [
    {
      at: square(1),
      fill: (scene) => (isPressed(scene) ? colors.PRESSED_CHECK : BASE_COLOR),
      outline: focusedOr(colors.RADIO_OUTLINE),
      radius: ROUND,
    },
    dot(0.46, colors.RADIO_DOT, colors.RADIO_DOT_OUTLINE),
  ],
  sheet: [{ rule: Group.paint, standIn: ({ state }) => indicatorLook(state, true) }],
};
