import { QImage, QPainter } from 'react-qwidgets';
import { expect, test } from 'vitest';
import metrics from '../probes/values/metrics.json';
import recording from '../probes/values/painter.json';
import { faultsOf, isClose, outcomeOf, replay } from './overloads';

const SIDE = 64;
const DRAWS = /^(painter\.(draw|fill|stroke|erase)|icon\.paint)/;

test("each overload of QPainter leaves Qt's ink on an image", () => {
  const { calls: all, run, describe } = replay(recording);
  // Without a widget Qt reports LayoutDirectionAuto, which lays out from left to right as well.
  const calls = all.filter(([text]) => text !== 'painter.layoutDirection()');
  const paint = (text) => {
    const image = new QImage(SIDE, SIDE, QImage.Format_ARGB32);
    const painter = new QPainter(image);
    painter.setBrush('green');
    const result = describe(run(text, { painter })[0]);
    if (!DRAWS.test(text)) painter.drawRect(2, 2, 20, 20);
    const alphas = [...image.constBits().filter((_, at) => at % 4 === 3)];
    const inked = alphas.flatMap((alpha, at) => (alpha > 64 ? [at] : []));
    const [columns, rows] = [
      inked.map((at) => at % SIDE),
      inked.map((at) => Math.floor(at / SIDE)),
    ];
    const extent = inked.length
      ? [Math.min(...columns), rows[0], Math.max(...columns), rows.at(-1)]
      : [];
    return [result, extent, Math.round(alphas.reduce((sum, alpha) => sum + alpha) / 255)];
  };
  const agrees = (_, [result, extent, ink], [qtResult, qtExtent, qtInk]) =>
    isClose(result, qtResult, 0.02) &&
    isClose(extent, qtExtent, 1) &&
    isClose(ink, qtInk, 6 + qtInk / 8);
  expect(calls.length).toBeGreaterThan(100);
  expect(faultsOf(calls, paint, agrees)).toEqual([]);
});

test("each overload of the font metrics gives Qt's result or a clear error", () => {
  const player = replay(metrics);
  // Qt denies an exact match even for the font that it finds. Here the family decides.
  const calls = player.calls.filter(([text]) => text !== 'info.exactMatch()');
  expect(faultsOf(calls, outcomeOf(player), (_, ours, qts) => isClose(ours, qts, 0.02))).toEqual(
    [],
  );
});
