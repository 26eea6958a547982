// The loader in webpack and in Rspack, from one configuration.
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { checkTheme, recipes, themeIn, visitBuilt, write } from './support.mjs';

export const packages = ['webpack@5', '@rspack/core@2'];

const FILES = {
  ...recipes('webpack.config.mjs'),
  ...themeIn('src'),
  'src/index.js': `import { createElement } from 'react';
    import { createRoot } from 'react-dom/client';
    import { QLabel } from 'react-qwidgets';
    import theme from './theme.qss';
    import form from './form.ui';
    window.theme = theme;
    const text = /<string>(.*?)</.exec(form)[1];
    createRoot(document.getElementById('root')).render(createElement(QLabel, { text, styleSheet: theme }));`,
  'src/odd.qss': 'A { colr: red }',
  'src/broken.qss': 'A { color: red\n margin: 0 }',
};
const PAGE =
  '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><div id="root"></div><script src="main.js"></script>';

export async function check(folder) {
  write(folder, FILES);
  const configFile = join(folder, 'webpack.config.mjs');
  const { default: config } = await import(pathToFileURL(configFile));
  const require = createRequire(configFile);
  for (const bundler of [require('webpack'), require('@rspack/core').rspack]) {
    // Minifying is most of webpack's time, and has no bearing on the loader.
    const quick = { mode: 'production', optimization: { minimize: false }, performance: false };
    const build = async (entry) => {
      rmSync(join(folder, 'dist'), { recursive: true, force: true });
      const output = { path: join(folder, 'dist') };
      const stats = await promisify(bundler)({
        ...config,
        ...quick,
        context: folder,
        entry,
        output,
      });
      const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
      return [errors, warnings].map((list) => list.map(({ message }) => message).join('\n'));
    };

    const [errors, warnings] = await build(['./src/odd.qss', './src/broken.qss']);
    assert.match(errors, /broken\.qss:2:2: A semicolon is missing/);
    assert.match(warnings, /odd\.qss:1:5: Unknown property "colr"/);

    assert.deepEqual(await build('./src/index.js'), ['', '']);
    write(folder, { 'dist/index.html': PAGE });
    await visitBuilt(folder, async (page) => {
      await page.getByText('From a form').waitFor();
      await checkTheme(page, await page.evaluate('theme'));
    });
  }
}
