// The Git client in a real browser, on real repositories, checked with git.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { settle } from '../environments/site.mjs';
import { openPage } from './page';

const CLIENT = `
  import { StrictMode } from 'react';
  import { createRoot } from 'react-dom/client';
  import { GitClient } from './stories/git-client/GitClient';
  createRoot(document.getElementById('root')).render(<StrictMode><GitClient /></StrictMode>);`;
const LINES = Array.from({ length: 30 }, (_, at) => `line ${at + 1}\n`).join('');

async function openClient(options) {
  const opened = await openPage(CLIENT, options);
  const { page } = opened;
  const byRole = (role) => (name) => page.getByRole(role, { name, exact: true });
  const changes = byRole('tree')('Changed files');
  return {
    ...opened,
    changes,
    button: byRole('button'),
    textbox: byRole('textbox'),
    row: (name) =>
      changes.getByRole('treeitem').filter({ has: page.getByText(name, { exact: true }) }),
    until: (read) => expect.poll(read, { timeout: 20_000 }),
  };
}

test('stages, unstages and commits, by mouse and keyboard, in a repository with no commit', async () => {
  const odd = '<img src=x> & "-rf" *.txt';
  const { page, git, button, textbox, row, until } = await openClient({
    prepare: ({ write }) =>
      ['a.txt', 'src/b.ts', 'src/deep/c.ts', odd].forEach((path) => write(path, 'text\n')),
  });
  const staged = () => git('diff', '--cached', '--name-only', '-z').split('\0').filter(Boolean);

  await page.getByText('a.txt', { exact: true }).click();
  await button('Stage src').click();
  await until(staged).toEqual(['src/b.ts', 'src/deep/c.ts']);
  await button('Unstage src/deep/c.ts').click();
  await until(staged).toEqual(['src/b.ts']);
  await button('Stage src/deep/c.ts').waitFor();
  expect(await row('a.txt').getAttribute('aria-selected')).toBe('true');

  await row(odd).click();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await until(staged).toEqual([odd, 'src/b.ts']);
  expect(await row('a.txt').getAttribute('aria-selected')).toBe('true');
  await button(`Unstage ${odd}`).waitFor();

  await textbox('Commit message').fill('First\n\n$(not a command)');
  await button('Commit').click();
  await until(() => textbox('Commit message').inputValue()).toBe('');
  expect(git('log', '--format=%B')).toBe('First\n\n$(not a command)');
  expect(git('ls-tree', '-r', '--name-only', '-z', 'HEAD').split('\0').filter(Boolean)).toEqual([
    odd,
    'src/b.ts',
  ]);

  await page.getByRole('checkbox', { name: 'Amend' }).click();
  await until(() => textbox('Commit message').inputValue()).toContain('First');
  await textbox('Commit message').fill('Amended');
  await page.keyboard.press('Control+Enter');
  await until(() => git('log', '--format=%s')).toBe('Amended');
});

test("shows git's refusals, and loses nothing", async () => {
  const { page, git, button, textbox, until } = await openClient({
    prepare({ git, write, commitFiles, folder }) {
      commitFiles({ 'a.txt': 'main\n' });
      git('switch', '-c', 'other');
      commitFiles({ 'a.txt': 'other\n' });
      git('switch', 'main');
      write('a.txt', 'mine\n');
      git('add', 'a.txt');
      write('.git/hooks/pre-commit', '#!/bin/sh\necho "<b>hook says no</b>" >&2\nexit 1\n');
      chmodSync(join(folder, '.git/hooks/pre-commit'), 0o755);
    },
  });
  await button('Unstage a.txt').waitFor();
  await textbox('Commit message').fill('Keep me');
  await button('Commit').click();
  await page.getByRole('alert').getByText('<b>hook says no</b>').waitFor();
  expect(await textbox('Commit message').inputValue()).toBe('Keep me');

  const branch = page.getByRole('combobox', { name: 'Branch' });
  await branch.click();
  await page.getByRole('option', { name: 'other' }).click();
  await page.getByRole('alert').getByText('would be overwritten').waitFor();
  expect([
    git('branch', '--show-current'),
    git('show', ':a.txt'),
    await branch.innerText(),
  ]).toEqual(['main', 'mine', 'main']);

  await page.keyboard.press('Control+b');
  await page.getByRole('dialog').waitFor();
  // The name has the focus from the start.
  await page.keyboard.type('other');
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').getByText('already exists').waitFor();
  await page.getByRole('dialog').getByRole('textbox').fill('topic');
  await page.keyboard.press('Enter');
  await until(() => branch.innerText()).toBe('topic');
  expect(git('branch', '--show-current')).toBe('topic');
});

