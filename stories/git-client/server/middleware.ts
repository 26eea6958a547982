import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Reply } from '../repository/httpRepository';
import { createInvoker, ENDPOINT, OPERATION_NAMES } from '../repository/protocol';
import { RepositoryError } from '../repository/RepositoryError';
import { openOperations } from './operations';

/** Answers the requests that are its own, and calls `next` for the rest. */
export type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: () => void,
) => void;

const MAX_BODY_MB = 64;
const LOOPBACK_PEER = /^(::1|(::ffff:)?127(\.\d+){3})$/;
const LOOPBACK_HOST = /^(localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/i;

/** Why a request may not reach the repository, if it may not. */
function refusal({ socket, headers, method }: IncomingMessage): string | undefined {
  const { host = '', origin } = headers;
  if (!LOOPBACK_PEER.test(socket.remoteAddress ?? '')) return 'only this computer';
  // Another site can point its own name at this computer, and is then its own origin.
  if (!LOOPBACK_HOST.test(host)) return 'only at localhost or 127.0.0.1';
  const ownOrigin = `${'encrypted' in socket ? 'https' : 'http'}://${host}`;
  const site = headers['sec-fetch-site'] ?? 'same-origin';
  if ((origin ?? ownOrigin) !== ownOrigin || site !== 'same-origin') return 'only its own pages';
  // No form or link can send this.
  const isJson = /^application\/json(;|$)/.test(headers['content-type'] ?? '');
  return method === 'POST' && isJson ? undefined : 'only POST requests with JSON';
}

async function readArguments(request: IncomingMessage): Promise<unknown[]> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_BODY_MB * 2 ** 20)
      throw new RepositoryError('invalid', `The request is larger than ${MAX_BODY_MB} MB.`);
    chunks.push(chunk);
  }
  try {
    const args: unknown = JSON.parse(Buffer.concat(chunks).toString());
    if (Array.isArray(args)) return args;
  } catch {
    // Reported below, like any other body that is no array.
  }
  throw new RepositoryError('invalid', 'The request must be a JSON array of arguments.');
}

/** Serves the repository that holds a folder; rejects if there is none. */
export async function createGitMiddleware(folder: string): Promise<Middleware> {
  const invoke = createInvoker(await openOperations(folder));

  async function answer(request: IncomingMessage): Promise<[number, Reply]> {
    const reason = refusal(request);
    if (reason)
      return [
        403,
        { error: { code: 'unavailable', message: `The Git server answers ${reason}.` } },
      ];
    try {
      const name = OPERATION_NAMES.find((known) => request.url === `${ENDPOINT}/${known}`);
      if (!name) throw new RepositoryError('invalid', `There is no operation at ${request.url}.`);
      return [200, { result: await invoke(name, await readArguments(request)) }];
    } catch (error) {
      // A refusal by git is an ordinary answer, which a browser should not log as a failed request.
      const code = error instanceof RepositoryError ? error.code : 'git';
      return [
        code === 'invalid' ? 400 : 200,
        { error: { code, message: (error as Error).message } },
      ];
    }
  }

  return (request, response, next) => {
    if (!request.url?.startsWith(`${ENDPOINT}/`)) return next();
    void answer(request).then(([status, reply]) => {
      response.writeHead(status, {
        'Content-Type': 'application/json; charset=utf-8',
        'Cache-Control': 'no-store',
        'X-Content-Type-Options': 'nosniff',
      });
      response.end(JSON.stringify(reply));
    });
  };
}
