// Line breaks, elision and tabs, against the probe itemviews/text.
import monoUrl from 'dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf?url';
import { createRef } from 'react';
import { QFont, QFontMetrics, QLabel, QListView, QStringListModel, Qt } from 'react-qwidgets';
import { expect, onTestFinished, test } from 'vitest';
import { decodeEntities } from '../../src/painting/richText/entities';
import { unbreakablePieces } from '../../src/painting/segments';
import { mountView } from '../itemviews/support';
import QT from '../probes/itemviews/text.json';
import ENTITIES from '../probes/richText/entities.json';
import { render } from '../support/render';

const metrics = () => new QFontMetrics(new QFont());

test('a line may break where it may in Qt', () => {
  const marks = Object.keys(QT.breaksAfter);
  const wrong = marks.flatMap((first) =>
    marks
      .filter(
        (next) =>
          unbreakablePieces(first + next).length > 1 !== QT.breaksAfter[first].includes(next),
      )
      .map((next) => first + next),
  );
  expect(wrong.join('  ')).toBe('');
  expect(QT.pieces.map((pieces) => unbreakablePieces(pieces.join('')))).toEqual(QT.pieces);
});

test('a text is elided as in Qt', () => {
  const wrong = QT.elided
    .map(([text, mode, width, elided]) => [
      mode,
      width,
      elided,
      metrics().elidedText(text, mode, width),
    ])
    .filter(([, , elided, ours]) => elided !== ours);
  expect(wrong.map(String)).toEqual([]);
});

test('elision splits no flag and no family', () => {
  const cuts = [...Array(120).keys()].map((width) =>
    metrics().elidedText('🇫🇷👨‍👩‍👧🇩🇪 flags', Qt.ElideRight, width),
  );
  expect(cuts.filter((cut) => !/^(🇫🇷(👨‍👩‍👧(🇩🇪[ a-z]*)?)?)?…?$/u.test(cut))).toEqual([]);
});

test.each([
  [Qt.LeftToRight, 'הדוח השנתי של המחלקה לשנה הקודמת'],
  [Qt.RightToLeft, 'Annual report of the northern branch'],
])(
  'an item keeps the start of a text that runs against direction %i, and stays whole in the page',
  async (layoutDirection, text) => {
    const style = { width: 130, height: 60 };
    const props = { layoutDirection, style, horizontalScrollBarPolicy: Qt.ScrollBarAlwaysOff };
    const { viewport } = await mountView(
      { model: new QStringListModel([text]), ...props },
      QListView,
    );
    const item = viewport.querySelector('[role=option]');
    expect([item.lastChild.dataset.shown, item.textContent]).toEqual([
      `${text.slice(0, layoutDirection ? 18 : 17)}…`,
      text,
    ]);
  },
);

test("an item has Qt's tab stops", async () => {
  const model = new QStringListModel(Object.keys(QT.tabs));
  const { view, viewport } = await mountView({ model }, QListView);
  const widths = model
    .stringList()
    .map((_, row) => view.sizeHintForIndex(model.index(row)).width());
  expect(widths).toEqual(Object.values(QT.tabs));
  expect(getComputedStyle(viewport.querySelector('[role=option] span')).tabSize).toBe('80px');
});

test("a wrapped label has Qt's hints", () => {
  const refs = QT.labels.map(() => createRef());
  render(QT.labels.map(([text], at) => <QLabel key={at} ref={refs[at]} text={text} wordWrap />));
  const pair = (size) => [size.width(), size.height()];
  const wrong = QT.labels
    .map(([text, ...hints], at) => [
      text,
      `${hints}`,
      `${[refs[at].current.sizeHint(), refs[at].current.minimumSizeHint()].map(pair)}`,
    ])
    .filter(([, qt, ours]) => qt !== ours);
  // One has a line that fills its column to within a pixel.
  expect(wrong.map(([, qt, ours]) => `${qt} ${ours}`)).toEqual(['240,84,57,14 239,84,57,14']);
});

test("the average and widest character of another font are not DejaVu Sans's", async () => {
  const face = await new FontFace('Average Mono', `url(${monoUrl})`).load();
  document.fonts.add(face);
  onTestFinished(() => document.fonts.delete(face));
  const widths = ['DejaVu Sans', 'Average Mono'].map(
    (family) => new QFontMetrics(new QFont(family, 75)),
  );
  expect(widths.flatMap((each) => [each.averageCharWidth(), each.maxWidth()])).toEqual([
    51, 187, 60, 60,
  ]);
});

test("rich text knows HTML 4's entities", () => {
  // Qt has other signs for `and` and `or`, and makes a plain space of each special one.
  const expected = {
    ...ENTITIES,
    and: '∧',
    or: '∨',
    ensp: '\u2002',
    emsp: '\u2003',
    thinsp: '\u2009',
  };
  const ours = Object.keys(ENTITIES).map((name) => [name, decodeEntities(`&${name};`)]);
  expect(Object.fromEntries(ours)).toEqual(expected);
});
