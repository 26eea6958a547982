import type { ReactNode } from 'react';
import { QLabel, QProgressBar, QStatusBar, Qt } from 'react-qwidgets';
import type { Session } from '../useSession';

/** What is running, how much has changed, and which repository this is. */
export function StatusBar({
  session: { repository, name, status, activity },
}: {
  session: Session;
}): ReactNode {
  const counts = status && `${status.staged.length} staged, ${status.unstaged.length} unstaged`;
  const operation = status?.operation ? `, ${status.operation} in progress` : '';
  const origin =
    repository.kind === 'sample' ? 'Sample repository in memory: nothing is saved' : name;
  return (
    <QStatusBar
      sizeGripEnabled={false}
      permanentWidgets={
        <>
          <QProgressBar
            visible={!!activity}
            accessibleName={activity ?? 'Idle'}
            maximum={0}
            textVisible={false}
          />
          <QLabel textFormat={Qt.PlainText} text={origin} />
        </>
      }
    >
      <QLabel
        textFormat={Qt.PlainText}
        text={activity ? `${activity}…` : (counts ?? '') + operation}
      />
    </QStatusBar>
  );
}
