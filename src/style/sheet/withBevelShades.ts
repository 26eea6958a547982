import { QPalette } from '../../core/QPalette';
import type { Const } from '../../core/readOnly';
import type { Rule } from '../../qss/Rule';
import { colorOf } from '../look/recipe';
import { SHEET_DARK, SHEET_LIGHT, SHEET_MIDLIGHT, SHEET_SHADOW } from '../looks/colors/basic';

/** `palette` with the shades of the rule's plain background in the roles that bevels are drawn in. */
export function withBevelShades(palette: Const<QPalette>, { background }: Rule): Const<QPalette> {
  if (!background || background.gradient()) return palette;
  const [source, shaded] = [new QPalette(), new QPalette(palette)];
  source.setColor(QPalette.Button, background.color());
  shaded.setColor(QPalette.Light, colorOf(SHEET_LIGHT, source));
  shaded.setColor(QPalette.Midlight, colorOf(SHEET_MIDLIGHT, source));
  shaded.setColor(QPalette.Dark, colorOf(SHEET_DARK, source));
  shaded.setColor(QPalette.Shadow, colorOf(SHEET_SHADOW, source));
  return shaded;
}
