import { memo, useEffect, useMemo, useState, type ReactNode } from 'react';
import {
  QHBoxLayout,
  QHeaderView,
  QLabel,
  QLineEdit,
  QMargins,
  QProgressBar,
  QSplitter,
  Qt,
  QTimer,
  QTreeView,
  QVBoxLayout,
  QWidget,
  useSignalValue,
} from 'react-qwidgets';
import type { Commit, DiffTarget, Repository } from '../repository';

import { CommitDetails } from './CommitDetails';
import { GraphDelegate } from './GraphDelegate';
import { HistoryModel } from './HistoryModel';

interface Props {
  repository: Repository;
  /** Grows when the refs have moved. */
  revision: number;
  onShowDiff(target: DiffTarget): void;
}

const DELEGATES = { 0: new GraphDelegate() };
const TYPING_PAUSE_MS = 250;

function summaryOf({ error, total }: HistoryModel): string {
  return error?.message ?? `${total.toLocaleString()} ${total === 1 ? 'commit' : 'commits'}`;
}

/** The commit graph with its search, beside the current commit's message and files. */
export const HistoryPanel = memo(function HistoryPanel({
  repository,
  revision,
  onShowDiff,
}: Props): ReactNode {
  const [typed, setTyped] = useState('');
  const [search, setSearch] = useState('');
  useEffect(() => QTimer.singleShot(TYPING_PAUSE_MS, () => setSearch(typed.trim())), [typed]);
  const model = useMemo(() => new HistoryModel(repository, search), [repository, search]);
  useEffect(() => void model.reload(), [model, revision]);
  const summary = useSignalValue(model.progressed, () => summaryOf(model));
  const isReading = useSignalValue(model.progressed, () => model.isReading);
  const [commit, setCommit] = useState<Commit>();

  return (
    <QSplitter defaultSizes={[680, 280]} stretchFactors={[1, 0]}>
      <QWidget minimumWidth={520}>
        <QVBoxLayout contentsMargins={new QMargins()} spacing={0}>
          <QHBoxLayout contentsMargins={new QMargins(8, 0, 8, 6)} spacing={10}>
            <QLineEdit
              accessibleName="Search history"
              placeholderText="Search messages, authors and ids"
              clearButtonEnabled
              text={typed}
              onTextChanged={setTyped}
            />
            <QProgressBar
              visible={isReading}
              accessibleName="Reading the history"
              maximum={0}
              textVisible={false}
            />
            <QLabel textFormat={Qt.PlainText} text={summary} />
          </QHBoxLayout>
          <QTreeView
            objectName="history"
            accessibleName="History"
            model={model}
            itemDelegateForColumn={DELEGATES}
            header={{
              stretchLastSection: false,
              sectionResizeMode: { 0: QHeaderView.Stretch },
              defaultSizes: { 1: 110, 2: 150, 3: 70 },
            }}
            rootIsDecorated={false}
            uniformRowHeights
            layoutDirection={Qt.LeftToRight}
            onCurrentChanged={(index) =>
              setCommit(index.isValid() ? model.commitAt(index) : undefined)
            }
          />
        </QVBoxLayout>
      </QWidget>
      <CommitDetails repository={repository} commit={commit} onShowDiff={onShowDiff} />
    </QSplitter>
  );
});
