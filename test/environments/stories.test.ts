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
