import { useState } from 'react';
import { useAction, type QActionHandle } from 'react-qwidgets';
import type { Changes } from '../changes/useChanges';
import { ICONS } from '../icons';
import type { BranchRequest } from '../refs/BranchDialog';
import type { FileChange } from '../repository';
import type { Session } from '../useSession';

export type Commands = Record<
  'stage' | 'unstage' | 'discard' | 'refresh' | 'newBranch' | 'switchBranch' | 'darkTheme',
  QActionHandle
>;

interface Targets {
  session: Session;
  changes: Changes;
  isDark: boolean;
  setDark(isDark: boolean): void;
  askToDiscard(files: FileChange[]): void;
  askForBranch(request: BranchRequest): void;
}

const pathsOf = (files: FileChange[]): string[] => files.map(({ path }) => path);

/** The actions that the menus, the tool bar and the context menu share. */
export function useCommands({
  session,
  changes,
  isDark,
  setDark,
  askToDiscard,
  askForBranch,
}: Targets): Commands {
  const { staged, unstaged } = changes.selected;
  const hasCommit = !!session.status?.head;
  // An action keeps its handle, so the first set serves for good.
  const [commands] = useState({
    stage: useAction({
      text: '&Stage',
      icon: ICONS.stage,
      shortcut: 'Ctrl+S',
      statusTip: 'Stage the selected files',
      enabled: unstaged.length > 0,
      onTriggered: () => changes.move('staged', pathsOf(unstaged)),
    }),
    unstage: useAction({
      text: '&Unstage',
      icon: ICONS.unstage,
      shortcut: 'Ctrl+U',
      statusTip: 'Unstage the selected files',
      enabled: staged.length > 0,
      onTriggered: () => changes.move('unstaged', pathsOf(staged)),
    }),
    discard: useAction({
      text: '&Discard…',
      icon: ICONS.discard,
      shortcut: 'Ctrl+D',
      statusTip: 'Drop the unstaged changes to the selected files',
      enabled: unstaged.length > 0,
      onTriggered: () => askToDiscard(unstaged),
    }),
    refresh: useAction({
      text: '&Refresh',
      icon: ICONS.refresh,
      shortcut: 'F5',
      statusTip: 'Read the repository again',
      onTriggered: session.refresh,
    }),
    newBranch: useAction({
      text: '&New Branch…',
      icon: ICONS.branch,
      shortcut: 'Ctrl+B',
      statusTip: 'Create a branch or a tag',
      enabled: hasCommit,
      onTriggered: () => askForBranch({ action: 'newBranch' }),
    }),
    switchBranch: useAction({
      text: '&Switch…',
      shortcut: 'Ctrl+K',
      statusTip: 'Check out a branch or a tag',
      enabled: hasCommit,
      onTriggered: () => askForBranch({ action: 'onlySwitch' }),
    }),
    darkTheme: useAction({
      text: 'Dark &Theme',
      icon: ICONS.theme,
      checkable: true,
      checked: isDark,
      onToggled: setDark,
    }),
  });
  return commands;
}
