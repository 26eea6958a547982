import { Qt } from '../core/Qt';
import { brushCss, cssUrl } from './brushCss';
import { isDashed, stripesOf, type Frame, type Radii } from './frames';
import type { Rule } from './Rule';

const pixels = (lengths: readonly number[]): string =>
  lengths.map((length) => `${length}px`).join(' ');

const isRounded = (radii: Radii): boolean => radii.some(([x]) => x);

const radiiCss = (radii: Radii): string =>
  [0, 1].map((axis) => pixels(radii.map((radius) => Math.max(0, radius[axis]!)))).join('/');

/** Declarations that keep a rounded box's paint within the middle of its border, as Qt does. */
export function clipCss({ edges }: Frame, radii: Radii, clipsBorder = false): string {
  if (!isRounded(radii)) return '';
  const halves = edges.map((edge) => edge.width / 2);
  if (!clipsBorder && !halves.some(Boolean)) return `border-radius:${radiiCss(radii)};`;
  const inner = radii.map(
    ([x, y], corner) => [x - halves[corner % 3 ? 1 : 3]!, y - halves[corner & 2]!] as const,
  );
  return `clip-path:inset(${pixels(halves)} round ${radiiCss(inner)});`;
}

/** A frame that CSS borders can draw. */
export interface FrameCss {
  /** Empty if nothing of the frame can be seen. */
  readonly declarations: string;
  /** Whether it hides the background's rim, so that both fit on one element. */
  readonly hidesRim: boolean;
}

/** The frame as CSS borders, or nothing if only strokes can draw it as Qt does. */
export function frameCss({ edges }: Frame, radii: Radii): FrameCss | undefined {
  const widths: number[] = [];
  const colors: string[] = [];
  let isOpaque = true;
  for (const [side, edge] of edges.entries()) {
    const [stripe, secondStripe] = stripesOf(edge, side);
    if (stripe && (secondStripe || isDashed(edge) || stripe[2].style() !== Qt.SolidPattern))
      return undefined;
    // An edge that cannot be seen does not cut its neighbours' corners.
    widths.push(stripe ? edge.width : 0);
    colors.push(stripe?.[2].color().toCss() ?? '#0000');
    isOpaque &&= !edge.width || stripe?.[2].color().alpha() === 255;
  }
  // CSS tapers a corner between unequal widths, and Qt does not.
  if (radii.some(([x], corner) => x && widths[corner] !== widths.at(corner - 1))) return undefined;
  const rounding = isRounded(radii) ? `border-radius:${radiiCss(radii)};` : '';
  return {
    declarations: widths.some(Boolean)
      ? `border:solid;border-width:${pixels(widths)};border-color:${colors.join(' ')};${rounding}`
      : '',
    hidesRim: isOpaque || !rounding,
  };
}

/** Declarations for the background brush of a box of the given size. */
export const fillCss = ({ background }: Rule, width: number, height: number): string =>
  background?.gradient() || background?.color().alpha()
    ? `background:${brushCss(background, width, height)} border-box;`
    : '';

/** Declarations for the background image, short of its position. */
export function backgroundImageCss({ values }: Rule, url: string): string {
  const repeat = values['background-repeat']?.replace('-xy', '') ?? 'repeat';
  return `background-image:${cssUrl(url)};background-repeat:${repeat};`;
}
