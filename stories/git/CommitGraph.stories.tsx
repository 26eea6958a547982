import type { Meta, StoryObj } from '@storybook/react-vite';
import { QHeaderView, QTreeView, useInstance, type QModelIndex } from 'react-qwidgets';
import { CommitGraphDelegate, CommitLogModel } from 'react-qwidgets/git';
import { sampleHistory, type SampleCommit } from './sampleHistory';

export default { title: 'Git kit/Commit graph', tags: ['!autodocs'] } satisfies Meta;

const DELEGATES = { 0: new CommitGraphDelegate() };

class PagedLog extends CommitLogModel<SampleCommit> {
  constructor(firstPage: number) {
    super(sampleHistory(0, firstPage), {
      columns: [
        { header: 'Description' },
        { header: 'Date', text: ({ time }) => new Date(time).toISOString().slice(0, 10) },
      ],
    });
  }
  override canFetchMore(parent: QModelIndex): boolean {
    return !parent.isValid() && this.rowCount() < 1_000_000;
  }
  override fetchMore(): void {
    this.appendCommits(sampleHistory(this.rowCount(), 500));
  }
}

function History({ firstPage, styleSheet }: { firstPage: number; styleSheet?: string }) {
  const model = useInstance(() => new PagedLog(firstPage), [firstPage]);
  return (
    <QTreeView
      accessibleName="History"
      model={model}
      itemDelegateForColumn={DELEGATES}
      properties={CommitGraphDelegate.properties}
      styleSheet={styleSheet}
      header={{ stretchLastSection: false, sectionResizeMode: { 0: QHeaderView.Stretch } }}
      rootIsDecorated={false}
      uniformRowHeights
      style={{ width: '100%', height: 360 }}
    />
  );
}

/** More commits come as the end is reached. In a narrow window the badges elide, and the subjects stay. */
export const Paged: StoryObj = { render: () => <History firstPage={100} /> };

export const MillionCommits: StoryObj = { render: () => <History firstPage={1_000_000} /> };

/** A sheet sets the colours of lanes and badges. */
export const Styled: StoryObj = {
  render: () => (
    <History
      firstPage={100}
      styleSheet={`
        QTreeView { background: #1e2228; color: #dde3ea; qproperty-laneColor1: gold; qproperty-tagColor: #b03060 }
        QTreeView::item { padding: 3px }
        QTreeView::item:selected { background: #35507a; color: white }`}
    />
  ),
};
