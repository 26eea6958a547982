import { useEffect, useMemo, useState, type ReactNode } from 'react';
import {
  QDialogButtonBox,
  QDockWidget,
  QMainWindow,
  QMargins,
  QMessageBox,
  QSize,
  QSplitter,
  Qt,
  QVBoxLayout,
  QWidget,
} from 'react-qwidgets';
import type { Change } from '../changes/ChangesModel';
import { ChangesPanel } from '../changes/ChangesPanel';
import { CommitBox } from '../changes/CommitBox';
import { useChanges } from '../changes/useChanges';
import {
  ClientContext,
  type BranchRequest,
  type Client,
  type CommitTarget,
  type FileVersion,
  type HistoryRequest,
  type Subject,
} from '../client';
import { BlamePane } from '../diff/BlamePane';
import { DiffPane } from '../diff/DiffPane';
import { CommitDetails } from '../history/CommitDetails';
import { HistoryPanel } from '../history/HistoryPanel';
import { BranchDialog } from '../refs/BranchDialog';
import { RefsPanel } from '../refs/RefsPanel';
import type { Repository } from '../repository';
import { useSession } from '../useSession';
import { useUnchanged } from '../useUnchanged';
import { Banner } from './Banner';
import { MenuBar, ToolBar } from './Bars';
import { currentName } from './BranchBox';
import { ProgressBanners } from './ProgressBanners';
import { StatusBar } from './StatusBar';
import { useCommands } from './useCommands';
import { useDocks } from './useDocks';

interface Props {
  repository: Repository;
  isDark: boolean;
  setDark(isDark: boolean): void;
}

const ICON_SIZE = new QSize(16, 16);
const CORNERS = { [Qt.BottomLeftCorner]: Qt.LeftDockWidgetArea };

async function confirm(verb: string, text: string): Promise<boolean> {
  const answer = await QMessageBox.exec(null, {
    windowTitle: verb,
    icon: QMessageBox.Warning,
    text,
    standardButtons: QMessageBox.Cancel,
    defaultButton: QMessageBox.Cancel,
    customButtons: [{ text: verb, buttonRole: QDialogButtonBox.DestructiveRole }],
  });
  return answer === 0;
}

/** The file whose past the user would ask for. One that was just renamed or deleted has it in HEAD. */
function versionOf(
  shown: Exclude<Subject, { area: 'changes' }> | Change | undefined,
  head?: string,
): FileVersion | undefined {
  if (!shown?.path) return undefined;
  if (!('kind' in shown)) return { path: shown.path, commit: shown.commit };
  const { path, oldPath, kind } = shown;
  return oldPath || kind === 'deleted' ? { path: oldPath ?? path, commit: head } : { path };
}

/** The diff in the middle, with changes, references and history in docks. */
export function MainWindow({ repository, isDark, setDark }: Props): ReactNode {
  const session = useSession(repository);
  const { status, run, revisions, failure } = session;
  const [subject, setSubject] = useState<Subject>({ area: 'changes' });
  const [commit, setCommit] = useState<CommitTarget>();
  const [historyRequest, showHistory] = useState<HistoryRequest>({});
  const [branchRequest, askForBranch] = useState<BranchRequest>();
  const client = useMemo((): Client => {
    function show(next: Subject): void {
      setSubject(next);
      if (next.area === 'commit') setCommit(next);
    }
    return { repository, run, confirm, show, showHistory, askForBranch };
  }, [repository, run]);
  const changes = useChanges(client, status);
  const shown = useUnchanged(subject.area === 'changes' ? changes.current : subject);
  const file = versionOf(shown, status?.head ?? undefined);
  const commands = useCommands({ client, session, changes, file, isDark, setDark });
  const { windowProps, changesRef, refsRef, historyRef, history, all, isNarrow } = useDocks();
  useEffect(() => {
    if (!historyRequest.reveal && !historyRequest.file) return;
    history?.show();
    history?.raise();
  }, [history, historyRequest]);

  return (
    <ClientContext value={client}>
      <QMainWindow
        {...windowProps}
        windowTitle="Git client"
        // Below this size, as on a phone or when zoomed in, the page scrolls and no panel is cut off.
        style={{ display: 'grid', width: 'max(100%, 720px)', height: 'max(100%, 480px)' }}
        iconSize={ICON_SIZE}
        toolButtonStyle={isNarrow ? Qt.ToolButtonIconOnly : Qt.ToolButtonTextBesideIcon}
        corners={CORNERS}
      >
        <MenuBar commands={commands} docks={all} />
        <ToolBar commands={commands} current={currentName(status)} refs={session.refs} />
        <QDockWidget
          ref={changesRef}
          objectName="changesDock"
          windowTitle="Working Tree"
          defaultExtent={310}
        >
          <QSplitter
            orientation={Qt.Vertical}
            childrenCollapsible={false}
            stretchFactors={[1, 0]}
            defaultSizes={[1000, 140]}
          >
            <ChangesPanel
              operations={changes.operations}
              filter={changes.filter}
              setFilter={changes.setFilter}
              commands={commands}
            />
            <CommitBox
              hasCommit={!!status?.head}
              // Concluding a merge can be a commit that changes nothing.
              hasChanges={!!status?.staged.length || status?.operation === 'merge'}
              hasConflicts={!!status?.unstaged.some(({ kind }) => kind === 'conflicted')}
              prepared={status?.message ?? ''}
            />
          </QSplitter>
        </QDockWidget>
        <QWidget>
          <QVBoxLayout contentsMargins={new QMargins()} spacing={0}>
            {failure && (
              <Banner kind="failure" text={failure} buttons={{ Dismiss: session.dismissFailure }} />
            )}
            {status && (
              <ProgressBanners
                status={status}
                {...changes}
                current={subject.area === 'changes' ? changes.current : undefined}
              />
            )}
            {shown?.area === 'blame' ? (
              <BlamePane
                key={`${shown.commit} ${shown.path}`}
                {...shown}
                revision={revisions.files}
              />
            ) : (
              <DiffPane target={shown} revision={revisions.files} />
            )}
          </QVBoxLayout>
          {branchRequest && (
            <BranchDialog
              session={session}
              request={branchRequest}
              onClose={() => askForBranch(undefined)}
            />
          )}
        </QWidget>
        <QDockWidget
          ref={refsRef}
          objectName="refsDock"
          windowTitle="References"
          area={Qt.RightDockWidgetArea}
          defaultExtent={200}
        >
          <RefsPanel refs={session.refs} stashes={session.stashes} />
        </QDockWidget>
        <QDockWidget
          ref={historyRef}
          objectName="historyDock"
          windowTitle="History"
          area={Qt.BottomDockWidgetArea}
        >
          <QSplitter defaultSizes={[700, 300]} childrenCollapsible={false}>
            <HistoryPanel request={historyRequest} revision={revisions.refs} />
            <CommitDetails
              commit={commit?.commit}
              untracked={commit?.untracked}
              commands={commands}
            />
          </QSplitter>
        </QDockWidget>
        <StatusBar session={session} />
      </QMainWindow>
    </ClientContext>
  );
}
