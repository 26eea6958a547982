import { expect, test } from 'vitest';
import { handleRange, paneOf, paneSizes, restingPlace } from '../../../src/widgets/splitter/panes';
import recorded from '../../probes/layouts/splitter.json';
import { agree, hintsFor } from './solve';

const panesOf = ({ panes, sizes, collapsible }) =>
  panes.map((each, at) => paneOf(hintsFor(each), 0, { size: sizes?.[at], collapsible }));

test('panes share a length as in Qt, within a pixel', () => {
  for (const each of recorded.filter(({ shares }) => shares)) {
    for (const [length, sizes] of Object.entries(each.shares)) {
      const ours = paneSizes(panesOf(each), Number(length));
      expect(agree(ours, sizes) ? sizes : ours, JSON.stringify(each)).toEqual(sizes);
    }
  }
});

test('a dragged handle rests where it does in Qt', () => {
  for (const each of recorded.filter(({ handles }) => handles)) {
    const panes = panesOf(each).map((pane, at) => ({ ...pane, size: each.sizes[at] }));
    const places = Array.from({ length: 411 }, (_, at) => at - 5);
    each.handles.forEach((runs, at) => {
      const range = handleRange(panes, at + 1);
      expect(places.map((place) => restingPlace(range, place))).toEqual(
        places.map((place) => runs.findLast(([first]) => first <= place)[1] ?? place),
      );
    });
  }
});
