import { useState, type ReactNode } from 'react';
import {
  QAction,
  QDockWidget,
  QMainWindow,
  QMargins,
  QMenu,
  QMenuBar,
  QSize,
  Qt,
  QToolBar,
  QVBoxLayout,
  QWidget,
  type QDockWidgetHandle,
} from 'react-qwidgets';
import { ChangesPanel } from '../changes/ChangesPanel';
import { useChanges } from '../changes/useChanges';
import { DiffView } from '../diff/DiffView';
import { HistoryPanel } from '../history/HistoryPanel';
import { BranchDialog, type BranchRequest } from '../refs/BranchDialog';
import { RefsPanel } from '../refs/RefsPanel';
import type { DiffTarget, FileChange, Ref, Repository } from '../repository';
import { useSession } from '../useSession';
import { useStored } from '../useStored';
import { BranchBox } from './BranchBox';
import { DiscardQuestion } from './DiscardQuestion';
import { FailureBar } from './FailureBar';
import { StatusBar } from './StatusBar';
import { useCommands } from './useCommands';

interface Props {
  repository: Repository;
  isDark: boolean;
  setDark(isDark: boolean): void;
}

const CORNERS = { [Qt.BottomLeftCorner]: Qt.LeftDockWidgetArea };

/** The diff in the middle, with changes, branches and history in docks whose layout is remembered. */
export function MainWindow({ repository, isDark, setDark }: Props): ReactNode {
  const session = useSession(repository);
  const changes = useChanges(session);
  const [layout, storeLayout] = useStored('layout');
  const [diffTarget, showDiff] = useState<DiffTarget>();
  const [filesToDiscard, askToDiscard] = useState<FileChange[]>();
  const [branchRequest, askForBranch] = useState<BranchRequest>();
  const commands = useCommands({ session, changes, isDark, setDark, askToDiscard, askForBranch });
  const [changesDock, setChangesDock] = useState<QDockWidgetHandle | null>(null);
  const [refsDock, setRefsDock] = useState<QDockWidgetHandle | null>(null);
  const [historyDock, setHistoryDock] = useState<QDockWidgetHandle | null>(null);

  const switchTo = (ref: Ref): void =>
    void session.run(`Switching to ${ref.name}`, () => repository.switchTo(ref.fullName));
  function answerDiscard(shouldDiscard: boolean): void {
    if (shouldDiscard)
      void session.run('Discarding', () =>
        repository.discard(filesToDiscard!.map(({ path }) => path)),
      );
    askToDiscard(undefined);
  }
  const fileActions = (
    <>
      <QAction action={commands.stage} />
      <QAction action={commands.unstage} />
      <QAction action={commands.discard} />
    </>
  );

  return (
    <QMainWindow
      windowTitle="Git client"
      style={{ display: 'grid', width: '100%', height: '100%' }}
      iconSize={new QSize(16, 16)}
      toolButtonStyle={Qt.ToolButtonTextBesideIcon}
      corners={CORNERS}
      defaultState={layout}
      onStateChanged={storeLayout}
    >
      <QMenuBar>
        <QMenu title="&Repository">
          <QAction action={commands.newBranch} />
          <QAction action={commands.switchBranch} />
          <QAction separator />
          <QAction action={commands.refresh} />
        </QMenu>
        <QMenu title="&Files">{fileActions}</QMenu>
        <QMenu title="&View">
          {[changesDock, refsDock, historyDock].map(
            (dock, at) => dock && <QAction key={at} action={dock.toggleViewAction()} />,
          )}
          <QAction separator />
          <QAction action={commands.darkTheme} />
        </QMenu>
      </QMenuBar>
      <QToolBar objectName="tools" windowTitle="Tools" movable={false}>
        <BranchBox status={session.status} refs={session.refs} onSwitch={switchTo} />
        <QAction action={commands.newBranch} />
        <QAction separator />
        {fileActions}
        <QAction separator />
        <QAction action={commands.refresh} />
        <QAction action={commands.darkTheme} />
      </QToolBar>
      <QDockWidget
        ref={setChangesDock}
        objectName="changesDock"
        windowTitle="Working Tree"
        area={Qt.LeftDockWidgetArea}
        defaultExtent={310}
      >
        <ChangesPanel
          session={session}
          changes={changes}
          actions={fileActions}
          onShowDiff={showDiff}
        />
      </QDockWidget>
      <QWidget objectName="center">
        <QVBoxLayout contentsMargins={new QMargins()} spacing={0}>
          {session.failure && (
            <FailureBar message={session.failure} onDismiss={session.dismissFailure} />
          )}
          <DiffView session={session} target={diffTarget} />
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
        <RefsPanel
          refs={session.refs}
          onSwitch={switchTo}
          onBranchFrom={(start) => askForBranch({ action: 'newBranch', start })}
        />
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
