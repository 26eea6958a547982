// Holds what menus, bars and docks draw against test/probes/style/ink/bars.py.
import { expect, test, vi } from 'vitest';
import * as Q from 'react-qwidgets';
import { record } from '../../src/painting/record';
import { nameOf } from '../../src/style/look/elementNames';
import cases from '../probes/style/ink/bars.json';
import { boxOf, stateOf, styledWidget } from './support';

function drawn({ element, size, fields, ...given }) {
  const widget = styledWidget(given.widget, given.sheet, given.style);
  const option = new Q[`QStyleOption${given.option}`]();
  option.initFrom(widget);
  Object.assign(option, fields, { rect: new Q.QRect(0, 0, ...size), state: stateOf(given.state) });
  const found = { parts: {}, texts: [], icons: [] };
  if (fields.icon) option.icon = new Q.QIcon(new Q.QPixmap(16, 16));
  vi.spyOn(Q.QIcon.prototype, 'paint').mockImplementation((_, at) => found.icons.push(boxOf(at)));

  const base = widget.environment.baseStyle;
  const answer = base.answer.bind(base);
  base.answer = (request) => {
    if (request.method !== 'drawPrimitive' || request.element === Q.QStyle[element])
      return answer(request);
    found.parts[nameOf(request)] = boxOf(request.option.rect);
  };
  let ink = new Q.QRect();
  const { rect, palette } = option;
  record({ rect, palette, font: widget.font(), layoutDirection: Q.Qt.LeftToRight }, (painter) => {
    painter.drawText = (at) => found.texts.push(at.x());
    painter.drawBox = (at) => (ink = ink.united(at));
    const method = element.startsWith('PE') ? 'drawPrimitive' : 'drawControl';
    widget.style()[method](Q.QStyle[element], option, painter, widget);
  });
  vi.restoreAllMocks();
  return { ...found, ink: boxOf(ink) };
}

test.each(cases)('$element of $widget in $style, $size, under "$sheet" (%#)', (each) => {
  const ours = drawn(each);
  expect(Object.fromEntries(Object.keys(each.found).map((key) => [key, ours[key]]))).toEqual(
    each.found,
  );
});
