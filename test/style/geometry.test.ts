// Replays what the probes of test/probes/style/geometry asked Qt.
import { describe, expect, test } from 'vitest';
import * as Q from 'react-qwidgets';
import { controlOf } from '../../src/style/look/elementNames';
import { boxOf, stateOf, styledWidget } from './support';

const recordings = import.meta.glob('../probes/style/geometry/*.json', {
  eager: true,
  import: 'default',
});
const SHOWN_MISSES = 12;

function fieldFrom(recorded, usual) {
  if (usual instanceof Q.QIcon) return recorded ? new Q.QIcon(new Q.QPixmap(16, 16)) : usual;
  return Array.isArray(recorded) ? new usual.constructor(...recorded) : recorded;
}

function answer(name, option, widget, contents) {
  const [style, element] = [widget.style(), Q.QStyle[name]];
  if (name.startsWith('PM')) return style.pixelMetric(element, option, widget);
  if (name.startsWith('SH')) return style.styleHint(element, option, widget);
  if (name.startsWith('SE')) return boxOf(style.subElementRect(element, option, widget));
  if (name.startsWith('SC'))
    return boxOf(style.subControlRect(controlOf(name), option, element, widget));
  const size = style.sizeFromContents(element, option, new Q.QSize(...contents), widget);
  return [size.width(), size.height()];
}

/** Rectangles that cover nothing are all alike. */
const normal = (value) =>
  value.length === 4 && Math.min(value[2], value[3]) <= 0 ? 'empty' : `${value}`;

function missesOf({ answers, ...given }) {
  const widget = styledWidget(given.widget, given.sheet, given.style);
  const option = new Q[`QStyleOption${given.option}`]();
  option.initFrom(widget);
  option.rect = new Q.QRect(0, 0, ...given.size);
  option.state = stateOf(given.state);
  for (const [name, value] of Object.entries(given.fields))
    option[name] = fieldFrom(value, option[name]);
  return Object.entries(answers).flatMap(([name, inQt]) => {
    const ours = answer(name, option, widget, given.contents);
    return normal(ours) === normal(inQt)
      ? []
      : `${name} is ${ours} and in Qt ${inQt} for ${JSON.stringify(Object.values(given))}`;
  });
}

describe('sizes and places are those of Qt', () => {
  test.each(Object.keys(recordings))('%s', (path) => {
    const misses = recordings[path].flatMap(missesOf).sort((a, b) => a.length - b.length);
    expect(misses.length, misses.slice(0, SHOWN_MISSES).join('\n')).toBe(0);
  });
});
