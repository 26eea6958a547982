import { expect, test } from 'vitest';
import { QRect } from '../../../src/core/QRect';
import { shareToward, valuesPerNotch } from '../../../src/widgets/sliders/dialScale';
import { QAbstractSlider } from '../../../src/widgets/sliders/QAbstractSlider';
import { keyAction, wheelOdometer } from '../../../src/widgets/sliders/sliderInput';
import { REPEAT_DELAY, REPEAT_INTERVAL } from '../../../src/widgets/sliders/useHandleDrag';
import dial from '../../probes/controls/dial.json';
import sliders from '../../probes/controls/sliders.json';
import steps from '../../probes/controls/steps.json';

const [notches, presses] = Object.values(dial);
const sweepOf = (wraps) => (wraps ? 360 : 300);

test("a dial has Qt's notches", () => {
  const agrees = ([side, maximum, wraps, singleStep, pageStep, notchTarget, qts]) => {
    const rect = new QRect(0, 0, side + 10, side);
    const option = { rect, minimum: 0, maximum, singleStep, pageStep, notchTarget };
    return valuesPerNotch(option, sweepOf(wraps)) === qts;
  };
  const hasWholePages = ([, , , single, page]) => page > 0 && page % single === 0;
  expect(notches.filter((each) => hasWholePages(each) && !agrees(each))).toEqual([]);
  const others = notches.filter((each) => !hasWholePages(each));
  expect(others.filter(agrees).length / others.length).toBeGreaterThan(0.66);
});

test("a press on a dial gives Qt's value", () => {
  const misses = presses.filter(([wraps, inverted, dx, dy, minimum, qts]) => {
    const slider = Object.assign(new QAbstractSlider(), { wraps: !!wraps });
    const share = shareToward(dx, dy, sweepOf(wraps));
    slider.setRange(minimum, minimum + 100);
    slider.setValue(minimum + 100 * (inverted ? 1 - share : share));
    return slider.value() !== qts;
  });
  expect(misses).toEqual([]);
});

test("a slider's slots send Qt's signals, in Qt's order", () => {
  const slider = new QAbstractSlider();
  let heard;
  const signals =
    'valueChanged rangeChanged sliderPressed sliderMoved sliderReleased actionTriggered';
  for (const signal of signals.split(' '))
    slider[signal].connect((...values) => heard.push([signal, ...values]));
  const replayed = sliders.slots.map(([slot, values]) => {
    heard = [];
    slider[slot](...values);
    return [slot, values, heard, slider.value(), slider.sliderPosition()];
  });
  expect(replayed.map(JSON.stringify)).toEqual(sliders.slots.map(JSON.stringify));
});

test("a slider's keys take Qt's actions", () => {
  const replayed = sliders.keys.map(([name, inverted, direction]) => {
    const key = name.replace(/^(Left|Right|Up|Down)/, 'Arrow$1');
    return [name, inverted, direction, keyAction({ key }, !!inverted, direction)];
  });
  expect(replayed).toEqual(sliders.keys);
});

test.each(sliders.wheels)('the wheel moves as in Qt: step %i, page %i', (single, page, turns) => {
  const slider = new QAbstractSlider();
  slider.setSingleStep(single);
  slider.setPageStep(page);
  const stepsFor = wheelOdometer(slider);
  expect(turns.map(([by, shift]) => [by, shift, stepsFor(by, !!shift) + 0])).toEqual(turns);
});

test("a held arrow repeats at Qt's pace", () => {
  expect([REPEAT_DELAY, REPEAT_INTERVAL]).toEqual(steps.scrollBar.slice(0, 2));
});
