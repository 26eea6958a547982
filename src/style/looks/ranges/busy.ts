// The motion of a progress bar that is busy. The browser runs it, so it costs no rendering.
import { cssClass, cssTemplate } from '../../../qss/cssRule';
import type { Layer, Layers } from '../../look/Look';
import type { QStyleOption } from '../../QStyleOption';

const animation = (selector: string, name: string, timing: string, end: string): string =>
  `@keyframes ${name}{to{${end}}}@media(prefers-reduced-motion:no-preference){${selector}{animation:${name} ${timing} linear infinite}}`;

/** Slanting stripes that drift along. */
export const STRIPES: Layer<QStyleOption> = {
  paint: ({ rect }, painter) =>
    painter.drawBox(
      rect,
      cssTemplate(
        '&{background:linear-gradient(135deg,#fff1 25%,#0000 0 50%,#fff1 0 75%,#0000 0) 0 0/22px 22px}' +
          animation('&', 'q-drift', '.7s', 'background-position:22px 0'),
      ),
    ),
};

/** Moves all that `layers` paint to and fro, by up to `x` and `y` pixels. Two empty boxes bracket it for a selector. */
export function shuttle<Option extends QStyleOption>(
  x: number,
  y: number,
  layers: Layers<Option>,
): Layers<Option> {
  const end = cssClass('visibility:hidden');
  const between = `&~:not(.${end.className},.${end.className}~*)`;
  const start = cssTemplate(
    animation(between, `q-shuttle${x}_${y}`, '1.5s alternate', `translate:${x}px ${y}px`),
  );
  return [
    { paint: ({ rect }, painter) => painter.drawBox(rect, start) },
    { layers, paint: ({ rect }, painter) => painter.drawBox(rect, end) },
  ];
}
