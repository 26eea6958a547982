// An application whose components the React Compiler has memoised.
import { transformFileAsync } from '@babel/core';
import { expect, test } from 'vitest';
import { until, sharedSite } from './support';

const outcomes = [];
const logger = { logEvent: (_file, { kind, fnName }) => outcomes.push(`${kind} ${fnName}`) };
const reactCompiler = {
  name: 'react-compiler',
  setup(bundler) {
    bundler.onLoad({ filter: /ThemedWindow\.tsx$/ }, async ({ path }) => {
      const { code } = await transformFileAsync(path, {
        parserOpts: { plugins: ['jsx', 'typescript'] },
        plugins: [['babel-plugin-react-compiler', { logger }]],
      });
      return { contents: code, loader: 'tsx' };
    });
  },
};
const open = sharedSite(`import './test/environments/client'`, { plugins: [reactCompiler] });

test('models, hooks, handles and delegates work in compiled components', async () => {
  expect(outcomes).toEqual(
    ['Summary', 'Settings', 'ThemedWindow'].map((name) => `CompileSuccess ${name}`),
  );
  const { page, named, role } = await open({ scene: 'themed' });
  const summary = () => named('summary').textContent();

  await role('gridcell').filter({ hasText: 'Task 2' }).first().click();
  await until(summary).toBe('200 tasks, 1 selected, at Task 2');
  await page.keyboard.press('Shift+ArrowDown');
  await until(summary).toBe('200 tasks, 2 selected, at Task 3');
  await role('button', 'Done: Task 2').click();
  await until(summary).toBe('199 tasks, 1 selected, at Task 3');
  await role('button', 'Expand all').click();
  await page.getByText('Step of 0').waitFor();
  await role('textbox', 'Filter').fill('Task 19');
  await until(summary).toMatch(/^11 tasks/);

  await role('button', 'Add note').click();
  await role('slider', 'Level:').press('ArrowRight');
  await role('option', 'Note 2 at 21').waitFor();
});
