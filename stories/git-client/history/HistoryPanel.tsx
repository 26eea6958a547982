import { memo, useEffect, useRef, useState, type ReactNode } from 'react';
import {
  QAbstractItemView,
  QFrame,
  QHeaderView,
  QLabel,
  QLineEdit,
  QPushButton,
  Qt,
  QTimer,
  QTreeView,
  useInstance,
  useSignalValue,
  type QModelIndex,
  type QTreeViewHandle,
} from 'react-qwidgets';
import { CommitGraphDelegate, displayPath } from 'react-qwidgets/git';
import { useClient, type FileVersion, type HistoryRequest } from '../client';
import { counted } from '../format';
import type { Commit, Repository } from '../repository';
import { Panel } from '../window/Panel';
import { CommitActions } from './CommitActions';
import { HistoryModel } from './HistoryModel';

const DELEGATES = { 0: new CommitGraphDelegate() };
const TYPING_PAUSE_MS = 250;
/** The least width of the view at which each column shows. */
const SHOWN_FROM = [0, 520, 630, 0];

function modelOf(repository: Repository, search: string, file?: FileVersion): HistoryModel {
  if (!file)
    return new HistoryModel((cursor, limit) => repository.log({ search, cursor, limit }), !search);
  return new HistoryModel(async () => {
    const commits = await repository.fileHistory(file.path, file.commit);
    return { commits, total: commits.length, next: null };
  }, false);
}

/** The commit graph with its search, or the commits of one file. `revision` grows when the refs have moved. */
export const HistoryPanel = memo(function HistoryPanel({
  request,
  revision,
}: {
  request: HistoryRequest;
  revision: number;
}): ReactNode {
  const { repository, show, showHistory } = useClient();
  const { file } = request;
  const view = useRef<QTreeViewHandle>(null);
  // A new request ends the search, which could hide what it asks for.
  const [typed, setTyped] = useState({ request, text: '' });
  const [settled, setSettled] = useState(typed);
  useEffect(() => QTimer.singleShot(TYPING_PAUSE_MS, () => setSettled(typed)), [typed]);
  const search = settled.request === request ? settled.text.trim() : '';
  const model = useInstance(() => modelOf(repository, search, file), [repository, search, file]);
  useEffect(() => void model.reload(), [model, revision]);
  const summary = useSignalValue(model.progressed, () =>
    model.reads ? 'Reading…' : (model.error?.message ?? counted(model.total, 'commit')),
  );
  const [commit, setCommit] = useState<Commit>();
  const [width, setWidth] = useState(Infinity);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) =>
      setWidth(Math.max(...SHOWN_FROM.filter((least) => least <= entry!.contentRect.width))),
    );
    observer.observe(view.current!.element()!);
    return () => observer.disconnect();
  }, []);

  function choose(index: QModelIndex): void {
    const chosen = model.commitFromIndex(index);
    setCommit(chosen);
    if (chosen)
      show({
        area: 'commit',
        commit: chosen.id,
        path: chosen.file?.path,
        oldPath: chosen.file?.oldPath,
      });
  }
  const answered = useRef(request);
  useEffect(() => {
    if (answered.current === request) return;
    answered.current = request;
    void model.find(request.reveal).then((found) => {
      const index = request.file ? model.index(0, 0) : found;
      if (answered.current !== request || view.current?.model() !== model || !index.isValid())
        return;
      view.current.setCurrentIndex(index);
      view.current.scrollTo(index, QAbstractItemView.PositionAtCenter);
      choose(index);
    });
  });

  return (
    <Panel
      actions={commit && <CommitActions id={commit.id} />}
      bar={
        <>
          {file && <QPushButton text="All Commits" onClicked={() => showHistory({})} />}
          <QLineEdit
            accessibleName={file ? 'File' : 'Search history'}
            placeholderText="Search messages, authors and ids"
            clearButtonEnabled={!file}
            readOnly={!!file}
            text={file ? displayPath(file.path) : typed.request === request ? typed.text : ''}
            onTextChanged={(text) => setTyped({ request, text })}
          />
          <QLabel textFormat={Qt.PlainText} text={summary} />
        </>
      }
    >
      <QTreeView
        ref={view}
        accessibleName="History"
        model={model}
        itemDelegateForColumn={DELEGATES}
        properties={CommitGraphDelegate.properties}
        frameShape={QFrame.NoFrame}
        header={{
          stretchLastSection: false,
          sectionResizeMode: { 0: QHeaderView.Stretch },
          defaultSizes: { 1: 120, 2: 110, 3: 78 },
          hiddenSections: SHOWN_FROM.flatMap((least, column) => (width < least ? column : [])),
        }}
        rootIsDecorated={false}
        uniformRowHeights
        layoutDirection={Qt.LeftToRight}
        onCurrentChanged={(index) => view.current?.hasFocus() && choose(index)}
        onPressed={choose}
      />
    </Panel>
  );
});
