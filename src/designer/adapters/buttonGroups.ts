import type { ReactElement } from 'react';
import { quote } from '../../qss/diagnostics';
import { QButtonGroup } from '../../widgets/buttons/QButtonGroup';
import type { FormBuilder } from '../FormBuilder';
import type { UiNode } from '../UiNode';
import type { Adapter } from './Adapter';

interface Group {
  readonly node: UiNode;
  members: number;
}

// Each group is one more level around the form.
const MAX_GROUPS = 100;

function groupsOf(form: FormBuilder): Map<string, Group> {
  const nodes = form.ui.children('buttongroups').flatMap((list) => list.children('buttongroup'));
  nodes[MAX_GROUPS]?.warn(`Button groups beyond ${MAX_GROUPS} are left out.`);
  return new Map(nodes.slice(0, MAX_GROUPS).map((node) => [node.name, { node, members: 0 }]));
}

/** Makes a button a member of its group. As in Qt, the ids count down from -2. */
export const groupedButton: Adapter = (node, form) => {
  const name = node.attribute('buttonGroup', 'string');
  if (!name) return {};
  const group = form.once(groupsOf, groupsOf).get(name);
  if (group) return { buttonGroup: name, buttonId: -2 - group.members++ };
  node.warn(`The form has no button group ${quote(name)}.`);
  return {};
};

/** The form inside its button groups. */
export function withButtonGroups(element: ReactElement, form: FormBuilder): ReactElement {
  return [...form.once(groupsOf, groupsOf).values()].reduce(
    (children, { node }) =>
      form.named(node, QButtonGroup, {
        exclusive: node.property('exclusive', 'boolean'),
        ...form.connections.handlers(node.name, ['QButtonGroup'], undefined),
        children,
      }),
    element,
  );
}
