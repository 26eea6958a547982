import { createRepository } from './createRepository';
import { ENDPOINT } from './protocol';
import { RepositoryError, type RepositoryErrorCode } from './RepositoryError';
import type { Repository } from './types';

/** The server's answer to an operation. */
export interface Reply {
  result?: unknown;
  error?: { code: RepositoryErrorCode; message: string };
}

/** The repository that a server has opened; by default the page's own server. */
export function createHttpRepository(origin = ''): Repository {
  return createRepository('server', async (name, args) => {
    // JSON would turn a left-out argument into null.
    const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
    let reply: Reply;
    try {
      const response = await fetch(`${origin}${ENDPOINT}/${name}`, {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify(given),
      });
      reply = (await response.json()) as Reply;
    } catch (error) {
      throw new RepositoryError(
        'unavailable',
        `The Git server does not answer (${String(error)}).`,
      );
    }
    if (reply.error) throw new RepositoryError(reply.error.code, reply.error.message);
    return reply.result;
  });
}
