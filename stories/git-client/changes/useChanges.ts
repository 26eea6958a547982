import { useLayoutEffect, useMemo, useState } from 'react';
import { QItemSelectionModel, useSelectedRows, useSignal, type QModelIndex } from 'react-qwidgets';
import type { FileChange, GitPath } from '../repository';
import type { Session } from '../useSession';
import { ChangesModel } from './ChangesModel';
import { filesIn, type Area, type ChangeNode } from './changeTree';

/** The state of the staging tree, which the window's actions work on too. */
export interface Changes {
  model: ChangesModel;
  selectionModel: QItemSelectionModel;

  filter: string;
  setFilter(filter: string): void;
  /** The selected files, with those in selected folders. */
  selected: Record<Area, FileChange[]>;
  move(to: Area, paths: readonly GitPath[]): void;
}

export const nodeOf = (index: QModelIndex): ChangeNode => index.internalPointer() as ChangeNode;

export function useChanges({ repository, status, run }: Session): Changes {
  const [model] = useState(() => new ChangesModel());
  const [selectionModel] = useState(() => new QItemSelectionModel(model));

  const [filter, setFilter] = useState('');

  useLayoutEffect(() => model.setStatus(status, filter), [model, status, filter]);

  function move(to: Area, paths: readonly GitPath[]): void {
    if (to === 'staged') void run('Staging', () => repository.stage(paths));
    else void run('Unstaging', () => repository.unstage(paths));
  }
  useSignal(model.moveRequested, move);

  const rows = useSelectedRows(selectionModel);
  const selected = useMemo(() => {
    const filesOf = (area: Area): FileChange[] =>
      filesIn(rows.map(nodeOf).filter((node) => node.area === area));
    return { staged: filesOf('staged'), unstaged: filesOf('unstaged') };
  }, [rows]);
  return {
    model,
    selectionModel,
    filter,
    setFilter,
    move,
    selected,
  };
}
