import { memo, useRef, useState, type ReactNode } from 'react';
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
import type { Session } from '../useSession';

interface Props extends Pick<Session, 'repository' | 'run'> {
  /** Whether there is a commit to amend. */
  hasCommit: boolean;
  hasChanges: boolean;
}

/** The commit message and its button. A failed commit keeps the message. */
export const CommitBox = memo(function CommitBox({
  repository,
  run,
  hasCommit,
  hasChanges,
}: Props): ReactNode {
  const [message, setMessage] = useState('');
  const [amend, setAmend] = useState(false);
  const [isCommitting, setCommitting] = useState(false);
  const borrowed = useRef<string>(undefined);
  const canCommit = (amend || hasChanges) && message.trim() !== '' && !isCommitting;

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
    if (!isOn) return setMessage((typed) => (typed === borrowed.current ? '' : typed));
    void run('Reading the last message', async () => {
      const last = (borrowed.current = (await repository.lastMessage())?.trimEnd() ?? '');
      setMessage((typed) => typed || last);
    });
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
            objectName="commitButton"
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
