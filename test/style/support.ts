import * as Q from 'react-qwidgets';
import { Application } from '../../src/widgets/base/Application';
import { applicationEnvironment, childEnvironment } from '../../src/widgets/base/Environment';
import { WIDGET, widgetClassOf } from '../../src/widgets/base/WidgetClass';
import { WidgetState } from '../../src/widgets/base/WidgetState';

export const boxOf = (rect) => [rect.x(), rect.y(), rect.width(), rect.height()];

/** A child widget of the class `name`, as its style sees it. As in the probes, `url(@)` is 12 by 12 pixels. */
export function styledWidget(name, styleSheet = '', styleName = 'Fusion', properties = {}) {
  const [application, style] = [new Application(), Q.QStyleFactory.create(styleName)];
  Object.assign(application.sheetEnvironment(style), { imageSize: () => new Q.QSize(12, 12) });
  const parent = childEnvironment(applicationEnvironment(application, style), WIDGET);
  const widgetClass = widgetClassOf(Q[name]);
  const all = { ...widgetClass.defaults, ...properties };
  return new WidgetState(childEnvironment(parent, widgetClass, { styleSheet }, all));
}

/** The flags that a probe names as in "Enabled Sunken". */
export const stateOf = (names) =>
  names.split(' ').reduce((all, name) => all | (Q.QStyle[`State_${name}`] ?? 0), 0);
