import { QRect } from '../../core/QRect';
import type { Adapter } from './Adapter';

/** Contents that the area does not resize keep their designed size. */
export const scrollArea: Adapter = (node, form) => {
  const [contents] = node.children('widget');
  if (!contents) return {};
  const designed = contents.property('geometry', QRect);
  const widgetResizable = node.property('widgetResizable', 'boolean');
  const isFixed = designed && !widgetResizable;
  const style = isFixed && { width: designed.width(), height: designed.height() };
  return { widgetResizable, children: form.widget(contents, style ? { style } : {}) };
};
