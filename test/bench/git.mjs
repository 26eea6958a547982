// Times the Git server over HTTP on 100,000 commits and 10,000 changed files.
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { runnerImport } from 'vite';

const COMMITS = 100_000;
const FILES = 10_000;

const load = async (path) =>
  (await runnerImport(join(import.meta.dirname, '../../stories/git-client', path))).module;
const { createHttpRepository } = await load('repository/index.ts');
const { createGitMiddleware } = await load('server/middleware.ts');
const { initRepository } = await load('server/scratch.ts');

async function time(name, run) {
  const started = performance.now();
  const result = await run();
  console.log(`${name}: ${Math.round(performance.now() - started)} ms`);
  return result;
}

/** Every tenth commit merges a side branch of one commit. */
function importCommand(_, at) {
  const parents = at % 10 === 9 ? [at - 1, at] : at > 0 ? [at] : [];
  return (
    `commit refs/heads/main\nmark :${at + 1}\ncommitter A <a@example.invalid> ${1e9 + at} +0000\n` +
    `data <<END\nChange number ${at}\nEND\n` +
    parents.map((mark, nth) => `${nth ? 'merge' : 'from'} :${mark}\n`).join('')
  );
}

const folder = mkdtempSync(join(tmpdir(), 'git-client-benchmark-'));
const server = createServer();
try {
  const git = await initRepository(folder);
  await git.run(['config', 'gc.auto', '0']);
  await git.run(['fast-import', '--quiet'], {
    input: Array.from({ length: COMMITS }, importCommand).join(''),
  });
  server.on('request', await createGitMiddleware(folder));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const repository = createHttpRepository(`http://127.0.0.1:${server.address().port}`);

  let page = await time('first page of 200', () => repository.log());
  await time('next page of 200', () => repository.log({ cursor: page.next }));
  await time('first search', () => repository.log({ search: 'number 777' }));
  await time('later search', () => repository.log({ search: 'number 42' }));
  await time('all other pages', async () => {
    while (page.next) page = await repository.log({ cursor: page.next, limit: 5000 });
  });

  const paths = Array.from({ length: FILES }, (_, at) => `folder${at % 100}/file${at}.txt`);
  const writeAll = (text) => {
    for (const path of paths) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), `${path} ${text}\n`);
    }
  };
  writeAll('first');
  await repository.stage(paths);
  await repository.commit('Add files');
  writeAll('second');
  await time(`status of ${FILES} files`, () => repository.status());
  await time('one check for changes', () => repository.fingerprint());
  await time('stage all', () => repository.stage(paths));
  await time('unstage all', () => repository.unstage(paths));
  await time('discard all', () => repository.discard(paths));
  console.log(`files left changed: ${(await repository.status()).unstaged.length}`);
} finally {
  server.close();
  rmSync(folder, { recursive: true, force: true });
}
