import { RepositoryError } from './RepositoryError';
import type { LogQuery } from './types';

const KEPT_HISTORIES = 4;
const DEFAULT_LIMIT = 200;
const SHORTEST_ID = 4;

/** The order of all commits at one moment. */
export interface History {
  ids: string[];
  /** Each commit's author, address and message in lower case. Only a search asks for them. */
  texts(): Promise<string[]>;
}

/** Cuts pages out of the last few histories, so that a new commit does not shift a reader's pages. */
export class LogPager {
  readonly #histories = new Map<string, History>();

  /** `latest` gives the present history's key; `read` is called if that history is not kept. */
  async page(
    { search = '', cursor, limit = DEFAULT_LIMIT }: LogQuery,
    latest: () => Promise<{ key: string; read(): Promise<History> }>,
  ): Promise<{ ids: string[]; total: number; next: string | null }> {
    const source = cursor === undefined ? await latest() : undefined;
    const [key = '', offset = '0'] = source ? [source.key] : (cursor ?? '').split(':');
    const history = this.#histories.get(key) ?? (await source?.read());
    if (!history) throw new RepositoryError('stale', 'The history has changed. Read it again.');
    this.#keep(key, history);

    const ids = await matching(history, search.trim().toLowerCase());
    const end = Number(offset) + limit;
    const next = end < ids.length ? `${key}:${end}` : null;
    return { ids: ids.slice(Number(offset), end), total: ids.length, next };
  }

  #keep(key: string, history: History): void {
    this.#histories.delete(key);
    this.#histories.set(key, history);
    for (const old of [...this.#histories.keys()].slice(0, -KEPT_HISTORIES)) {
      this.#histories.delete(old);
    }
  }
}

async function matching(history: History, search: string): Promise<string[]> {
  if (!search) return history.ids;
  const texts = await history.texts();
  return history.ids.filter(
    (id, at) =>
      texts[at]?.includes(search) || (search.length >= SHORTEST_ID && id.startsWith(search)),
  );
}
