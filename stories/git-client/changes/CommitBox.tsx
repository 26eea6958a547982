import { memo, useEffect, useRef, useState, type ReactNode } from 'react';
import {
  QCheckBox,
  QHBoxLayout,
  QMargins,
  QPlainTextEdit,
  QPushButton,
  QShortcut,
  QSpacerItem,
  QVBoxLayout,
  QWidget,
} from 'react-qwidgets';
import { useClient } from '../client';

interface Props {
  /** Whether there is a commit to amend. */
  hasCommit: boolean;
  hasChanges: boolean;
  hasConflicts: boolean;
  /** Git's message for a merge or the like. It replaces no text of the user's. */
  prepared: string;
}

/** The commit message and its button. A failed commit keeps the message. */
export const CommitBox = memo(function CommitBox({
  hasCommit,
  hasChanges,
  hasConflicts,
  prepared,
}: Props): ReactNode {
  const { repository, run } = useClient();
  const [message, setMessage] = useState('');
  const [amend, setAmend] = useState(false);
  const [isCommitting, setCommitting] = useState(false);
  const borrowed = useRef('');
  const canCommit =
    (amend || hasChanges) && !hasConflicts && message.trim() !== '' && !isCommitting;

  function offer(text: string): void {
    const before = borrowed.current;
    borrowed.current = text;
    setMessage((typed) => (typed === before || !typed ? text : typed));
  }
  useEffect(() => offer(prepared), [prepared]);

  async function commit(): Promise<void> {
    setCommitting(true);
    const hasWorked = await run('Committing', () => repository.commit(message, { amend }));
    setCommitting(false);
    if (!hasWorked) return;
    // What was typed while git ran is the start of the next message.
    setMessage((typed) => (typed === message ? '' : typed));
    setAmend(false);
  }

  function toggleAmend(isOn: boolean): void {
    setAmend(isOn);
    if (isOn)
      void run('Reading the last message', async () =>
        offer((await repository.lastMessage()) ?? ''),
      );
    else offer(prepared);
  }

  return (
    <QWidget>
      <QVBoxLayout contentsMargins={new QMargins(8, 6, 8, 8)}>
        <QPlainTextEdit
          accessibleName="Commit message"
          placeholderText="Commit message"
          tabChangesFocus
          plainText={message}
          onTextChanged={setMessage}
        />
        <QHBoxLayout>
          <QCheckBox
            text="&Amend"
            enabled={hasCommit}
            checked={amend}
            onToggled={toggleAmend}
            statusTip="Replace the last commit"
          />
          <QSpacerItem />
          <QPushButton
            properties={{ variant: 'primary' }}
            text="Commit"
            enabled={canCommit}
            onClicked={commit}
            statusTip="Record the staged changes (Ctrl+Enter)"
          />
        </QHBoxLayout>
      </QVBoxLayout>
      <QShortcut keys="Ctrl+Return" enabled={canCommit} onActivated={commit} />
    </QWidget>
  );
});
