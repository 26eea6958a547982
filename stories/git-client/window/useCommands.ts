import { useState } from 'react';
import { QInputDialog, useAction } from 'react-qwidgets';
import type { Changes } from '../changes/useChanges';
import type { Client, FileVersion } from '../client';
import { ICONS } from '../icons';
import type { Session } from '../useSession';

export type Commands = ReturnType<typeof useCommands>;

interface Targets {
  client: Client;
  session: Session;
  changes: Changes;
  /** The file that the middle of the window shows. */
  file: FileVersion | undefined;
  isDark: boolean;
  setDark(isDark: boolean): void;
}

/** The actions that the menus, the tool bar and the context menus share. */
export function useCommands({ client, session, changes, file, isDark, setDark }: Targets) {
  const { selected, operations } = changes;
  const staged = selected.filter(({ area }) => area === 'staged');
  const unstaged = selected.filter(({ area }) => area === 'unstaged');
  const conflicts = unstaged.filter(({ kind }) => kind === 'conflicted');
  const { status } = session;
  const hasCommit = !!status?.head;
  async function stash(): Promise<void> {
    const message = await QInputDialog.getText(
      null,
      'Stash',
      'Put all changes aside, with this &note:',
    );
    if (message !== undefined) await client.run('Stashing', () => client.repository.stash(message));
  }
  // An action keeps its handle, so the first set serves for good.
  const [commands] = useState({
    stage: useAction({
      text: '&Stage',
      icon: ICONS.stage,
      shortcut: 'Ctrl+S',
      statusTip: 'Stage the selected files',
      enabled: unstaged.length > 0,
      onTriggered: () => operations.move(unstaged),
    }),
    unstage: useAction({
      text: '&Unstage',
      icon: ICONS.unstage,
      shortcut: 'Ctrl+U',
      statusTip: 'Unstage the selected files',
      enabled: staged.length > 0,
      onTriggered: () => operations.move(staged),
    }),
    discard: useAction({
      text: '&Discard…',
      icon: ICONS.discard,
      shortcut: 'Ctrl+D',
      statusTip: 'Drop the unstaged changes to the selected files',
      enabled: unstaged.length > 0,
      onTriggered: () => operations.discard(unstaged),
    }),
    useOurs: useAction({
      text: 'Use &Ours…',
      visible: conflicts.length > 0,
      onTriggered: () => operations.takeSide(conflicts, 'ours'),
    }),
    useTheirs: useAction({
      text: 'Use &Theirs…',
      visible: conflicts.length > 0,
      onTriggered: () => operations.takeSide(conflicts, 'theirs'),
    }),
    fileHistory: useAction({
      text: 'File &History',
      enabled: hasCommit && !!file,
      onTriggered: () => client.showHistory({ file }),
    }),
    blame: useAction({
      text: '&Blame',
      enabled: hasCommit && !!file,
      onTriggered: () => client.show({ area: 'blame', ...file! }),
    }),
    stash: useAction({
      text: 'St&ash…',
      icon: ICONS.stash,
      statusTip: 'Put all changes aside, untracked files included',
      enabled: hasCommit && status.staged.length + status.unstaged.length > 0,
      onTriggered: stash,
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
      onTriggered: () => client.askForBranch({ action: 'newBranch' }),
    }),
    switchBranch: useAction({
      text: '&Switch…',
      shortcut: 'Ctrl+K',
      statusTip: 'Check out a branch or a tag',
      enabled: hasCommit,
      onTriggered: () => client.askForBranch({ action: 'onlySwitch' }),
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
