import type { ReactNode } from 'react';
import { QMessageBox, Qt } from 'react-qwidgets';
import { displayPath, type FileChange } from '../repository';

const MOST_LISTED = 8;

/** Asks before changes are lost for good. */
export function DiscardQuestion({
  files,
  onAnswer,
}: {
  files: FileChange[];
  onAnswer(shouldDiscard: boolean): void;
}): ReactNode {
  const lines = files
    .slice(0, MOST_LISTED)
    .map(
      ({ path, kind }) => displayPath(path) + (kind === 'untracked' ? ' (will be deleted)' : ''),
    );
  if (files.length > MOST_LISTED) lines.push(`and ${files.length - MOST_LISTED} more`);
  return (
    <QMessageBox
      open
      windowTitle="Discard Changes"
      icon={QMessageBox.Warning}
      textFormat={Qt.PlainText}
      text={`Discard the unstaged changes to ${files.length === 1 ? 'this file' : `${files.length} files`}? This cannot be undone.\n\n${lines.join('\n')}`}
      standardButtons={QMessageBox.Discard | QMessageBox.Cancel}
      defaultButton={QMessageBox.Cancel}
      onFinished={(button) => onAnswer(button === QMessageBox.Discard)}
    />
  );
}
