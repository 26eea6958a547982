import type { QBrush } from '../core/QBrush';
import { QPalette } from '../core/QPalette';
import type { ColorName } from './values';

type PaletteRoles = readonly (readonly [ColorName, ...QPalette.ColorRole[]])[];

/** The roles that each colour property sets. */
const PALETTE_ROLES: PaletteRoles = /* @__PURE__ */ (() =>
  [
    ['background-color', QPalette.Window, QPalette.Base, QPalette.Button],
    ['color', QPalette.WindowText, QPalette.Text, QPalette.ButtonText],
    ['selection-color', QPalette.HighlightedText],
    ['selection-background-color', QPalette.Highlight],
    ['alternate-background-color', QPalette.AlternateBase],
    ['placeholder-text-color', QPalette.PlaceholderText],
    ['accent-color', QPalette.Accent],
  ] as const)();
const PLACEHOLDER_OPACITY = 0.5;

/** A palette with only the colours that a rule gives. */
export function paletteOf(
  brushOf: (name: ColorName) => QBrush | undefined,
  foregroundRole: QPalette.ColorRole,
  backgroundRole: QPalette.ColorRole,
): QPalette {
  const palette = new QPalette();
  for (const [name, ...roles] of PALETTE_ROLES) {
    const brush = brushOf(name);
    if (!brush) continue;
    if (name === 'background-color') roles.push(backgroundRole);
    if (name === 'color') {
      roles.push(foregroundRole);
      const placeholder = brush.color();
      placeholder.setAlphaF(placeholder.alphaF() * PLACEHOLDER_OPACITY);
      palette.setColor(QPalette.PlaceholderText, placeholder);
    }
    for (const role of roles) palette.setBrush(role, brush);
  }
  return palette;
}