test('moves hunks, takes drops, discards after asking, and follows outside changes', async () => {
  const { page, git, write, button, textbox, row, until } = await openClient({
    prepare({ write, commitFiles }) {
      commitFiles({ 'long.txt': LINES, 'docs/a.md': 'a\n' });
      write('long.txt', LINES.replace('line 2\n', 'two\n').replace('line 29\n', 'twenty-nine\n'));
      write('docs/a.md', 'changed\n');
      write('new.bin', Buffer.from([0, 1, 2]));
    },
  });
  await row('new.bin').click();
  await page.getByText(/binary file/i).waitFor();
  await row('long.txt').click();
  await button('Stage hunk').nth(1).click();
  await until(() => git('diff', '--cached', '-U0').match(/^\+\w.*/gm)).toEqual(['+twenty-nine']);

  await button('Unstage long.txt').waitFor();
  await until(() => button('Stage hunk').count()).toBe(1);
  await textbox('Diff').getByText('two').click();
  await button('Stage lines').click();
  await until(() => git('show', ':long.txt')).toMatch(/^line 1\nline 2\ntwo\n/);
  await page.getByText('+0 −1').waitFor();
  await button('Discard hunk').click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Discard' }).click();
  await until(() => git('status', '--short', 'long.txt')).toBe('M  long.txt');
  await button('Stage long.txt').waitFor({ state: 'detached' });

  await row('docs').dblclick();
  await row('new.bin').click();
  write('outside.txt', 'new\n');
  await row('outside.txt').waitFor();
  expect([
    await row('docs').getAttribute('aria-expanded'),
    await row('new.bin').getAttribute('aria-selected'),
  ]).toEqual(['false', 'true']);

  await row('outside.txt').dragTo(row('Staged Changes'));
  await until(() => git('status', '--short', 'outside.txt')).toBe('A  outside.txt');
  await button('Unstage outside.txt').waitFor();

  for (const [answer, status] of [
    ['Cancel', '?? new.bin'],
    ['Discard', ''],
  ]) {
    await row('new.bin').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Discard' }).click();
    await page.getByRole('alertdialog').getByRole('button', { name: answer }).click();
    await until(() => git('status', '--short', 'new.bin')).toBe(status);
  }
});

test("searches the history, shows a commit's diff, and remembers the theme and the docks", async () => {
  const { page, git, button, textbox, until } = await openClient({ sample: true });
  const rows = page
    .getByRole('treegrid', { name: 'History' })
    .getByRole('row')
    .filter({ has: page.getByRole('gridcell') });
  const id = git('log', '--no-merges', '-1', '--format=%H', 'HEAD~1');
  await rows.nth(3).waitFor();
  await textbox('Search history').fill(id.slice(0, 9));
  await until(() => rows.count()).toBe(1);
  await rows.click();
  await textbox('Diff').getByText(/^@@ /).first().waitFor();
  await page
    .getByRole('tree', { name: 'Files of the commit' })
    .getByRole('treeitem')
    .first()
    .click();
  await page.getByText(`· commit ${id.slice(0, 7)}`).waitFor();

  await button('Dark Theme').click();
  await page.getByRole('menuitem', { name: 'View' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'History' }).click();
  await page.reload();
  await button('Stage all changes').waitFor();
  expect([
    await button('Dark Theme').getAttribute('aria-pressed'),
    await textbox('Search history').isVisible(),
  ]).toEqual(['true', false]);
});

