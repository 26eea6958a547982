import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  QAbstractItemView,
  QHBoxLayout,
  QItemSelectionModel,
  QLabel,
  QListView,
  QPushButton,
  QStringListModel,
  QTableView,
  QVBoxLayout,
  useInstance,
  useSelectedRows,
} from 'react-qwidgets';

export default { title: 'Models/QItemSelectionModel' } satisfies Meta;

const TREES = ['Ash', 'Beech', 'Birch', 'Elm', 'Oak'];

/** Make the selection model yourself to render from it, or to change it. */
export const ReadAndSet: StoryObj = {
  render: function ReadAndSet() {
    const model = useInstance(() => new QStringListModel(TREES));
    const selection = useInstance(() => new QItemSelectionModel(model), [model]);
    const names = useSelectedRows(selection).map((index) => index.data());
    const selectLast = () =>
      selection.setCurrentIndex(model.index(4, 0), QItemSelectionModel.ClearAndSelect);
    return (
      <QVBoxLayout style={{ width: 320, height: 260 }}>
        <QListView
          aria-label="Trees"
          model={model}
          selectionModel={selection}
          selectionMode={QAbstractItemView.ExtendedSelection}
        />
        <QLabel text={names.join(', ') || 'Nothing is selected'} />
        <QHBoxLayout>
          <QPushButton text="Select the last" onClicked={selectLast} />
          <QPushButton text="Clear" onClicked={() => selection.clearSelection()} />
        </QHBoxLayout>
      </QVBoxLayout>
    );
  },
};

/** Two views with one selection model show the same selection and current item. */
export const Shared: StoryObj = {
  render: function Shared() {
    const model = useInstance(() => new QStringListModel(TREES));
    const selection = useInstance(() => new QItemSelectionModel(model), [model]);
    return (
      <QHBoxLayout style={{ width: 400, height: 220 }}>
        <QListView aria-label="As a list" model={model} selectionModel={selection} />
        <QTableView aria-label="As a table" model={model} selectionModel={selection} />
      </QHBoxLayout>
    );
  },
};
