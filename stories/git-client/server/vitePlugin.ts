import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { SERVER_META } from '../repository/protocol';
import { RepositoryError } from '../repository/RepositoryError';
import { createGitMiddleware } from './middleware';
import { createScratchRepository } from './scratch';

function removeOnExit(folder: string): void {
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  process.once('exit', remove);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.prependOnceListener(signal, () => {
      remove();
      // Listening for a signal stops it from ending the process.
      if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
    });
  }
}

async function chooseFolder(): Promise<string> {
  // npm runs scripts in the package's folder, and keeps the user's own in INIT_CWD.
  const { GIT_CLIENT_REPO: given, INIT_CWD: typedIn = '' } = process.env;
  if (given) return resolve(typedIn, given);
  const temporary = mkdtempSync(join(tmpdir(), 'git-client-'));
  removeOnExit(temporary);
  const folder = join(temporary, 'unit-converter');
  await createScratchRepository(folder);
  return folder;
}

/** Serves the repository at `GIT_CLIENT_REPO`, or a scratch one, from Vite's development server. */
export function gitClientPlugin(): Plugin {
  return {
    name: 'git-client',
    apply: 'serve',
    async configureServer(server) {
      try {
        server.middlewares.use(await createGitMiddleware(await chooseFolder()));
      } catch (error) {
        if (!(error instanceof RepositoryError)) throw error;
        // Thrown, the one line that matters would be lost in a stack trace.
        console.error(
          `\n${error.message}\nGIT_CLIENT_REPO names the repository; without it, a scratch one is made.`,
        );
        process.exit(1);
      }
    },
    transformIndexHtml: () => [{ tag: 'meta', attrs: { name: SERVER_META }, injectTo: 'head' }],
  };
}
