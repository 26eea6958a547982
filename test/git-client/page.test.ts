import { expect, test } from 'vitest';
import { openPage } from './page';

test('a page finds its server and commits to the real repository', async () => {
  const { page, git } = await openPage(
    `import { openRepository } from './stories/git-client/repository';
    const repository = openRepository();
    await repository.stage(['a.txt']);
    await repository.commit('From the page');
    document.getElementById('root').textContent = repository.kind;`,
    { prepare: ({ write }) => write('a.txt', 'a\n') },
  );
  await page.getByText('server').waitFor();
  expect(git('log', '--format=%s', '--name-only')).toBe('From the page\n\na.txt');
});
