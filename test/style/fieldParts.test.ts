import { expect, test } from 'vitest';
import * as Q from 'react-qwidgets';
import recorded from '../probes/style/fieldParts.json';
import { boxOf, stateOf, styledWidget } from './support';

const GREEN = new Q.QColor('lime').toCss();

function greenBox(kind, sheet, state, fields) {
  const widget = styledWidget(`Q${kind}`, sheet);
  const option = new Q[`QStyleOption${kind}`]();
  option.initFrom(widget);
  Object.assign(option, fields, { rect: new Q.QRect(0, 0, 120, 40), state: stateOf(state) });
  const painter = new Q.QPainter(new Q.QPixmap(120, 40));
  let green = new Q.QRect();
  painter.drawBox = (rect, css) => {
    if (css.text.includes(GREEN)) green = green.united(rect);
  };
  widget.style().drawComplexControl(Q.QStyle[`CC_${kind}`], option, painter, widget);
  return green.isEmpty() ? null : boxOf(green);
}

test('a sheet paints the buttons and arrows of a field where and when Qt does', () => {
  const misses = recorded.flatMap(([kind, sheet, state, fields, inQt]) => {
    const ours = greenBox(kind, sheet, state, fields);
    return `${ours}` === `${inQt}`
      ? []
      : `${ours}, in Qt ${inQt}: ${sheet} ${state} ${JSON.stringify(fields)}`;
  });
  expect(misses.join('\n')).toBe('');
});
