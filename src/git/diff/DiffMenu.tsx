import type { ReactNode } from 'react';
import { QAction, QMenu, useTr, type QPoint } from '../../entries/index';
import type { DocumentEditHandle } from '../../entries/text';
import type { LineActions } from './DiffBar';
import { actionLabels } from './labels';

/** The pane that asked for the menu, and where it is open. */
export interface MenuRequest {
  readonly edit: DocumentEditHandle;
  readonly at: QPoint | null;
}

interface DiffMenuProps extends MenuRequest {
  actions: LineActions;
  /** Only while something can be unfolded. */
  onUnfoldAll: (() => void) | undefined;
  onClosed(): void;
}

/** The context menu of a diff's text. */
export function DiffMenu({ edit, at, actions, onUnfoldAll, onClosed }: DiffMenuProps): ReactNode {
  const tr = useTr('DiffView');
  return (
    <QMenu popupPos={at} onAboutToHide={onClosed}>
      {actions.names.map((name) => (
        <QAction
          key={name}
          text={actionLabels(tr)[name].lines}
          enabled={actions.areEnabled}
          onTriggered={() => actions.run(name)}
        />
      ))}
      <QAction separator />
      <QAction
        text={tr('&Copy')}
        enabled={edit.textCursor().hasSelection()}
        onTriggered={() => edit.copy()}
      />
      <QAction text={tr('Select &all')} onTriggered={() => edit.selectAll()} />
      <QAction text={tr('&Find…')} onTriggered={() => edit.showFindBar()} />
      <QAction separator />
      <QAction
        text={tr('Show all &unchanged lines')}
        visible={!!onUnfoldAll}
        onTriggered={onUnfoldAll}
      />
    </QMenu>
  );
}
