import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  QLabel,
  QStandardItem,
  QStandardItemModel,
  Qt,
  QTreeView,
  QVBoxLayout,
  useInstance,
  useModelValue,
} from 'react-qwidgets';

export default { title: 'Models/QStandardItemModel' } satisfies Meta;

function packages() {
  const model = new QStandardItemModel();
  model.setHorizontalHeaderLabels(['Package', 'Size, MB']);
  const tools = new QStandardItem('Tools');
  tools.setCheckable(true);
  tools.setAutoTristate(true);
  for (const [name, size] of Object.entries({ Compiler: 210, Debugger: 45, Profiler: 12 })) {
    const [first, second] = [new QStandardItem(name), new QStandardItem()];
    first.setCheckable(true);
    second.setData(size, Qt.DisplayRole);
    tools.appendRow([first, second]);
  }
  model.appendRow(tools);
  return model;
}

/** Items are built and changed one by one. `useModelValue` renders from whatever they hold. */
export const Installer: StoryObj = {
  render: function Installer() {
    const model = useInstance(packages);
    const total = useModelValue(model, () => {
      const tools = model.item(0)!;
      let sum = 0;
      for (let row = 0; row < tools.rowCount(); row++)
        if (tools.child(row)!.checkState()) sum += Number(tools.child(row, 1)!.text());
      return sum;
    });
    return (
      <QVBoxLayout style={{ width: 340, height: 200 }}>
        <QTreeView
          aria-label="Packages"
          model={model}
          defaultExpandedLevels={1}
          header={{ defaultSizes: { 0: 180 } }}
        />
        <QLabel text={`${total} MB to install`} />
      </QVBoxLayout>
    );
  },
};
