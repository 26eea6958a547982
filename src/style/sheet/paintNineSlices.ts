import { QRect } from '../../core/QRect';
import type { Const } from '../../core/readOnly';
import { loadableUrl } from '../../painting/Reader';
import type { QPainter } from '../../painting/QPainter';
import { clipCss } from '../../qss/boxCss';
import { cssUrl } from '../../qss/brushCss';
import { cssClass } from '../../qss/cssRule';
import type { Radii } from '../../qss/frames';
import type { Rule } from '../../qss/Rule';

/** Draws the `border-image` of a rule that has one over `box`, which is the border box. */
export function paintNineSlices(
  painter: QPainter,
  { borderImage, border, environment }: Rule,
  box: Const<QRect>,
  radii: Radii,
): void {
  const { url, tiling, cuts: givenCuts } = borderImage!;
  const image = `border-image:${cssUrl(loadableUrl(url))}`;
  const widths = border.edges.map((edge) => edge.width);
  const cuts = (givenCuts ?? widths).map((cut) => Math.max(0, cut));
  const clip = clipCss(border, radii, true);
  const size = !clip && tiling.some((kind) => kind !== 'stretch') && environment.imageSize(url);
  if (!size) {
    const slices = `${cuts.join(' ')} fill/${widths.join('px ')}px ${tiling.join(' ')}`;
    return painter.drawBox(box, cssClass(`${image} ${slices};${clip}`));
  }

  // CSS centres tiles and scales them with the border. Qt does neither, so each ninth gets a box.
  const thirds = (axis: 0 | 1, start: number, length: number, whole: number) => {
    const [near, far] = axis ? [0, 2] : [3, 1];
    const stops = [0, widths[near]!, length - widths[far]!, length];
    const cutStops = [0, cuts[near]!, whole - cuts[far]!, whole];
    return [0, 1, 2].flatMap((at) => {
      const [shown, tile] = [stops[at + 1]! - stops[at]!, cutStops[at + 1]! - cutStops[at]!];
      if (shown <= 0 || tile <= 0) return [];
      const kind = at === 1 ? tiling[axis] : 'stretch';
      return {
        start: start + stops[at]!,
        // Whole tiles, of which the last is clipped.
        length: kind === 'repeat' ? Math.ceil(shown / tile) * tile : shown,
        shown,
        before: cutStops[at]!,
        after: whole - cutStops[at + 1]!,
        fit: kind === 'stretch' ? kind : 'round',
      };
    });
  };
  for (const y of thirds(1, box.y(), box.height(), size.height()))
    for (const x of thirds(0, box.x(), box.width(), size.width()))
      painter.drawBox(
        new QRect(x.start, y.start, x.length, y.length),
        cssClass(`${image} ${y.before} ${x.after} ${y.after} ${x.before} fill/0 ${x.fit} ${y.fit}`),
        { clipPath: `inset(0 ${x.length - x.shown}px ${y.length - y.shown}px 0)` },
      );
}
