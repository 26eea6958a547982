import { expect, test, vi } from 'vitest';
import * as Q from 'react-qwidgets';
import { record } from '../../src/painting/record';
import recording from '../probes/style/containerLabels.json';
import { boxOf, styledWidget } from './support';

test.each(recording)('$element has its text where Qt has: $style $sheet', (each) => {
  const widget = styledWidget(`Q${each.kind}`, each.sheet, each.style);
  const option = new Q[`QStyleOption${each.kind}`]();
  option.initFrom(widget);
  const rect = new Q.QRect(0, 0, 150, 30);
  Object.assign(option, each.fields, { rect });
  if (each.fields.icon) option.icon = new Q.QIcon(new Q.QPixmap(16, 16));

  const style = widget.style();
  const drawText = vi.spyOn(style.baseStyle(), 'drawItemText').mockClear();
  const draw = each.kind === 'GroupBox' ? 'drawComplexControl' : 'drawControl';
  const [font, palette] = [widget.font(), widget.palette()];
  record({ rect, font, palette, layoutDirection: Q.Qt.LeftToRight, widget }, (painter) =>
    style[draw](Q.QStyle[each.element], option, painter, widget),
  );
  expect(drawText.mock.calls.map((call) => boxOf(call[1]))).toEqual([each.text]);
});

// Qt's answers under a proxy of the Windows style.
test.each([
  [Q.Qt.AlignTop, 14],
  [Q.Qt.AlignVCenter, 7],
  [Q.Qt.AlignBottom, 0],
])("a group box's frame follows the vertical alignment %i of its label", (alignment, top) => {
  class Aligned extends Q.QProxyStyle {
    styleHint(hint, ...others) {
      return hint === Q.QStyle.SH_GroupBox_TextLabelVerticalAlignment
        ? alignment
        : super.styleHint(hint, ...others);
    }
  }
  const option = new Q.QStyleOptionGroupBox();
  option.initFrom(styledWidget('QGroupBox'));
  Object.assign(option, { text: 'Size', rect: new Q.QRect(0, 0, 100, 60) });
  const { CC_GroupBox, SC_GroupBoxFrame } = Q.QStyle;
  expect(new Aligned('Windows').subControlRect(CC_GroupBox, option, SC_GroupBoxFrame).y()).toBe(
    top,
  );
});
