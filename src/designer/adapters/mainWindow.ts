import { Qt } from '../../core/Qt';
import type { Adapter } from './Adapter';
import { itemsOf, withActions } from './actions';

/** A main window places all its child widgets itself. */
export const mainWindow: Adapter = (node, form) => ({
  children: [...itemsOf(node, form), ...node.children('widget').map((child) => form.widget(child))],
});

export const toolBar: Adapter = (node, form) => ({
  ...withActions(node, form),
  area: node.attribute('toolBarArea', 'number') ?? Qt.TopToolBarArea,
  toolBarBreak: node.attribute('toolBarBreak', 'boolean'),
});

/** As the root of a form, a dock widget is a window, whose title bar is not its own. */
export const dockWidget: Adapter = (node, form) => ({
  area: node.attribute('dockWidgetArea', 'number') ?? Qt.LeftDockWidgetArea,
  titleBarWidget: node === form.root ? null : undefined,
  children: node.children('widget').map((child) => form.widget(child)),
});
