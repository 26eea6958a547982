import { expect, test, vi } from 'vitest';
import * as Q from 'react-qwidgets';
import recorded from '../probes/style/sheetInk.json';
import { boxOf, styledWidget } from './support';

const GREEN = new Q.QColor('lime').toCss();

/** The green boxes and the texts that drawing a control gives. */
function draw(widget, element, option) {
  const painter = new Q.QPainter(new Q.QPixmap(300, 60));
  const drawn = { green: null, texts: [] };
  painter.drawBox = (rect, css) => {
    if (css.text.includes(GREEN)) drawn.green = boxOf(rect);
  };
  let clip;
  painter.setClipRect = (rect) => void (clip = rect);
  painter.drawText = (rect) => {
    if (!clip?.isEmpty()) drawn.texts.push({ x: rect.x(), color: painter.pen().color().name() });
  };
  widget.style().drawControl(element, option, painter, widget);
  return drawn;
}

function drawItem(sheet, height) {
  const widget = styledWidget('QListView', sheet);
  const option = new Q.QStyleOptionViewItem();
  option.initFrom(widget);
  const { HasDisplay, HasCheckIndicator } = Q.QStyleOptionViewItem;
  const rect = new Q.QRect(0, 0, 100, height);
  Object.assign(option, { rect, text: 'H', features: HasDisplay | HasCheckIndicator });
  return draw(widget, Q.QStyle.CE_ItemViewItem, option);
}

test.each(recorded.items)("an item's check box and text lie where Qt's do: $sheet", (each) => {
  const { green, texts } = drawItem(each.sheet, each.height);
  const text = texts[0].x - drawItem('', each.height).texts[0].x;
  expect({ check: green, text }).toEqual({ check: each.check, text: each.text });
});

test.each(recorded.bars)("a progress bar's text has Qt's colour at $value: $sheet", (each) => {
  const widget = styledWidget('QProgressBar', `QProgressBar{${each.sheet}}`);
  const option = new Q.QStyleOptionProgressBar();
  option.initFrom(widget);
  option.state |= Q.QStyle.State_Horizontal;
  const rect = new Q.QRect(0, 0, 300, 50);
  Object.assign(option, { rect, maximum: 100, progress: each.value, text: 'H', textVisible: true });
  const { texts } = draw(widget, Q.QStyle.CE_ProgressBar, option);
  expect(texts.map(({ color }) => color)).toEqual([each.color]);
});

test.each(recorded.scrollBars)("a scroll bar's trough is filled when Qt's is: $sheet", (each) => {
  const widget = styledWidget('QScrollBar', `QScrollBar{${each.sheet}}`);
  const option = new Q.QStyleOptionSlider();
  option.initFrom(widget);
  Object.assign(option, {
    rect: new Q.QRect(0, 0, 14, 200),
    orientation: Q.Qt.Vertical,
    maximum: 99,
  });
  const painter = new Q.QPainter(new Q.QPixmap(14, 200));
  const fillRect = vi.spyOn(painter, 'fillRect');
  painter.drawBox = () => {};
  widget.style().drawComplexControl(Q.QStyle.CC_ScrollBar, option, painter, widget);
  const fills = fillRect.mock.calls.filter(
    ([rect, brush]) => rect.contains(7, 120) && new Q.QBrush(brush).color().alpha(),
  );
  expect(fills.length > 0).toBe(each.isFilled);
});
