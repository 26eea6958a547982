// The oldest React of the peer range.
import { expect, test } from 'vitest';
import { sharedSite, until } from './support';

const open = sharedSite(
  `import { Suspense, use, version } from 'react';
  import { QStringListModel, QListView } from 'react-qwidgets';
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  import './test/environments/client';

  const never = new Promise(() => {});
  const Data = ({ isLoading }) => (isLoading ? use(never) : null);
  const model = new QStringListModel(['a']);
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  window.version = version;
  window.receivers = () => model.changeProtocol.observers.length;
  window.showList = (state) => flushSync(() => root.render(
    state && <Suspense><QListView model={model} /><Data isLoading={state === 'loading'} /></Suspense>,
  ));`,
  { alias: { react: 'oldest-react', 'react-dom': 'oldest-react-dom' } },
);

test('a window works', async () => {
  const { page, role } = await open({ scene: 'themed' });
  expect(await page.evaluate('version')).toBe('19.0.0');
  await page.getByLabel('Done: Task 0').click();
  await until(() => role('status').first().textContent()).toContain('199 tasks');
  await role('combobox').first().click();
  await role('option', 'High').click();
  await until(() => role('combobox').first().textContent()).toBe('High');
});

test('a view that unmounts while it is suspended lets go of its model', async () => {
  const { page } = await open();
  const before = await page.evaluate('receivers()');
  await page.evaluate('showList("ready")');
  expect(await page.evaluate('receivers()')).toBeGreaterThan(before);
  await page.evaluate('showList("loading")');
  await page.evaluate('showList(null)');
  await until(() => page.evaluate('receivers()')).toBe(before);
});
