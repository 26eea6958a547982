import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  QLineEdit,
  QSlider,
  QSortFilterProxyModel,
  Qt,
  QTreeView,
  QVBoxLayout,
  useArrayModel,
  useInstance,
  type QModelIndex,
} from 'react-qwidgets';

export default { title: 'Models/QSortFilterProxyModel' } satisfies Meta;

const RIVERS = Object.entries({ Danube: 2850, Rhine: 1230, Elbe: 1094, Loire: 1006, Po: 652 });

function useRivers() {
  return useArrayModel(RIVERS, {
    key: ([name]) => name,
    columns: [
      { header: 'River', text: ([name]) => name },
      { header: 'Length, km', text: ([, length]) => length },
    ],
  });
}

/** Type to filter by any column, and click a header to sort. The source model stays as it is. */
export const SortAndFilter: StoryObj = {
  render: function SortAndFilter() {
    const rivers = useRivers();
    const proxy = useInstance(() => {
      const created = new QSortFilterProxyModel(rivers);
      created.setFilterKeyColumn(-1);
      created.setFilterCaseSensitivity(Qt.CaseInsensitive);
      return created;
    }, [rivers]);
    return (
      <QVBoxLayout style={{ width: 320, height: 240 }}>
        <QLineEdit
          accessibleName="Filter"
          placeholderText="Filter"
          onTextChanged={(text) => proxy.setFilterFixedString(text)}
        />
        <QTreeView aria-label="Rivers" model={proxy} rootIsDecorated={false} sortingEnabled />
      </QVBoxLayout>
    );
  },
};

class LongRivers extends QSortFilterProxyModel {
  private least = 0;

  setLeast(least: number) {
    this.least = least;
    this.invalidate();
  }
  override filterAcceptsRow(row: number, parent: QModelIndex) {
    return Number(this.sourceModel()!.index(row, 1, parent).data()) >= this.least;
  }
}

/** Override `filterAcceptsRow`, and call `invalidate` when what it depends on changes. */
export const ARuleOfYourOwn: StoryObj = {
  render: function ARuleOfYourOwn() {
    const rivers = useRivers();
    const proxy = useInstance(() => new LongRivers(rivers), [rivers]);
    return (
      <QVBoxLayout style={{ width: 320, height: 240 }}>
        <QSlider
          accessibleName="Least length"
          orientation={Qt.Horizontal}
          maximum={3000}
          singleStep={100}
          onValueChanged={(least) => proxy.setLeast(least)}
        />
        <QTreeView aria-label="Rivers" model={proxy} rootIsDecorated={false} />
      </QVBoxLayout>
    );
  },
};
