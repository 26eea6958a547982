import { useEffect, useState } from 'react';
import { arg, type Tr } from '../../entries/core';
import { splitEnding } from '../patch/filePatch';
import { displayPath } from '../paths/quoting';
import { textFits, type ShownFile, type Unfolded } from './diffRows';
import type { DiffViewProps } from './diffViewProps';
import { useLatest } from './useLatest';

export interface Unfolding {
  readonly unfolded: ReadonlyMap<string, Unfolded>;
  /** Why the last lines that were asked for could not be shown. */
  readonly problem: string | undefined;
  /** Shows the new lines from `first` to before `end`. */
  unfold(files: readonly ShownFile[], first: number, end: number): void;
}

const NOTHING: ReadonlyMap<string, Unfolded> = /* @__PURE__ */ new Map();

const lacksLines = ({ gaps, known }: ShownFile): boolean =>
  gaps.some(({ first, end }) => !covers(known, first, end));

function covers(known: ShownFile['known'], first: number, end: number): boolean {
  while (first < end && known.has(first)) first++;
  return first >= end;
}

/** Keeps what the user has unfolded for as long as `paths` stays, and loads the texts that this needs. */
export function useUnfolding(
  files: readonly ShownFile[],
  paths: string,
  loadText: DiffViewProps['loadText'],
  tr: Tr,
): Unfolding {
  const [state, setState] = useState({ paths, unfolded: NOTHING });
  if (state.paths !== paths) setState({ paths, unfolded: NOTHING });
  const { unfolded } = state;
  const [failure, setFailure] = useState<{ file: ShownFile; problem: string }>();
  const [asked] = useState(() => new WeakSet<ShownFile>());
  const latest = useLatest({ files, loadText, tr });

  function change(
    changed: readonly ShownFile[],
    next: (old: Unfolded) => Unfolded | undefined,
  ): void {
    setState((old) => {
      const all = new Map(old.unfolded);
      for (const { key } of changed) {
        const value = next(all.get(key) ?? { ranges: [] });
        if (value) all.set(key, value);
        else all.delete(key);
      }
      return { ...old, unfolded: all };
    });
  }

  async function load(file: ShownFile): Promise<void> {
    const { loadText, tr } = latest.current;
    const isCurrent = (): boolean => latest.current.files.includes(file);
    asked.add(file);
    try {
      const text = ((await loadText!(file.patch)).match(/[^\n]*\n|[^\n]+/g) ?? []).map(splitEnding);
      if (!textFits(file.patch, text)) throw new Error(tr('Its text does not match this patch.'));
      if (isCurrent()) change([file], (old) => ({ ...old, text }));
    } catch (cause) {
      if (!isCurrent()) return;
      const reason = cause instanceof Error ? cause.message : `${cause}`;
      const problem = arg(tr('Cannot show more of %1. %2'), displayPath(file.patch.path), reason);
      setFailure({ file, problem });
      // The next click tries again.
      asked.delete(file);
      change([file], () => undefined);
    }
  }

  useEffect(() => {
    if (!loadText) return;
    for (const file of files)
      if (unfolded.has(file.key) && !asked.has(file) && lacksLines(file)) void load(file);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `load` reads the latest props
  }, [files, unfolded, !loadText]);

  return {
    unfolded,
    problem: failure && files.includes(failure.file) ? failure.problem : undefined,
    unfold(chosen, first, end) {
      setFailure(undefined);
      change(chosen, (old) => ({ ...old, ranges: [...old.ranges, [first, end]] }));
    },
  };
}
