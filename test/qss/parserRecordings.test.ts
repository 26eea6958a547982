import { expect, test } from 'vitest';
import { QColor } from '../../src/core/QColor';
import { parseBrush } from '../../src/qss/parseBrush';
import { parseSelectors } from '../../src/qss/parseSelector';
import colors from '../probes/parser/colors.json';
import gradients from '../probes/parser/gradients.json';
import specificities from '../probes/parser/specificity.json';

const quiet = () => undefined;
const { amounts, ...forms } = colors;

test.each(Object.entries(forms))("%s gives Qt's colours", (form, qts) => {
  // An alpha between 1 and 1.5 makes Qt lose the whole colour.
  const isSound = (_, at) => !(form.includes('a(') && ['1.4', '0.5%'].includes(amounts[at]));
  const errors = amounts.map((amount, at) => {
    const [ours, theirs] = [
      parseBrush(form.replace('?', amount), quiet).color(),
      new QColor(qts[at]),
    ];
    const channels = ['red', 'green', 'blue', 'alpha'];
    return Math.max(...channels.map((channel) => Math.abs(ours[channel]() - theirs[channel]())));
  });
  // Between two hues, a channel that lies exactly halfway may round the other way.
  expect(Math.max(...errors.filter(isSound))).toBeLessThanOrEqual(/^hs.\(\?/.test(form) ? 1 : 0);
});

test.each(Object.entries(gradients))("%s is Qt's gradient", (text, [shape, spread, stops]) => {
  const gradient = parseBrush(text, quiet).gradient();
  for (const [getter, qts] of Object.entries(shape)) {
    const ours = gradient[getter]();
    expect(typeof ours === 'number' ? ours : [ours.x(), ours.y()]).toEqual(qts);
  }
  expect(gradient.spread()).toBe(spread);
  expect(gradient.stops().map(([at, color]) => [at, color.name()])).toEqual(stops);
});

test.each(specificities)('%s is as specific as in Qt (case %#)', (...selectors) => {
  const [strong, equal, weaker] = parseSelectors(selectors.join(), quiet);
  expect(equal.specificity).toBe(strong.specificity);
  expect(weaker.specificity).toBeLessThan(strong.specificity);
});
