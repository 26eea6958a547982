import { useCallback, useEffect, useState } from 'react';
import type { Client } from './client';
import type { Ref, Repository, Stash, Status } from './repository';
import { useLoaded } from './useLoaded';
import { useUnchanged } from './useUnchanged';

/** The repository as the window shows it. */
export interface Session extends Pick<Client, 'repository' | 'run'> {
  name: string;
  status: Status | undefined;
  refs: readonly Ref[];
  stashes: readonly Stash[];
  /** Each grows when that part of the repository has changed. */
  revisions: { files: number; refs: number };
  /** What is running, for the status bar. */
  activity: string | undefined;
  /** Git's message for what failed last. */
  failure: string | undefined;
  dismissFailure(): void;
  refresh(): void;
}

export function useSession(repository: Repository): Session {
  const [revisions, setRevisions] = useState({ files: 0, refs: 0 });
  const [running, setRunning] = useState<readonly { activity: string }[]>([]);
  const [failure, setFailure] = useState<string>();
  const [watchError, setWatchError] = useState<string>();

  const advance = useCallback(({ files, refs }: { files: boolean; refs: boolean }) => {
    setWatchError(undefined);
    setRevisions((old) => ({ files: old.files + Number(files), refs: old.refs + Number(refs) }));
  }, []);
  useEffect(
    () => repository.watch(advance, (error) => setWatchError(error.message)),
    [repository, advance],
  );
  const description = useLoaded(useCallback(() => repository.describe(), [repository]));
  const status = useLoaded(
    useCallback(() => repository.status(), [repository]),
    revisions.files + revisions.refs,
  );
  const refs = useLoaded(
    useCallback(() => Promise.all([repository.refs(), repository.stashes()]), [repository]),
    revisions.refs,
  );

  const [knownRefs, stashes] = useUnchanged(refs.value ?? [[], []]);

  const run = useCallback<Session['run']>(async (activity, operation) => {
    const job = { activity };
    setFailure(undefined);
    setRunning((jobs) => [...jobs, job]);
    try {
      await operation();
      return true;
    } catch (error) {
      setFailure((error as Error).message);
      return false;
    } finally {
      setRunning((jobs) => jobs.filter((each) => each !== job));
    }
  }, []);

  return {
    repository,
    name: description.value?.name ?? '',
    status: status.value,
    refs: knownRefs,
    stashes,
    revisions,
    activity:
      running.at(-1)?.activity ??
      (status.value || status.error ? undefined : 'Reading the repository'),
    failure: failure ?? watchError ?? status.error?.message ?? refs.error?.message,
    dismissFailure: () => setFailure(undefined),
    run,
    refresh: () => advance({ files: true, refs: true }),
  };
}
