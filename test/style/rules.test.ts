// What a rule means, against the recordings of test/probes/style.
import { expect, test } from 'vitest';
import { QCommonStyle, QRect, QStyle, QStyleFactory, Qt } from 'react-qwidgets';
import { radiiWithin } from '../../src/qss/frames';
import { matchRules } from '../../src/qss/match';
import { Pseudo, STATES_BY_NAME } from '../../src/qss/pseudoStates';
import { PIXEL_METRICS, STYLE_HINTS } from '../../src/style/metrics';
import { pseudoStatesOf } from '../../src/style/pseudoStatesOf';
import { placeByRule } from '../../src/style/sheet/placeByRule';
import { isTakenOver } from '../../src/style/takeover';
import { ruleLimit } from '../../src/widgets/base/sizeLimits';
import metrics from '../probes/style/metrics.json';
import recorded from '../probes/style/rules.json';
import takeovers from '../probes/style/takeover.json';
import { environment, widget } from '../qss/support';
import { boxOf, stateOf, styledWidget } from './support';

const rulesOf = (name, sheet) => styledWidget(name, sheet).environment.rules;

test('a sheet takes over the elements that it does in Qt', () => {
  for (const { classes, rows, taken } of takeovers) {
    for (const sheet in taken) {
      const rules = matchRules(widget(classes.join(' '), { sheet }), environment);
      const resting = { rule: (part) => rules.rule(part, Pseudo.enabled) };
      expect(
        rows.filter((row) => isTakenOver(resting, row)),
        sheet,
      ).toEqual(rows.filter((_, at) => +taken[sheet][at]));
    }
  }
});

test("a rule limits a widget's size as in Qt", () => {
  for (const [name, sheet, inQt] of recorded.limits) {
    const rule = rulesOf(name, sheet).rule('', Pseudo.enabled);
    const limits = (kind, none) =>
      ['width', 'height'].map((axis) => ruleLimit(rule, kind, axis) ?? none);
    expect([...limits('min', 0), ...limits('max', 0xffffff)], `${name} { ${sheet} }`).toEqual(inQt);
  }
});

test('the corners that stay round are those of Qt', () => {
  for (const [radii, inQt] of recorded.corners)
    expect(
      radiiWithin(radii, 40, 30).map(([x]) => x > 0),
      JSON.stringify(radii),
    ).toEqual(inQt);
});

test("an option's flags stand for the pseudo-states that they do in Qt", () => {
  for (const [flags, inQt] of recorded.states) {
    const expected = inQt.split(' ').reduce((all, name) => all | STATES_BY_NAME.get(name), 0n);
    expect(pseudoStatesOf(stateOf(flags)), flags).toBe(expected);
  }
});

test('a rule places a part as in Qt', () => {
  for (const [sheet, direction, inQt] of recorded.places) {
    const rules = rulesOf('QComboBox', sheet);
    const rule = rules.rule('drop-down', Pseudo.enabled);
    const area = rules
      .rule('', 0n)
      .box(rule.values['subcontrol-origin'] ?? 'padding', new QRect(0, 0, 101, 40));
    const usual = { align: Qt.AlignRight | Qt.AlignTop, width: 16 };
    expect(boxOf(placeByRule(rule, area, usual, direction)), `${sheet} ${direction}`).toEqual(inQt);
  }
});

test("metrics and hints that are asked without an option are Qt's", () => {
  const styles = [
    new QCommonStyle(),
    QStyleFactory.create('Fusion'),
    QStyleFactory.create('Windows'),
  ];
  const differing = Object.keys({ ...PIXEL_METRICS, ...STYLE_HINTS }).flatMap((name) => {
    const ours = styles.map((style) =>
      style[name.startsWith('PM') ? 'pixelMetric' : 'styleHint'](QStyle[name]),
    );
    return `${ours}` === `${metrics[name]}` ? [] : `${name} ${ours} ${metrics[name]}`;
  });
  expect(differing).toEqual([
    // Our common style draws sliders and splitters, which Qt's leaves to its subclasses.
    'PM_SliderLength 11,15,11 0,15,11',
    'PM_SplitterWidth 4,4,4 0,4,4',
  ]);
});

test('a role fills a frame of the sheet, and the features say which backgrounds the native look takes', () => {
  for (const [sheet, isNative, color] of recorded.grounds) {
    const rules = rulesOf('QPushButton', sheet);
    const resting = { rule: (part) => rules.rule(part, Pseudo.enabled) };
    expect(isTakenOver(resting, 'CE_PushButtonBevel'), sheet).toBe(!isNative);
    if (sheet.includes('role'))
      expect(resting.rule('').background?.color().name() ?? null, sheet).toBe(color);
  }
});
