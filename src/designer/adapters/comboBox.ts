import type { QIcon } from '../../core/QIcon';
import { Qt } from '../../core/Qt';
import type { Adapter } from './Adapter';
import { itemData } from './itemData';

export const comboBox: Adapter = (node) => {
  // Qt 4 and 5 have one more policy, and Qt 6 reads it as the one that remains.
  node.enums = { ...node.enums, AdjustToMinimumContentsLength: 2 };
  const items = node.children('item').map((item) => {
    const [roles] = itemData(item).columns;
    return {
      text: (roles!.get(Qt.DisplayRole) ?? '') as string,
      icon: roles!.get(Qt.DecorationRole) as QIcon | undefined,
    };
  });
  const index = node.property('currentIndex', 'number');
  const text = node.property('currentText', 'string');
  return { items, defaultCurrentIndex: index, defaultCurrentText: text || undefined };
};
