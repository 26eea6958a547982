import { memo, type ReactNode } from 'react';
import { QAction, QMenu, QMenuBar, QToolBar, type QDockWidgetHandle } from 'react-qwidgets';
import type { Ref } from '../repository';
import { BranchBox } from './BranchBox';
import type { Commands } from './useCommands';

/** What can be done to the selected files. */
export function FileActions({ commands }: { commands: Commands }): ReactNode {
  return (
    <>
      <QAction action={commands.stage} />
      <QAction action={commands.unstage} />
      <QAction action={commands.discard} />
      <QAction separator />
      <QAction action={commands.useOurs} />
      <QAction action={commands.useTheirs} />
      <QAction separator />
      <QAction action={commands.fileHistory} />
      <QAction action={commands.blame} />
    </>
  );
}

interface MenuBarProps {
  commands: Commands;
  docks: readonly (QDockWidgetHandle | null)[];
}

export const MenuBar = memo(function MenuBar({ commands, docks }: MenuBarProps): ReactNode {
  return (
    <QMenuBar>
      <QMenu title="&Repository">
        <QAction action={commands.newBranch} />
        <QAction action={commands.switchBranch} />
        <QAction action={commands.stash} />
        <QAction separator />
        <QAction action={commands.refresh} />
      </QMenu>
      <QMenu title="&Files">
        <FileActions commands={commands} />
      </QMenu>
      <QMenu title="&View">
        {docks.map((dock, at) => dock && <QAction key={at} action={dock.toggleViewAction()} />)}
        <QAction separator />
        <QAction action={commands.darkTheme} />
      </QMenu>
    </QMenuBar>
  );
});

interface ToolBarProps {
  commands: Commands;
  /** The name of the current branch. */
  current: string;
  refs: readonly Ref[];
}

export const ToolBar = memo(function ToolBar({ commands, ...branches }: ToolBarProps): ReactNode {
  return (
    <QToolBar objectName="tools" windowTitle="Tools" movable={false}>
      <BranchBox {...branches} />
      <QAction action={commands.newBranch} />
      <QAction separator />
      <QAction action={commands.stage} />
      <QAction action={commands.unstage} />
      <QAction action={commands.discard} />
      <QAction action={commands.stash} />
      <QAction separator />
      <QAction action={commands.refresh} />
      <QAction action={commands.darkTheme} />
    </QToolBar>
  );
});
