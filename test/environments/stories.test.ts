import { expect, test } from 'vitest';
import { settle } from './site.mjs';
import { storyPage } from './storyPage.mjs';
import { sharedSite } from './support';

const open = sharedSite(`${storyPage()}
  import { accessibilityViolations } from './test/support/axe';
  window.violations = () => accessibilityViolations(document.getElementById('root'));`);

test('every story renders with no console message and no structural violation', async () => {
  const { page, errors } = await open();
  const names = await page.evaluate('storyNames');
  const faults = [];
  for (const name of names) {
    await page.evaluate((story) => window.showStory(story), name);
    await settle(page);
    if (name.startsWith('Git Client')) await page.getByRole('treeitem').first().waitFor();
    if (!(await page.locator('#root *').count())) errors.push('It is empty.');
    const found = [...(await page.evaluate('violations()')), ...errors.splice(0)];
    // The playground's sample has a misspelling, to show the diagnostics.
    const isMeant = (fault) => name.includes('Playground') && fault.includes('Did you mean');
    faults.push(...found.filter((fault) => !isMeant(fault)).map((fault) => `${name}: ${fault}`));
  }
  expect(names.length).toBeGreaterThan(80);
  expect(faults).toEqual([]);
}, 300_000);

async function show(name) {
  const opened = await open();
  await opened.page.evaluate((story) => window.showStory(story), name);
  return opened;
}

test("the playground shows a file's faults in place, styles the gallery, and can undo the opening", async () => {
  const { page, errors } = await show('Style sheets/Playground/Edit');
  const sheet = 'QPushButton { min-width: 173px; border: 0; padding: 0;\n bordr: 1px }';
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'own.qss', mimeType: 'text/plain', buffer: Buffer.from(sheet) });
  await page.getByText('Did you mean "border"?').waitFor();
  const button = page
    .getByRole('region', { name: 'Preview' })
    .getByRole('button', { name: 'Cancel' });
  expect((await button.boundingBox()).width).toBeGreaterThanOrEqual(173);
  await page.getByRole('button', { name: 'Next problem' }).click();
  expect(await page.evaluate('`${getSelection()}`')).toBe('bordr');
  await page.keyboard.press('Control+z');
  await page.getByText('qlineargradient').waitFor();
  await page.getByRole('tab', { name: 'Compiled CSS' }).click();
  await page.getByText('background:#f4f1ea').first().waitFor();
  expect(errors.splice(0).filter((error) => !error.includes('Did you mean'))).toEqual([]);
});

test("the tree's examples do what they say", async () => {
  const itemsOf = (page) => page.getByRole('treeitem').allInnerTexts();
  const { page } = await show('Views/QTreeView/Filtering');
  await page.getByRole('textbox').fill('LIST');
  await expect.poll(() => itemsOf(page)).toEqual(['src', 'views', 'list.ts']);
  await page.evaluate(() => window.showStory('Views/QTreeView/LazyLoading'));
  await page.getByText('Part 2').dblclick();
  await page.getByText('Part 23').waitFor();
  await page.evaluate(() => window.showStory('Views/QTreeView/RowButtons'));
  await page.getByText('src', { exact: true }).hover();
  await page.getByRole('button', { name: 'Remove src' }).click();
  await expect.poll(async () => (await itemsOf(page)).length).toBe(3);
});
