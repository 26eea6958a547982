import { availableParallelism } from 'node:os';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { browserCommands } from './test/support/browserCommands.mjs';
import { chromiumLaunchOptions } from './test/support/chromium.mjs';

const OUTSIDE_BROWSER = ['test/**/*.{node,jsdom}.test.tsx'];

export default defineConfig({
  cacheDir: '.cache/vite',
  resolve: {
    alias: [
      { find: /^react-qwidgets$/, replacement: `${import.meta.dirname}/src/entries/index.ts` },
      { find: /^react-qwidgets\//, replacement: `${import.meta.dirname}/src/entries/` },
    ],
  },
  // Listed up front, because a dependency found late reloads the page in the middle of a test.
  optimizeDeps: {
    include: [
      'react',
      'react/jsx-dev-runtime',
      'react/jsx-runtime',
      'react-dom',
      'react-dom/client',
      'react-dom/server',
      '@tanstack/react-virtual',
      '@floating-ui/react-dom',
      '@codemirror/commands',
      '@codemirror/lang-javascript',
      '@codemirror/language',
      '@codemirror/state',
      '@codemirror/view',
      '@lezer/common',
      '@lezer/highlight',
      'axe-core',
      'diff',
      'fast-check',
    ],
  },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['test/**/*.test.ts', ...OUTSIDE_BROWSER],
          // Many of these wait for git or a page, so no core is left spare.
          maxWorkers: availableParallelism(),
          sequence: { groupOrder: 1 },
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/**/*.test.tsx'],
          exclude: OUTSIDE_BROWSER,
          // One page for all files: loading the library's modules again for each costs more than the tests.
          isolate: false,
          // Real mouse and keyboard input can miss its moment on a busy machine. The set-up refuses other retries.
          retry: process.env.CI ? 2 : 0,
          fileParallelism: false,
          setupFiles: ['test/support/browserSetup.ts'],
          expect: { poll: { timeout: 5000 } },
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            viewport: { width: 1000, height: 700 },
            provider: playwright({
              launchOptions: await chromiumLaunchOptions(),
              contextOptions: { viewport: { width: 1000, height: 700 } },
              actionTimeout: 10_000,
            }),
            instances: [{ browser: 'chromium' }],
            commands: browserCommands,
          },
        },
      },
    ],
  },
});
