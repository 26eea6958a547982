import { isWrite, OPERATION_NAMES, type Invoke } from './protocol';
import type { Fingerprint, Operations, Repository } from './types';

const POLL_MS = 1000;
/** A large repository is asked less often, so that watching takes a tenth of the time at most. */
const REST_PER_WORK = 9;

/** Makes a `Repository` from a way to run its operations. */
export function createRepository(kind: Repository['kind'], invoke: Invoke): Repository {
  const checks = new Set<() => void>();
  const operations = Object.fromEntries(
    OPERATION_NAMES.map((name) => [
      name,
      (...args: unknown[]) =>
        invoke(name, args).finally(() => {
          // Also after a failure: a hook may have changed files before it refused.
          if (isWrite(name)) for (const check of checks) check();
        }),
    ]),
  ) as unknown as Operations;

  const watch: Repository['watch'] = (listener, onError) => {
    const page = globalThis.document as Document | undefined;
    let seen: Fingerprint | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let latestCheck = 0;

    async function check(): Promise<void> {
      clearTimeout(timer);
      const thisCheck = ++latestCheck;
      const started = performance.now();
      const now = await operations.fingerprint().catch((error: Error) => error);
      if (thisCheck !== latestCheck) return;
      const rest = Math.max(POLL_MS, (performance.now() - started) * REST_PER_WORK);
      if (!page?.hidden) timer = setTimeout(check, rest);
      if (now instanceof Error) {
        seen = undefined;
        onError?.(now);
        return;
      }
      const changed = { files: now.files !== seen?.files, refs: now.refs !== seen?.refs };
      seen = now;
      if (changed.files || changed.refs) listener(changed);
    }

    checks.add(check);
    page?.addEventListener('visibilitychange', check);
    void check();
    return () => {
      latestCheck++;
      clearTimeout(timer);
      checks.delete(check);
      page?.removeEventListener('visibilitychange', check);
    };
  };

  return { ...operations, kind, watch };
}
