import { useMemo } from 'react';
import type { Tr } from '../../entries/core';
import type { FilePatch } from '../patch/filePatch';
import { parsePatch } from '../patch/parsePatch';
import { diffRows, shownFiles, type DiffRows, type ShownFile } from './diffRows';
import type { DiffViewProps } from './diffViewProps';
import type { ImageUrls } from './ImagePair';
import { useUnfolding, type Unfolding } from './useUnfolding';

interface Diff extends DiffRows, Pick<Unfolding, 'unfold' | 'problem'> {
  readonly patches: readonly FilePatch[];
  readonly files: readonly ShownFile[];
  /** The same for two patches of the same files. */
  readonly paths: string;
  readonly images: ReadonlyMap<FilePatch, ImageUrls>;
}

/** A damaged patch is the user's data and no fault of the program, so it is shown and not thrown. */
function read(patch: DiffViewProps['patch']): { patches: readonly FilePatch[]; problem?: string } {
  if (patch == null || Array.isArray(patch))
    return { patches: (patch as FilePatch[] | null) ?? [] };
  try {
    return { patches: parsePatch(patch as string) };
  } catch (error) {
    if (error instanceof SyntaxError) return { patches: [], problem: error.message };
    throw error;
  }
}

/** All that a diff view shows, from its props and from what the user has unfolded. */
export function useDiff(
  {
    patch,
    contextLines = 3,
    loadText,
    imageUrl,
  }: Pick<DiffViewProps, 'patch' | 'contextLines' | 'loadText' | 'imageUrl'>,
  sideBySide: boolean,
  tr: Tr,
): Diff {
  if (!(contextLines >= 0) || contextLines !== Math.floor(contextLines))
    throw new RangeError(
      `DiffView needs a whole number of 0 or more as \`contextLines\`, but got ${contextLines}.`,
    );
  const { patches, problem } = useMemo(() => read(patch), [patch]);
  const files = useMemo(() => shownFiles(patches, contextLines), [patches, contextLines]);
  const paths = useMemo(() => files.map(({ key }) => key).join('\0'), [files]);
  const { unfolded, unfold, problem: loadProblem } = useUnfolding(files, paths, loadText, tr);
  const canLoad = !!loadText;
  const rows = useMemo(
    () => diffRows(files, { sideBySide, canLoad, unfolded }),
    [files, sideBySide, canLoad, unfolded],
  );

  const urls = patches.flatMap((file): [FilePatch, ImageUrls][] => {
    if (!file.isBinary || !imageUrl) return [];
    const old = file.status === 'added' ? undefined : imageUrl(file, 'old');
    const next = file.status === 'deleted' ? undefined : imageUrl(file, 'new');
    return old || next ? [[file, { old, new: next }]] : [];
  });
  const urlsKey = urls.map(([, each]) => `${each.old} ${each.new}`).join();
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the key stands for the addresses
  const images = useMemo(() => new Map(urls), [patches, urlsKey]);
  return { ...rows, patches, files, paths, images, unfold, problem: problem ?? loadProblem };
}
