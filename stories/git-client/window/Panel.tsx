import type { ReactNode } from 'react';
import { QHBoxLayout, QMargins, QMenu, QVBoxLayout, QWidget } from 'react-qwidgets';

interface Props {
  /** The widgets of a row above the view. */
  bar?: ReactNode;
  /** The actions of the context menu, if there are any now. */
  actions: ReactNode;
  children: ReactNode;
}

/** A view from edge to edge, with its context menu. */
export function Panel({ bar, actions, children }: Props): ReactNode {
  return (
    <QWidget>
      <QVBoxLayout contentsMargins={new QMargins()} spacing={0}>
        {bar && (
          <QHBoxLayout contentsMargins={new QMargins(8, 6, 8, 6)} spacing={8}>
            {bar}
          </QHBoxLayout>
        )}
        {children}
      </QVBoxLayout>
      <QMenu isContextMenu={!!actions} accessibleName="Actions">
        {actions}
      </QMenu>
    </QWidget>
  );
}
