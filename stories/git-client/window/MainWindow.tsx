import { useCallback, useMemo, useState, type ReactNode } from 'react';
import {
  QDockWidget,
  QMainWindow,
  QMargins,
  QSize,
  QSplitter,
  Qt,
  QVBoxLayout,
  QWidget,
  type QDockWidgetHandle,
} from 'react-qwidgets';
import { ChangesPanel } from '../changes/ChangesPanel';
import { CommitBox } from '../changes/CommitBox';
import { useChanges } from '../changes/useChanges';
import { DiffView, follow } from '../diff/DiffView';
import { HistoryPanel } from '../history/HistoryPanel';
import { BranchDialog, type BranchRequest } from '../refs/BranchDialog';
import { RefsPanel } from '../refs/RefsPanel';
import type { DiffTarget, FileChange, Ref, Repository } from '../repository';
import { useSession } from '../useSession';
import { useStored } from '../useStored';
import { useUnchanged } from '../useUnchanged';
import { MenuBar, ToolBar } from './Bars';
import { currentName } from './BranchBox';
import { DiscardQuestion } from './DiscardQuestion';
import { FailureBar } from './FailureBar';
import { StatusBar } from './StatusBar';
import { useCommands } from './useCommands';

interface Props {
  repository: Repository;
  isDark: boolean;
  setDark(isDark: boolean): void;
}

const ICON_SIZE = new QSize(16, 16);
const CORNERS = { [Qt.BottomLeftCorner]: Qt.LeftDockWidgetArea };

/** The diff in the middle, with changes, branches and history in docks whose layout is remembered. */
export function MainWindow({ repository, isDark, setDark }: Props): ReactNode {
  const session = useSession(repository);
  const { status, run } = session;
  const changes = useChanges(session);
  const [layout, storeLayout] = useStored('layout');
  const [diffTarget, showDiff] = useState<DiffTarget>();
  const shownTarget = useUnchanged(follow(diffTarget, status));
  const [filesToDiscard, askToDiscard] = useState<FileChange[]>();
  const [branchRequest, askForBranch] = useState<BranchRequest>();
  const commands = useCommands({ session, changes, isDark, setDark, askToDiscard, askForBranch });
  const [changesDock, setChangesDock] = useState<QDockWidgetHandle | null>(null);
  const [refsDock, setRefsDock] = useState<QDockWidgetHandle | null>(null);
  const [historyDock, setHistoryDock] = useState<QDockWidgetHandle | null>(null);
  const docks = useMemo(
    () => [changesDock, refsDock, historyDock],
    [changesDock, refsDock, historyDock],
  );

  const switchTo = useCallback(
    (ref: Ref) => void run(`Switching to ${ref.name}`, () => repository.switchTo(ref.fullName)),
    [run, repository],
  );
  const branchFrom = useCallback((start: Ref) => askForBranch({ action: 'newBranch', start }), []);
  function answerDiscard(shouldDiscard: boolean): void {
    if (shouldDiscard)
      void run('Discarding', () => repository.discard(filesToDiscard!.map(({ path }) => path)));
    askToDiscard(undefined);
  }

  return (
    <QMainWindow
      windowTitle="Git client"
      // Below this size, as on a phone or when zoomed in, the page scrolls and no panel is cut off.
      style={{ display: 'grid', width: 'max(100%, 860px)', height: 'max(100%, 480px)' }}
      iconSize={ICON_SIZE}
      toolButtonStyle={Qt.ToolButtonTextBesideIcon}
      corners={CORNERS}
      defaultState={layout}
      onStateChanged={storeLayout}
    >
      <MenuBar commands={commands} docks={docks} />
      <ToolBar
        commands={commands}
        current={currentName(status)}
        refs={session.refs}
        onSwitch={switchTo}
      />
      <QDockWidget
        ref={setChangesDock}
        objectName="changesDock"
        windowTitle="Working Tree"
        area={Qt.LeftDockWidgetArea}
        defaultExtent={310}
      >
        <QSplitter
          orientation={Qt.Vertical}
          childrenCollapsible={false}
          stretchFactors={[1, 0]}
          defaultSizes={[1000, 140]}
        >
          <ChangesPanel
            model={changes.model}
            selectionModel={changes.selectionModel}
            filter={changes.filter}
            setFilter={changes.setFilter}
            commands={commands}
            onShowDiff={showDiff}
          />
          <CommitBox
            repository={repository}
            run={run}
            hasCommit={!!status?.head}
            // Concluding a merge can be a commit that changes nothing.
            hasChanges={!!status?.staged.length || !!status?.operation}
          />
        </QSplitter>
      </QDockWidget>
      <QWidget objectName="center">
        <QVBoxLayout contentsMargins={new QMargins()} spacing={0}>
          {session.failure && (
            <FailureBar message={session.failure} onDismiss={session.dismissFailure} />
          )}
          <DiffView
            repository={repository}
            run={run}
            revision={session.revisions.files}
            target={shownTarget}
          />
        </QVBoxLayout>
        {filesToDiscard && <DiscardQuestion files={filesToDiscard} onAnswer={answerDiscard} />}
        {branchRequest && (
          <BranchDialog
            session={session}
            request={branchRequest}
            onClose={() => askForBranch(undefined)}
          />
        )}
      </QWidget>
      <QDockWidget
        ref={setRefsDock}
        objectName="refsDock"
        windowTitle="References"
        area={Qt.RightDockWidgetArea}
        defaultExtent={200}
      >
        <RefsPanel refs={session.refs} onSwitch={switchTo} onBranchFrom={branchFrom} />
      </QDockWidget>
      <QDockWidget
        ref={setHistoryDock}
        objectName="historyDock"
        windowTitle="History"
        area={Qt.BottomDockWidgetArea}
        defaultExtent={280}
      >
        <HistoryPanel
          repository={repository}
          revision={session.revisions.refs}
          onShowDiff={showDiff}
        />
      </QDockWidget>
      <StatusBar session={session} />
    </QMainWindow>
  );
}
