import { memo, useMemo, type ReactNode } from 'react';
import {
  bytesFromText,
  DiffView,
  displayPath,
  parsePatch,
  type FilePatch,
} from 'react-qwidgets/git';
import { useClient, type CommitTarget } from '../client';
import { counted, shortId } from '../format';
import type { DiffTarget, FileDiff, PartialChange, Repository } from '../repository';
import { useLoaded } from '../useLoaded';

type Target = DiffTarget & Pick<CommitTarget, 'untracked'>;

const IMAGE = /\.(png|jpe?g|gif|webp|avif|bmp|ico)$/i;
const MOST_IMAGES = 20;

async function languageOf(path: string) {
  if (!/\.([cm]?[jt]sx?|json)$/.test(path)) return null;
  const { javascript } = await import('@codemirror/lang-javascript');
  return javascript({ typescript: /tsx?$/.test(path), jsx: !path.endsWith('ts') });
}

function contentOf(repository: Repository, { area }: Target, file: FilePatch, side: 'old' | 'new') {
  if (side === 'new' && area === 'unstaged') return repository.workingFile(file.path);
  return repository.blob(file[`${side}Id`] ?? '');
}

async function prepare(repository: Repository, target: Target, diff: FileDiff) {
  const more =
    target.untracked &&
    (await repository.diff({ ...target, area: 'commit', commit: target.untracked }));
  const files = parsePatch(diff.patch + (more ? more.patch : ''));
  const images = new Map<string, string>();
  for (const file of files.filter(({ path }) => IMAGE.test(path)).slice(0, MOST_IMAGES)) {
    for (const side of ['old', 'new'] as const) {
      // A new or a deleted image has one side only.
      const text = await contentOf(repository, target, file, side).catch(() => '');
      const bytes = Array.from(bytesFromText(text), (byte) => String.fromCharCode(byte)).join('');
      if (bytes) images.set(side + file.path, `data:image/png;base64,${btoa(bytes)}`);
    }
  }
  return { ...diff, target, files, images };
}

/** A change to another file leaves this one's diff, and so the user's selection, as it is. */
function loaderOf(repository: Repository, target: Target) {
  let last: Awaited<ReturnType<typeof prepare>> | undefined;
  return async () => {
    const diff = await repository.diff(target);
    return last?.version === diff.version ? last : (last = await prepare(repository, target, diff));
  };
}

function titleOf(target: Target): string {
  const paths = [target.oldPath ?? [], target.path ?? []].flat().map(displayPath).join(' → ');
  const place = target.area === 'commit' ? `commit ${shortId(target.commit)}` : target.area;
  return paths ? `${paths}  ·  ${place}` : place;
}

interface Props {
  /** Another object counts as another file. */
  target: Target | undefined;
  /** Grows when files have changed. */
  revision: number;
}

/** The changes to a file, whose hunks and lines can be moved, or those of a commit. */
export const DiffPane = memo(function DiffPane({ target: chosen, revision }: Props): ReactNode {
  const { repository, run, confirm } = useClient();
  const load = useMemo(() => chosen && loaderOf(repository, chosen), [repository, chosen]);
  const { value, error } = useLoaded(load, chosen?.area === 'commit' ? 0 : revision);
  const { target = chosen, files = '', version = '', images } = value ?? {};
  const area = value?.isDivisible ? target?.area : undefined;
  const apply = (activity: string, to: PartialChange['to']) => (patch: string) =>
    void run(activity, () =>
      repository.applyPatch({ ...target!, path: target!.path! }, { patch, version, to }),
    );
  async function discard(patch: string, { lineCount }: { lineCount: number }): Promise<void> {
    const question = `Discard ${counted(lineCount, 'changed line')}? This cannot be undone.`;
    if (await confirm('Discard', question)) apply('Discarding', 'workingTree')(patch);
  }
  return (
    <DiffView
      patch={files}
      title={target && titleOf(target)}
      placeholderText={
        error?.message ?? (value ? 'No line has changed.' : 'Select a file or a commit.')
      }
      language={languageOf}
      loadText={(file) => contentOf(repository, target!, file, 'new')}
      imageUrl={(file, side) => images?.get(side + file.path)}
      onStage={area === 'unstaged' ? apply('Staging', 'index') : undefined}
      onDiscard={area === 'unstaged' ? discard : undefined}
      onUnstage={area === 'staged' ? apply('Unstaging', 'index') : undefined}
    />
  );
});
