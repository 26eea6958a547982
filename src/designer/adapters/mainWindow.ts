import { Qt } from '../../core/Qt';
import type { Props } from '../library';
import type { UiNode } from '../UiNode';
import type { Adapter } from './Adapter';
import { itemsOf, withActions } from './actions';

// prettier-ignore
const DOCK_OPTIONS = {
  AnimatedDocks: 1, AllowNestedDocks: 2, AllowTabbedDocks: 4, ForceTabbedDocks: 8, VerticalTabs: 16, GroupedDragging: 32,
};
const VERTICAL_TITLE_BAR = 8;
const ALL_FEATURES = 7;
const ALL_AREAS = 15;

function dockOptions(node: UiNode): Props {
  node.enums = { ...node.enums, ...DOCK_OPTIONS };
  // Docks take their places at once here, which is how an animation ends.
  node.property('animated', 'boolean');
  const options = node.property('dockOptions', 'number');
  if (options === undefined) return {};
  const { AnimatedDocks, AllowNestedDocks, AllowTabbedDocks } = DOCK_OPTIONS;
  if (options & ~(AnimatedDocks | AllowNestedDocks | AllowTabbedDocks))
    node.warn(
      'Of "dockOptions", ForceTabbedDocks, VerticalTabs and GroupedDragging are not supported.',
    );
  return { dockNestingEnabled: !!(options & AllowNestedDocks) };
}

/** A main window places all its child widgets itself. */
export const mainWindow: Adapter = (node, form) => ({
  ...dockOptions(node),
  children: [...itemsOf(node, form), ...node.children('widget').map((child) => form.widget(child))],
});

export const toolBar: Adapter = (node, form) => {
  node.enums = { ...node.enums, ToolBarArea_Mask: ALL_AREAS };
  return {
    ...withActions(node, form),
    area: node.attribute('toolBarArea', 'number') ?? Qt.TopToolBarArea,
    toolBarBreak: node.attribute('toolBarBreak', 'boolean'),
  };
};

/** As the root of a form, a dock widget is a window, whose title bar is not its own. */
export const dockWidget: Adapter = (node, form) => {
  node.enums = {
    ...node.enums,
    AllDockWidgetFeatures: ALL_FEATURES,
    DockWidgetFeatureMask: ALL_FEATURES | VERTICAL_TITLE_BAR,
    DockWidgetVerticalTitleBar: VERTICAL_TITLE_BAR,
    DockWidgetArea_Mask: ALL_AREAS,
  };
  const features = node.property('features', 'number');
  if ((features ?? 0) & VERTICAL_TITLE_BAR)
    node.warn('Its title bar stays at the top: a vertical one is not supported.');
  return {
    features: features && features & ALL_FEATURES,
    area: node.attribute('dockWidgetArea', 'number') ?? Qt.LeftDockWidgetArea,
    titleBarWidget: node === form.root ? null : undefined,
    children: node.children('widget').map((child) => form.widget(child)),
  };
};
