import { expect, test } from 'vitest';
import * as Q from 'react-qwidgets';
import { record } from '../../src/painting/record';
import { LENGTHS } from '../../src/style/looks/ranges/dial';
import { bars, dials, states, ticks } from '../probes/style/rangeMarks.json';
import { stateOf, styledWidget } from './support';

const { QStyle } = Q;

/** The boxes that `draw` paints with an option of this size. */
function boxesOf(Option, [width, height], fields, draw) {
  const option = Object.assign(new Option(), fields, { rect: new Q.QRect(0, 0, width, height) });
  option.state = QStyle.State_Enabled | QStyle.State_Horizontal;
  const device = { rect: option.rect, font: new Q.QFont(), palette: option.palette };
  const { ops } = record(device, (painter) => draw(option, painter));
  return ops.flatMap((op) => op.shapes ?? [op]).map(({ box }) => box);
}

test.each(ticks)("%s has Qt's ticks for %o", (name, fields, columns) => {
  const given = {
    ...fields,
    tickPosition: Q.QSlider.TicksAbove,
    subControls: QStyle.SC_SliderTickmarks,
  };
  const boxes = boxesOf(Q.QStyleOptionSlider, [120, 30], given, (option, painter) =>
    Q.QStyleFactory.create(name).drawComplexControl(QStyle.CC_Slider, option, painter),
  );
  expect(boxes.map(([x]) => x).sort((a, b) => a - b)).toEqual(columns);
});

test.each(bars)('%s fills a bar to within a pixel of Qt for %o', (name, fields, [first, last]) => {
  const given = { ...fields, maximum: 100 };
  const [[x, , width]] = boxesOf(Q.QStyleOptionProgressBar, [134, 20], given, (option, painter) =>
    Q.QStyleFactory.create(name).drawControl(QStyle.CE_ProgressBarContents, option, painter),
  );
  expect(Math.max(Math.abs(x - first), Math.abs(x + width - 1 - last))).toBeLessThanOrEqual(1);
});

test.each(states)('%s applies when it does in Qt', (sheet, state, inQt) => {
  const widget = styledWidget('QSlider', sheet);
  const drawn = (activeSubControls, more) => {
    const option = Object.assign(new Q.QStyleOptionSlider(), {
      maximum: 100,
      sliderPosition: 50,
      activeSubControls,
    });
    option.rect = new Q.QRect(0, 0, 120, 20);
    option.state = stateOf(`Enabled Horizontal ${more}`);
    const device = { rect: option.rect, font: new Q.QFont(), palette: option.palette };
    const { ops } = record(device, (painter) =>
      widget.style().drawComplexControl(QStyle.CC_Slider, option, painter, widget),
    );
    return ops.map((op) => op.className).join();
  };
  expect([0, 1, 2].map((active) => drawn(active, state) !== drawn(active, ''))).toEqual(inQt);
});

test.each(['Fusion', 'Windows'])('%s draws a dial with a notch for each interval', (name) => {
  const draw = (subControls) =>
    boxesOf(
      Q.QStyleOptionSlider,
      [80, 80],
      { maximum: 10, tickInterval: 2, subControls },
      (option, painter) =>
        Q.QStyleFactory.create(name).drawComplexControl(QStyle.CC_Dial, option, painter),
    ).length;
  expect(draw(QStyle.SC_All) - draw(QStyle.SC_DialGroove)).toBe(6);
});

test.each(dials)("a dial of %i pixels has Qt's proportions", (side, lengths) => {
  const errors = Object.entries(LENGTHS).map(
    ([name, [slope, base]]) => slope * side + base - lengths[name],
  );
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(2);
});
