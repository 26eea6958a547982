import type { Adapter } from './Adapter';

export const label: Adapter = (node, form) => {
  const buddy = node.property('buddy', 'string');
  return buddy ? { buddy: form.refTo(buddy, node) } : {};
};
