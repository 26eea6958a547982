import { memo, useMemo, useRef, useState, type ReactNode } from 'react';
import {
  QAction,
  QFont,
  QMenu,
  Qt,
  QTreeView,
  QVBoxLayout,
  QMargins,
  QWidget,
  useArrayModel,
  type QMenuHandle,
  type QTreeViewHandle,
} from 'react-qwidgets';
import { ICONS } from '../icons';
import type { Ref } from '../repository';

interface Props {
  refs: readonly Ref[];
  onSwitch(ref: Ref): void;
  onBranchFrom(ref: Ref): void;
}

interface Row {
  name: string;
  ref?: Ref;
  children?: Row[];
}

const HEADINGS = { branch: 'Branches', remote: 'Remotes', tag: 'Tags' };
const BOLD = new QFont();
BOLD.setBold(true);

function rowsOf(refs: readonly Ref[]): Row[] {
  return Object.entries(HEADINGS)
    .map(([kind, name]) => ({
      name,
      children: refs.filter((ref) => ref.kind === kind).map((ref) => ({ name: ref.name, ref })),
    }))
    .filter(({ children }) => children.length);
}

/** Branches and tags. A double click or Enter switches to one. */
export const RefsPanel = memo(function RefsPanel({
  refs,
  onSwitch,
  onBranchFrom,
}: Props): ReactNode {
  const model = useArrayModel(
    useMemo(() => rowsOf(refs), [refs]),
    {
      key: ({ name, ref }) => ref?.fullName ?? name,
      text: ({ name }) => name,
      children: ({ children }) => children,
      icon: ({ ref }) => ref && (ref.kind === 'tag' ? ICONS.tag : ICONS.branch),
      data({ ref }, role) {
        if (role === Qt.FontRole) return !ref || ref.current ? BOLD : undefined;
        return role === Qt.AccessibleDescriptionRole && ref?.current ? 'Current branch' : undefined;
      },
    },
  );
  const view = useRef<QTreeViewHandle>(null);
  const menu = useRef<QMenuHandle>(null);
  const [current, setCurrent] = useState<string>();
  const chosen = refs.find(({ fullName }) => fullName === current);
  return (
    <QWidget>
      <QVBoxLayout contentsMargins={new QMargins()}>
        <QTreeView
          ref={view}
          accessibleName="Branches and tags"
          model={model}
          headerHidden
          indentation={16}
          defaultExpandedLevels={1}
          onCurrentChanged={(index) => setCurrent(model.itemFromIndex(index)?.ref?.fullName)}
          onActivated={() => chosen && !chosen.current && onSwitch(chosen)}
          onCustomContextMenuRequested={(point) =>
            menu.current?.popup(view.current!.viewport().mapToGlobal(point))
          }
        />
      </QVBoxLayout>
      <QMenu ref={menu} accessibleName="Selected branch">
        <QAction
          text="&Switch to It"
          enabled={!!chosen && !chosen.current}
          onTriggered={() => onSwitch(chosen!)}
        />
        <QAction
          text="&New Branch from It…"
          enabled={!!chosen}
          onTriggered={() => onBranchFrom(chosen!)}
        />
      </QMenu>
    </QWidget>
  );
});
