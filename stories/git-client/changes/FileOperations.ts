import { QItemSelectionModel } from 'react-qwidgets';
import { displayPath } from 'react-qwidgets/git';
import type { Client } from '../client';
import { counted } from '../format';
import type { FileChange, RepositoryError, Side } from '../repository';
import type { Change, ChangesModel } from './ChangesModel';

const MOST_LISTED = 8;

const pathsOf = (files: FileChange[]): string[] => files.map(({ path }) => path);
const keyOf = ({ area, path }: Change): string => `${area}:${path}`;

function listOf(files: FileChange[]): string {
  const lines = files
    .slice(0, MOST_LISTED)
    .map(
      ({ path, kind }) => displayPath(path) + (kind === 'untracked' ? ' (will be deleted)' : ''),
    );
  if (files.length > MOST_LISTED) lines.push(`and ${files.length - MOST_LISTED} more`);
  return lines.join('\n');
}

/** What can be done to the files of the staging tree. When the current file leaves, the next takes its place. */
export class FileOperations {
  constructor(
    private readonly client: Client,
    readonly model: ChangesModel,
    readonly selection: QItemSelectionModel,
  ) {}

  setFiles(files: Change[]): void {
    const keys = new Set(files.map(keyOf));
    this.moveOn((file) => keys.has(keyOf(file)));
    this.model.setFiles(files);
  }

  /** Stages unstaged files, or unstages staged ones. */
  async move(files: Change[]): Promise<void> {
    const { repository, run, confirm } = this.client;
    const [paths, keys] = [pathsOf(files), new Set(files.map(keyOf))];
    const before = this.model.itemFromIndex(this.selection.currentIndex());
    // At once, so that the next key press finds the next file.
    const hasMovedOn = this.moveOn((file) => !keys.has(keyOf(file)));
    let isDeclined = false;
    async function stage(): Promise<void> {
      await repository.stage(paths).catch(async (error: RepositoryError) => {
        if (error.code !== 'markers') throw error;
        isDeclined = !(await confirm('Stage Anyway', error.message));
        if (!isDeclined) await repository.stage(paths, { withMarkers: true });
      });
    }
    const hasWorked = await (files[0]?.area === 'staged'
      ? run('Unstaging', () => repository.unstage(paths))
      : run('Staging', stage));
    if (hasMovedOn && (!hasWorked || isDeclined))
      this.selection.setCurrentIndex(
        this.model.indexFromKey(before!.key),
        QItemSelectionModel.ClearAndSelect,
      );
  }

  async discard(files: Change[]): Promise<void> {
    const { repository, run, confirm } = this.client;
    const question = `Discard the unstaged changes to ${counted(files.length, 'file')}? This cannot be undone.`;
    if (await confirm('Discard', `${question}\n\n${listOf(files)}`))
      await run('Discarding', () => repository.discard(pathsOf(files)));
  }

  async takeSide(files: Change[], side: Side): Promise<void> {
    const { repository, run, confirm } = this.client;
    const question = `Replace ${counted(files.length, 'file')} with ${side === 'ours' ? 'our' : 'their'} version? Edits since the conflict are lost.`;
    if (await confirm('Replace', `${question}\n\n${listOf(files)}`))
      await run('Resolving', () => repository.takeSide(pathsOf(files), side));
  }

  private moveOn(stays: (file: Change) => boolean): boolean {
    const current = this.selection.currentIndex();
    const isLeaving = !this.model.filesUnder([current]).some(stays);
    const next = isLeaving && this.model.neighbourOf(current, stays);
    if (next) this.selection.setCurrentIndex(next, QItemSelectionModel.ClearAndSelect);
    return !!next;
  }
}
