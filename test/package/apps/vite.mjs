// The README's example in a Vite application, a model in a worker, and the entries in Node.
import { examplesIn } from '../docExamples.mjs';
import { run, visitBuilt, write } from './support.mjs';

export const packages = ['vite'];

const FILES = {
  'package.json': '{ "type": "module", "private": true }',
  'index.html':
    '<!doctype html><link rel="icon" href="data:,"><div id="root"></div><script type="module" src="./main.tsx"></script>',
  'App.tsx': examplesIn('README.md')[0].code,
  'main.tsx': `import { createRoot } from 'react-dom/client';
    import App from './App';
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }) => (document.title = data);
    createRoot(document.getElementById('root')).render(<App />);`,
  'worker.ts': `import { QStringListModel } from 'react-qwidgets/core';
    postMessage(new QStringListModel(['from a worker']).index(0, 0).data());`,
  'vite.config.js': `import { qwidgets } from 'react-qwidgets/plugin';
    export default { plugins: [qwidgets()] };`,
  'node.js': `import * as core from 'react-qwidgets/core';
    import * as all from 'react-qwidgets';
    import 'react-qwidgets/designer';
    import 'react-qwidgets/text';
    import 'react-qwidgets/git';
    import 'react-qwidgets/themes';
    if (core.QModelIndex !== all.QModelIndex) throw new Error('The entries have two copies of a class.');`,
};

export async function check(folder) {
  write(folder, FILES);
  run(folder, 'node', 'node.js');
  run(folder, 'npx', 'vite', 'build', '--logLevel', 'error');
  await visitBuilt(folder, async (page) => {
    const button = page.getByRole('button', { name: 'Stage README.md' });
    await button.click();
    await button.waitFor({ state: 'detached' });
    await page.waitForFunction(() => document.title === 'from a worker');
  });
}
