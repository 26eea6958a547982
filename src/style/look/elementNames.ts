// Requests carry Qt's numbers, and looks go by Qt's names.
import { QStyle, type StyleMethod, type StyleRequest } from '../QStyle';
import type { Named } from './Look';

const PREFIXES: Readonly<Record<StyleMethod, string>> = {
  drawPrimitive: 'PE_',
  drawControl: 'CE_',
  drawComplexControl: 'CC_',
  hitTestComplexControl: 'CC_',
  subControlRect: 'CC_',
  subElementRect: 'SE_',
  sizeFromContents: 'CT_',
  pixelMetric: 'PM_',
  styleHint: 'SH_',
  standardIcon: 'SP_',
};

const namesByPrefix = new Map<string, Map<number, string>>();
const controls = new Map<string, QStyle.ComplexControl>();

/** Of two names for one number, the first is the one that looks use. */
function namesFrom(prefix: string): Map<number, string> {
  let names = namesByPrefix.get(prefix);
  if (names) return names;
  namesByPrefix.set(prefix, (names = new Map()));
  for (const name in QStyle) {
    const number = QStyle[name as Named<'PE'>];
    if (name.startsWith(prefix) && !name.endsWith('CustomBase') && !names.has(number))
      names.set(number, name);
  }
  return names;
}

/** The name of what is asked for, unless it is the application's own. */
export function nameOf({ method, element, argument }: StyleRequest): string | undefined {
  const name = namesFrom(PREFIXES[method]).get(element);
  return name && method === 'subControlRect'
    ? namesFrom(`S${name.slice(1)}`).get(argument as number)
    : name;
}

/** The complex control that a sub-control belongs to. */
export function controlOf(subControl: string): QStyle.ComplexControl {
  if (!controls.has(subControl))
    for (const [control, name] of namesFrom('CC_'))
      if (subControl.startsWith(name.slice(1), 1)) controls.set(subControl, control);
  return controls.get(subControl)!;
}
