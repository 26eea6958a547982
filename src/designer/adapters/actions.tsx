import type { ReactElement } from 'react';
import { QFont } from '../../core/QFont';
import { QIcon } from '../../core/QIcon';
import { quote } from '../../qss/diagnostics';
import { Action } from '../../widgets/windows/actions/Action';
import { ActionGroup, ExclusionPolicy } from '../../widgets/windows/actions/ActionGroup';
import { QAction } from '../../widgets/windows/actions/QAction';
import { QKeySequence } from '../../widgets/base/shortcuts/QKeySequence';
import type { FormBuilder } from '../FormBuilder';
import type { UiNode } from '../UiNode';
import type { Adapter } from './Adapter';

export function shortcutOf(node: UiNode): QKeySequence | undefined {
  const keys = node.property('shortcut', 'string') ?? '';
  const shortcut = QKeySequence.fromString(keys);
  if (keys.trim() && shortcut.isEmpty())
    node.warn(`The shortcut ${quote(keys)} is ignored: it is no key sequence.`);
  return shortcut.isEmpty() ? undefined : shortcut;
}

function toAction(node: UiNode): Action {
  const text = (name: string): string | undefined => node.property(name, 'string');
  const flag = (name: string): boolean | undefined => node.property(name, 'boolean');
  return new Action({
    objectName: node.name,
    text: text('text'),
    iconText: text('iconText'),
    toolTip: text('toolTip'),
    statusTip: text('statusTip'),
    whatsThis: text('whatsThis'),
    icon: node.property('icon', QIcon),
    font: node.property('font', QFont),
    shortcut: shortcutOf(node),
    shortcutContext: node.property('shortcutContext', 'number'),
    menuRole: node.property('menuRole', 'number'),
    autoRepeat: flag('autoRepeat'),
    iconVisibleInMenu: flag('iconVisibleInMenu'),
    checkable: flag('checkable'),
    defaultChecked: flag('checked'),
    enabled: flag('enabled'),
    visible: flag('visible'),
  });
}

/** The actions of the whole form by name, wherever they are declared. */
function collectActions(form: FormBuilder): Map<string, Action> {
  const actions = new Map<string, Action>();
  const pending: [UiNode, ActionGroup?][] = [[form.root]];
  for (const [parent, group] of pending) {
    for (const node of parent.children('action')) {
      const action = toAction(node);
      if (group) action.joinGroup(group);
      if (!actions.has(node.name)) actions.set(node.name, action);
      form.objects.addInstance(node, action);
    }
    for (const node of parent.children('actiongroup')) {
      node.enums = ExclusionPolicy;
      const inner = new ActionGroup({
        exclusive: node.property('exclusive', 'boolean'),
        exclusionPolicy: node.property('exclusionPolicy', 'number'),
        enabled: node.property('enabled', 'boolean'),
        visible: node.property('visible', 'boolean'),
      });
      form.objects.addInstance(node, inner);
      pending.push([node, inner]);
    }
    const tags = parent.tag === 'layout' ? ['item'] : ['widget', 'layout'];
    for (const node of parent.children(...tags)) pending.push([node]);
  }
  return actions;
}

/** What a widget's `<addaction>`s name: actions, separators, and the menus among its children. */
export function itemsOf(node: UiNode, form: FormBuilder): ReactElement[] {
  const actions = form.once(collectActions, collectActions);
  const menus = new Map(
    node
      .children('widget')
      .filter((child) => form.inherits(child, 'QMenu'))
      .map((child) => [child.name, child]),
  );
  return node.children('addaction').flatMap((entry) => {
    const [key, action, menu] = [
      entry.element.offset,
      actions.get(entry.name),
      menus.get(entry.name),
    ];
    if (entry.name === 'separator') return <QAction key={key} separator />;
    if (action) return <QAction key={key} action={action} />;
    menus.delete(entry.name);
    if (menu) return form.widget(menu);
    node.warn(`The form has no action ${quote(entry.name)}.`, entry.element);
    return [];
  });
}

/** A menu, a menu bar or a tool bar shows its actions. Designer also puts widgets in a tool bar. */
export const withActions: Adapter = (node, form) => {
  const widgets = form.inherits(node, 'QToolBar')
    ? node.children('widget').filter((child) => !form.inherits(child, 'QMenu'))
    : [];
  return { children: [...itemsOf(node, form), ...widgets.map((child) => form.widget(child))] };
};

/** A plain widget or a dialog has the shortcuts of the actions that are added to it. */
export const withShortcuts: Adapter = (node, form) => {
  const isPlain = /^Q(Widget|Dialog)$/.test(form.classOf(node).classNames[0]!);
  // The form's actions exist even if no widget has them.
  if (node === form.root) form.once(collectActions, collectActions);
  if (!isPlain || !node.children('addaction').length) return {};
  return { children: [itemsOf(node, form), form.contents(node)] };
};
