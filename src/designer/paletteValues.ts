import { clamp } from '../core/clamp';
import { QBrush } from '../core/QBrush';
import { QColor } from '../core/QColor';
import { QConicalGradient, QGradient, QLinearGradient, QRadialGradient } from '../core/QGradient';
import { QPalette } from '../core/QPalette';
import { QPixmap } from '../core/QPixmap';
import { quote } from '../qss/diagnostics';
import { enumValue } from './library';
import { numberIn } from './scalars';
import { childOf, childrenOf, textOf, type XmlElement } from '../core/xml';

const OLD_ROLES = { Foreground: QPalette.WindowText, Background: QPalette.Window };
const GROUPS = [
  ['active', QPalette.Active],
  ['inactive', QPalette.Inactive],
  ['disabled', QPalette.Disabled],
] as const;

export function readColor(element: XmlElement | undefined): QColor {
  if (!element) return new QColor(0, 0, 0);
  const channel = (name: string, fallback = 0): number =>
    clamp(Math.round(numberIn(element, name, fallback)), 0, 255);
  return new QColor(channel('red'), channel('green'), channel('blue'), channel('alpha', 255));
}

function readGradient(element: XmlElement): QGradient {
  const at = (name: string): number => numberIn(element, name);
  const named = (name: string): number => enumValue(element.attributes.get(name) ?? '', QGradient);
  const [x, y, type] = [at('centralx'), at('centraly'), named('type')];
  const gradient =
    type === QGradient.RadialGradient
      ? new QRadialGradient(x, y, at('radius'), at('focalx'), at('focaly'))
      : type === QGradient.ConicalGradient
        ? new QConicalGradient(x, y, at('angle'))
        : new QLinearGradient(at('startx'), at('starty'), at('endx'), at('endy'));
  gradient.setSpread(named('spread'));
  gradient.setCoordinateMode(named('coordinatemode'));
  const stops = childrenOf(element, 'gradientstop');
  if (stops.length > 256) throw new RangeError('a gradient can have 256 stops at most');
  for (const stop of stops)
    gradient.setColorAt(numberIn(stop, 'position'), readColor(childOf(stop, 'color')));
  return gradient;
}

export function readBrush(element: XmlElement): QBrush {
  const gradient = childOf(element, 'gradient');
  if (gradient) return new QBrush(readGradient(gradient));
  const texture = textOf(childOf(element, 'texture'), 'pixmap');
  if (texture) return new QBrush(new QPixmap(texture));
  const style = enumValue(element.attributes.get('brushstyle') ?? 'SolidPattern');
  return new QBrush(readColor(childOf(element, 'color')), style);
}

function roleNamed(name: string): QPalette.ColorRole | undefined {
  const roles = { ...QPalette, ...OLD_ROLES } as Record<string, unknown>;
  const role = roles[name.split('::').at(-1)!];
  return typeof role === 'number' ? role : undefined;
}

export function readPalette(
  element: XmlElement,
  warn: (element: XmlElement, message: string) => void,
): QPalette {
  const palette = new QPalette();
  for (const [tag, group] of GROUPS) {
    const colors = childOf(element, tag);
    // Before Qt 4.2 a group was a list of colours in the order of the roles.
    childrenOf(colors, 'color')
      .slice(0, QPalette.NoRole)
      .forEach((color, role) => palette.setColor(group, role, readColor(color)));
    for (const entry of childrenOf(colors, 'colorrole')) {
      const name = entry.attributes.get('role') ?? '';
      const [role, brush] = [roleNamed(name), childOf(entry, 'brush')];
      if (role === undefined) warn(entry, `there is no colour role ${quote(name)}`);
      else if (brush) palette.setBrush(group, role, readBrush(brush));
    }
  }
  return palette;
}