test("at 800 px: stages by keys, stashes, merges with a conflict, and reads a file's past", async () => {
  const { page, git, button, textbox, row, until } = await openClient({
    prepare({ git, write, commitFiles }) {
      commitFiles({ a: 'kept\nbase\n' }, 'Base');
      git('switch', '-c', 'other');
      commitFiles({ a: 'kept\ntheirs\n' }, 'Theirs');
      git('switch', 'main');
      commitFiles({ a: 'kept\nours\n' }, 'Ours');
      for (const path of ['in/x', 'y', 'z']) write(path, 'new\n');
    },
  });
  const choose = async (target, name) => {
    await target.click({ button: 'right' });
    await page.getByRole('menuitem', { name }).click();
  };
  const answer = (name) => page.getByRole('alertdialog').getByRole('button', { name }).click();
  const ref = (name) => page.getByRole('tree', { name: 'Branches and tags' }).getByText(name);
  const selectedCommit = () =>
    page.getByRole('treegrid', { name: 'History' }).getByRole('row', { selected: true });
  await page.setViewportSize({ width: 800, height: 600 });
  await row('x').click();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Control+s');
  await until(() => git('status', '--short')).toBe('A  in/x\nA  y\n?? z');
  expect(await row('z').getAttribute('aria-selected')).toBe('true');
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(800);

  await button('Stash').click();
  await page.getByRole('dialog').getByRole('textbox').fill('Aside');
  await page.keyboard.press('Enter');
  await page.getByRole('tab', { name: 'References' }).click();
  await ref('Aside').click();
  await until(() =>
    page.getByRole('tree', { name: 'Files of the commit' }).getByRole('treeitem').count(),
  ).toBe(3);
  await ref('other').click();
  await selectedCommit().getByText('Theirs').waitFor();
  await choose(selectedCommit(), 'Cherry-Pick');
  await button('Abort').click();
  await answer('Abort');
  await button('Abort').waitFor({ state: 'detached' });

  await choose(ref('other'), 'Merge into');
  await page.getByRole('tab', { name: 'Working Tree' }).click();
  await button('Stage a').click();
  await page.getByRole('alertdialog').getByText('Conflict markers').waitFor();
  await answer('Cancel');
  await row('a').click();
  await button('Use Theirs').click();
  await answer('Replace');
  expect(await textbox('Commit message').inputValue()).toBe("Merge branch 'other'");
  await button('Unstage a').waitFor();
  await choose(row('a'), 'Blame');
  await page.getByRole('treegrid', { name: 'Blame' }).getByText('kept').dblclick();
  await selectedCommit().getByText('Base').waitFor();
  await choose(row('a'), 'File History');
  await page.getByText('2 commits').waitFor();
  await button('Commit').click();
  await until(() => git('log', '-1', '--format=%s')).toBe("Merge branch 'other'");

  await page.getByRole('tab', { name: 'References' }).click();
  await choose(ref('Aside'), 'Pop');
  await until(() => git('status', '--short')).toBe('A  in/x\nA  y\n?? z');
});

test('at 200% zoom nothing is cut off, keys drag a file, and a refresh renders few panels', async () => {
  const { page, changes, until } = await openClient({ sample: true });
  await page.setViewportSize({ width: 640, height: 360 });
  // React tells its developer tools of each commit. Flag 1 marks a component that rendered.
  await page.addInitScript(() => {
    const rendered = (window.rendered = new Set());
    function visit(fiber) {
      for (; fiber; fiber = fiber.sibling) {
        if (fiber.flags & 1) rendered.add(fiber.type?.name?.replace(/\d+$/, ''));
        if (fiber.child !== fiber.alternate?.child) visit(fiber.child);
      }
    }
    window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
      supportsFiber: true,
      inject: () => 1,
      onCommitFiberRoot: (_, root) => visit(root.current),
    };
  });
  await page.reload();
  const status = () => page.getByRole('status').textContent();
  await until(status).toContain('3 staged');
  const history = await page.getByRole('treegrid').boundingBox();
  const details = await page.getByRole('textbox', { name: 'Details' }).boundingBox();
  expect(history.x + history.width).toBeLessThan(details.x);

  await page.evaluate('rendered.clear()');
  await page.keyboard.press('F5');
  await until(() => page.evaluate('rendered.has("HistoryPanel")')).toBe(true);
  await settle(page);
  const panels = await page.evaluate('[...rendered]');
  for (const name of ['MenuBar', 'ToolBar', 'ChangesPanel', 'CommitBox', 'RefsPanel'])
    expect(panels).not.toContain(name);

  await changes.focus();
  for (const key of ['End', 'ControlOrMeta+x', 'Home', 'ControlOrMeta+v'])
    await page.keyboard.press(key);
  await until(status).toContain('4 staged');
});
