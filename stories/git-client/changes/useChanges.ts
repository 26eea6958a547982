import { useLayoutEffect, useMemo, useState } from 'react';
import {
  QItemSelectionModel,
  useCurrentIndex,
  useInstance,
  useModelValue,
  useSelectedRows,
  useSignal,
} from 'react-qwidgets';
import type { Client } from '../client';
import type { Status } from '../repository';
import { ChangesModel, type Change } from './ChangesModel';
import { FileOperations } from './FileOperations';

/** The state of the staging tree, which the window's actions work on too. */
export interface Changes {
  operations: FileOperations;
  filter: string;
  setFilter(filter: string): void;
  current: Change | undefined;
  /** The selected files, with those in selected folders. */
  selected: Change[];
}

export function useChanges(client: Client, status: Status | undefined): Changes {
  const operations = useInstance(() => {
    const model = new ChangesModel();
    return new FileOperations(client, model, new QItemSelectionModel(model));
  }, [client]);
  const { model, selection } = operations;
  const [filter, setFilter] = useState('');
  useLayoutEffect(() => {
    const files = (['staged', 'unstaged'] as const).flatMap(
      (area) => status?.[area].map((file) => ({ ...file, area })) ?? [],
    );
    operations.setFiles(
      files.filter(({ path }) => path.toLowerCase().includes(filter.toLowerCase())),
    );
  }, [operations, status, filter]);
  useSignal(model.dropped, (files) => void operations.move(files));

  const files = useModelValue(model, () => model.files());
  const [rows, index] = [useSelectedRows(selection), useCurrentIndex(selection)];
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a selected folder can get other files
  const selected = useMemo(() => model.filesUnder(rows), [model, rows, files]);
  return { operations, filter, setFilter, selected, current: model.itemFromIndex(index)?.file };
}
