import { expect, test } from 'vitest';
import * as Q from 'react-qwidgets';
import { record } from '../../src/painting/record';
import { ask } from '../../src/style/QStyle';
import inQt from '../probes/style/views.json';
import { stateOf, styledWidget } from './support';

function drawn(widget, name, kind, state, fields, size = [20, 18]) {
  const option = new Q[`QStyleOption${kind}`]();
  option.initFrom(widget);
  Object.assign(option, { rect: new Q.QRect(0, 0, ...size), state: stateOf(state) }, fields);
  const method = name.startsWith('PE') ? 'drawPrimitive' : 'drawControl';
  return record({ rect: option.rect, font: widget.font(), palette: option.palette }, (argument) =>
    ask(widget.style(), { method, element: Q.QStyle[name], option, argument, widget }),
  );
}

const item = (widget, state, fields, size) =>
  drawn(widget, 'CE_ItemViewItem', 'ViewItem', state, { features: 8, ...fields }, size);

/** A box, or the part of it that a triangle around its middle covers. */
function inkOf([x, y, width, height], rules) {
  const offsets = [...JSON.stringify(rules).matchAll(/50% \+ (-?[\d.]+)px/g)].map(([, px]) => +px);
  if (!offsets.length) return [x, y, width, height];
  const [xs, ys] = [0, 1].map((axis) => offsets.filter((_, at) => at % 2 === axis));
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return [
    x + width / 2 + left,
    y + height / 2 + top,
    Math.max(...xs) - left,
    Math.max(...ys) - top,
  ];
}

test.each(inQt.ink)('%s draws %s%s in the state %s %j where Qt does', (style, ...given) => {
  const edges = given.pop();
  const { ops, rules } = drawn(styledWidget('QTreeView', '', style), ...given);
  const boxes = ops.flatMap((op) => op.shapes ?? op).map(({ box }) => inkOf(box, rules));
  if (!edges.length) return expect(boxes).toEqual([]);
  // The boxes of slanting lines have a margin for anti-aliasing.
  const slack = ops.some((op) => op.shapes) ? 3 : 1;
  const ours = [
    ...[0, 1].map((axis) => Math.min(...boxes.map((box) => box[axis]))),
    ...[0, 1].map((axis) => Math.max(...boxes.map((box) => box[axis] + box[axis + 2] - 1))),
  ];
  for (const [at, edge] of edges.entries())
    expect(Math.abs(ours[at] - edge), `${ours}`).toBeLessThanOrEqual(slack);
});

test.each(inQt.text)(
  'under ::item{%s}, text that is %s has the colour %s',
  (rule, state, color) => {
    const list = item(styledWidget('QListView', `::item{${rule}}`), state, { text: 'a' }, [60, 14]);
    expect(JSON.stringify(list.rules)).toContain(`{color:${color}}`);
  },
);

const LONG = 'Some long text that wraps over lines';
const WRAPS = Q.QStyleOptionViewItem.HasDisplay | Q.QStyleOptionViewItem.WrapText;

test.each([
  ['stays whole where CSS can elide it', {}, 18, LONG],
  ['is cut in the middle', { textElideMode: Q.Qt.ElideMiddle }, 18, 'Some lon…er lines'],
  ['stays whole where all its lines fit', { features: WRAPS }, 60, LONG],
  ['ends on the last line that fits', { features: WRAPS }, 30, 'Some long text\nthat wraps over …'],
])("an item's text %s, as one node", (_, fields, height, shown) => {
  const given = {
    text: LONG,
    textElideMode: Q.Qt.ElideRight,
    showDecorationSelected: true,
    ...fields,
  };
  const { ops } = item(styledWidget('QListView'), 'Enabled', given, [120, height]);
  expect(ops.map((op) => [op.attributes?.['data-shown'] ?? op.content, op.content])).toEqual([
    [shown, LONG],
  ]);
});

test('a style of the application moves the text of an item and draws its panel', () => {
  class Indenting extends Q.QCommonStyle {
    subElementRect(element, option, widget) {
      return super.subElementRect(element, option, widget).adjusted(10, 0, 0, 0);
    }
    drawPrimitive(element, option, painter) {
      if (element === Q.QStyle.PE_PanelItemViewItem) painter.fillRect(option.rect, 'red');
    }
  }
  const widget = Object.assign(styledWidget('QListView'), { style: () => new Indenting() });
  const { ops } = item(widget, 'Enabled', { text: 'a', showDecorationSelected: true }, [60, 14]);
  expect(ops.map((op) => op.box[0])).toEqual([0, 13]);
});
