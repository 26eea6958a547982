// Real temporary repositories behind the real middleware. Everything is removed when the test ends.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { devNull, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { parsePatch } from '../../src/git/patch/parsePatch';
import { patchOfLines } from '../../src/git/patch/patchOfLines';
import { createHttpRepository } from '../../stories/git-client/repository';
import { createGitMiddleware } from '../../stories/git-client/server/middleware';
import { encodeBytes } from '../../stories/git-client/server/pathBytes';
import { createScratchRepository, initRepository } from '../../stories/git-client/server/scratch';

// The tests must not depend on the git settings of whoever runs them.
for (const name of Object.keys(process.env))
  if (/^(GIT_|EMAIL$)/.test(name)) delete process.env[name];
Object.assign(process.env, { GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1', LC_ALL: 'C' });

export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'git-client-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** Serves a repository with no commit, or the sample project. `files` are other URLs to serve. */
export async function serveRepository({ sample = false, files = new Map() } = {}) {
  const folder = temporaryFolder();
  await (sample ? createScratchRepository(folder) : initRepository(folder));
  const middleware = await createGitMiddleware(folder);
  const server = createServer((request, response) =>
    middleware(request, response, () => {
      const file = files.get(request.url);
      response.writeHead(file ? 200 : 404, { 'Content-Type': file?.type ?? 'text/plain' });
      response.end(file?.body);
    }),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  const origin = `http://127.0.0.1:${server.address().port}`;

  const gitBytes = (...args) => execFileSync('git', args, { cwd: folder, stdio: 'pipe' });
  const git = (...args) =>
    gitBytes(...args)
      .toString()
      .trimEnd();
  /** Writes a file of the working tree; null deletes it. */
  function write(path, content, options) {
    const file = join(folder, path);
    if (content === null) return rmSync(encodeBytes(file), { recursive: true });
    mkdirSync(encodeBytes(dirname(file)), { recursive: true });
    writeFileSync(encodeBytes(file), content, options);
  }
  function commitFiles(contents, message = 'Change') {
    for (const [path, content] of Object.entries(contents)) write(path, content);
    git('add', '--all');
    git('commit', '-m', message);
  }
  return {
    folder,
    origin,
    middleware,
    repository: createHttpRepository(origin),
    git,
    gitBytes,
    write,
    commitFiles,
  };
}

export const hunksOf = async (repository, file, area) =>
  parsePatch((await repository.diff({ ...file, area })).patch)[0]?.hunks ?? [];

/** Stages, unstages or discards one hunk, counted from the end if negative, as the diff view would. */
export async function moveHunk(repository, action, file, at) {
  const target = { ...file, area: action === 'unstage' ? 'staged' : 'unstaged' };
  const { patch, version } = await repository.diff(target);
  const [parsed] = parsePatch(patch);
  const { lines } = parsed.hunks.at(at);
  await repository.applyPatch(target, {
    patch: patchOfLines(parsed, (line) => lines.includes(line), { reverse: action !== 'stage' }),
    version,
    to: action === 'discard' ? 'workingTree' : 'index',
  });
}
