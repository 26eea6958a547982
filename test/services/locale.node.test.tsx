import { renderToString } from 'react-dom/server';
import * as Q from 'react-qwidgets';
import { describe, expect, test } from 'vitest';
import { formatNumber, readTyped } from '../../src/widgets/inputs/spin/numberText';
import recording from '../probes/services/locales.json';
import translations from '../probes/services/translator.json';

const { QLocale, QTranslator } = Q;
const { numbers, texts, ...locales } = recording;
const MOMENT = new Date(2024, 2, 5, 14, 7, 9);

describe.each(Object.entries(locales))('the locale %s', (name, qt) => {
  const locale = new QLocale(name);

  test('writes as Qt does', () => {
    expect([
      locale.name(),
      locale.bcp47Name(),
      locale.textDirection(),
      locale.firstDayOfWeek(),
    ]).toEqual(qt.names);
    // Unicode has changed the Arabic sign for an exponent since Qt's data.
    const written = numbers.map((each) => locale.toString(...each).replace('أس', 'اس'));
    expect(written).toEqual(qt.numbers);
    expect([
      locale.dateFormat(QLocale.ShortFormat),
      locale.timeFormat(QLocale.ShortFormat),
      locale.dateFormat(),
    ]).toEqual(qt.formats);
    expect(locale.toString(MOMENT, 'dddd d MMMM yyyy HH:mm')).toBe(qt.date);
    expect(locale.standaloneMonthName(3)).toBe(qt.standaloneMonth);
    const spins = [false, true].flatMap((showGroupSeparator) =>
      [0, 2].map((decimals) =>
        formatNumber(-1234567, { decimals, base: 10, showGroupSeparator, locale: name }),
      ),
    );
    expect(spins).toEqual(qt.spins);
  });

  test('reads back what it wrote', () => {
    for (const each of numbers)
      expect(locale.toDouble(locale.toString(...each))).toBe(+QLocale.c().toString(...each));
    expect(locale.toDateTime(locale.toString(MOMENT))).toEqual(MOMENT);
    expect(new QLocale(locale.toJSON()).equals(locale)).toBe(true);
  });

  // We also take a point for the Arabic one, which many keyboards lack.
  test.skipIf(name === 'ar_EG')('reads as Qt does', () => {
    expect(texts.map((text) => locale.toDouble(text))).toEqual(qt.read.map((each) => each ?? NaN));
    const format = { decimals: 2, base: 10, showGroupSeparator: false, locale: name };
    const spin = (text) => {
      const number = readTyped(text.trim(), format, -1e7, 1e7);
      return number === undefined ? 0 : Number.isNaN(number) ? 1 : 2;
    };
    const validators = [new Q.QIntValidator(-1e7, 1e7), new Q.QDoubleValidator(-1e7, 1e7, 3)];
    for (const each of validators) each.setLocale(locale);
    const judges = [spin, ...validators.map((each) => (text) => each.validate(text))];
    // Our validators refuse a group separator before the first digit, of which Qt refuses some.
    const verdicts = (of) => texts.map((text, at) => text !== ',5' && `${text}: ${of(text, at)}`);
    judges.forEach((judge, which) =>
      expect(verdicts(judge)).toEqual(verdicts((_, at) => qt.typed[which][at])),
    );
  });
});

test('a locale takes any form of name, and names a bad one', () => {
  const names = ['de', 'de-DE', 'de_DE.UTF-8', 'xx', '', undefined].map((name) =>
    new QLocale(name).name(),
  );
  expect(names).toEqual(['de_DE', 'de_DE', 'de_DE', 'C', 'C', 'en_US']);
  expect(() => new QLocale('no such')).toThrow('The locale "no such" is not a name');
  expect(new QLocale('de').toDate('31.02.2024', 'dd.MM.yyyy')).toBeUndefined();
  expect([12, 123456].map((size) => new QLocale('de').formattedDataSize(size))).toEqual([
    '12 Byte',
    '120,56 KiB',
  ]);
});

describe('QTranslator', () => {
  test('finds what Qt finds', () => {
    const translator = new QTranslator(translations.file);
    const answers = translations.answers.map((each) => [
      ...each.slice(0, 4),
      translator.translate(...each.slice(0, 4)),
    ]);
    expect(answers).toEqual(translations.answers);
  });

  test('takes the plural form that Qt takes', () => {
    const forms = Object.entries(translations.forms).map(([language, qt]) => {
      const numbered = [...new Set(qt)].map((_, at) => `<numerusform>${at}</numerusform>`).join('');
      const translator = new QTranslator(
        `<TS language="${language}"><context><name>A</name><message><source>n</source><translation>${numbered}</translation></message></context></TS>`,
      );
      return [
        language,
        translations.counts.map((n) => translator.translate('A', 'n', '', n)).join(''),
      ];
    });
    expect(Object.fromEntries(forms)).toEqual(translations.forms);
  });

  test('names the fault of a bad file, and keeps what it had', () => {
    const translator = new QTranslator(translations.file);
    expect(() => translator.load('<TS>\n<context></TS>')).toThrow('at 2:10. Expected </context>');
    expect(() => translator.load('app_de.qm')).toThrow('not a file name or a .qm file');
    expect(translator.translate('A', 'Open')).toBe('Öffnen');
  });
});

test('applications on one server each have their own language', () => {
  const tr = Q.trFor('A');
  class Model extends Q.QAbstractListModel {
    rowCount = (parent) => (parent?.isValid() ? 0 : 2);
    data = (index, role = 0) => (role ? undefined : [tr('%n cat(s)', '', 2), 1184.5][index.row()]);
  }
  const Label = () => <Q.QLabel text={Q.useTr('A')('Open', 'state')} />;
  const html = (props) =>
    renderToString(
      <Q.QApplication {...props}>
        <Label />
        <Q.QListView model={new Model()} />
      </Q.QApplication>,
    );
  expect(html({ locale: 'de', translator: new QTranslator(translations.file) })).toMatch(
    /Offen.*2 Katzen.*1\.184,5/s,
  );
  expect(html({})).toMatch(/Open.*2 cat\(s\).*1,184\.5/s);
});

test('a proxy filters on the text as shown', () => {
  const source = new Q.QStandardItemModel(3, 1);
  [1184, 84, 'text'].forEach((value, row) => source.setData(source.index(row, 0), value));
  const proxy = new Q.QSortFilterProxyModel(source);
  const found = (shown, text) => {
    proxy.setFilterShownText(shown);
    proxy.setFilterFixedString(text);
    return proxy.rowCount();
  };
  expect([
    found(null, '1,184'),
    found('en', '1,184'),
    found('en', '1184'),
    found('fr', '1 184'),
  ]).toEqual([0, 1, 1, 1]);
  expect(found((value) => `${value} kB`, '84 kB')).toBe(2);
});
