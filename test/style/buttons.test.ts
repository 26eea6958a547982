// Replays what test/probes/style/buttonParts.py and arrows.py saw Qt draw.
import { expect, test } from 'vitest';
import * as Q from 'react-qwidgets';
import { nameOf } from '../../src/style/look/elementNames';
import { SheetStyle } from '../../src/style/SheetStyle';
import arrows from '../probes/style/arrows.json';
import parts from '../probes/style/buttonParts.json';
import { boxOf, stateOf, styledWidget } from './support';

/** A painter that has these methods and ignores all others. */
const painterWith = (methods) =>
  new Proxy(methods, { get: (own, name) => own[name] ?? (() => {}) });

/** The metrics of the probe's one text, which Node cannot measure. */
const TEXT_METRICS = { size: () => new Q.QSize(25, 14), elidedText: (text) => text };

function partsOf(styleName, className, optionName, element, sheet, state, fields) {
  const seen = [];
  class Noting extends Q.QProxyStyle {
    drawPrimitive(primitive, { rect }) {
      seen.push([nameOf({ method: 'drawPrimitive', element: primitive }), ...boxOf(rect)]);
    }
    drawItemText(_, rect) {
      seen.push(['text', ...boxOf(rect)]);
    }
  }
  const widget = styledWidget(className, sheet, styleName);
  const option = new Q[`QStyleOption${optionName}`]();
  option.initFrom(widget);
  Object.assign(option, fields, {
    rect: new Q.QRect(0, 0, 100, 40),
    state: stateOf(`Enabled ${state}`),
    text: 'Text',
    fontMetrics: TEXT_METRICS,
    icon: fields.icon ? new Q.QIcon(new Q.QPixmap(16, 16)) : new Q.QIcon(),
    iconSize: new Q.QSize(16, 16),
  });
  const painter = painterWith({
    layoutDirection: () => option.direction,
    drawPixmap: (rect) => seen.push(['icon', ...boxOf(rect)]),
  });
  const style = new SheetStyle(new Noting(styleName), widget.style().rules);
  const method = element.startsWith('CC') ? 'drawComplexControl' : 'drawControl';
  style[method](Q.QStyle[element], option, painter, widget);
  return seen;
}

test('buttons draw the parts that Qt draws, in the same places', () => {
  const written = (list) => list.map(String).sort().join(' ');
  const misses = parts.flatMap((each) => {
    const [ours, inQt] = [written(partsOf(...each)), written(each.at(-1))];
    return ours === inQt ? [] : `${JSON.stringify(each.slice(0, -1))}: ${ours}, and in Qt ${inQt}`;
  });
  expect(misses.length, misses.join('\n')).toBe(0);
});

test('arrows have the area and the centre that they have in Qt', () => {
  for (const [style, direction, width, height, area, ...centre] of arrows) {
    const option = new Q.QStyleOption();
    Object.assign(option, { rect: new Q.QRect(0, 0, width, height), state: stateOf('Enabled') });
    let offsets;
    const drawBox = (_, css) =>
      (offsets = [...JSON.stringify(css).matchAll(/50% \+ (.+?)px/g)].map((match) => +match[1]));
    Q.QStyleFactory.create(style).drawPrimitive(
      Q.QStyle[`PE_IndicatorArrow${direction}`],
      option,
      painterWith({ drawBox }),
    );
    const [ax, ay, bx, by, cx, cy] = offsets;
    const ourArea = Math.abs((bx - ax) * (cy - ay) - (cx - ax) * (by - ay)) / 2;
    const ourCentre = [width / 2 + (ax + bx + cx) / 3, height / 2 + (ay + by + cy) / 3];
    const name = `${style} ${direction} in ${width} by ${height}`;
    expect.soft(Math.abs(ourArea - area), name).toBeLessThan(0.5);
    expect
      .soft(Math.hypot(ourCentre[0] - centre[0], ourCentre[1] - centre[1]), name)
      .toBeLessThan(0.2);
  }
});
