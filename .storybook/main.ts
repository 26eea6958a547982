import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig, runnerImport } from 'vite';

type Catalogue = typeof import('../stories/catalogue/plugin/vitePlugin');
type Manual = typeof import('../stories/catalogue/plugin/manual');
type GitServer = typeof import('../stories/git-client/server/vitePlugin');

const ROOT = fileURLToPath(new URL('..', import.meta.url));

// Storybook has no setting for the story that its bare address opens.
const OPEN_GIT_CLIENT = `<script>
  if (!/[?&](path|id|selectedKind)=/.test(location.search)) {
    history.replaceState(null, '', '?path=/story/git-client--app' + location.search.replace('?', '&'));
  }
</script>`;

// Loaded by Vite, as Node does not resolve imports without an extension.
const load = async <Module>(path: string): Promise<Module> =>
  (await runnerImport<Module>(join(ROOT, path))).module;
const loadManual = (): Promise<Manual> => load('stories/catalogue/plugin/manual.ts');

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../README.md', '../docs/*.md', '../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: {
    sidebarOnboardingChecklist: false,
    changeDetection: false,
    backgrounds: false,
    actions: false,
    interactions: false,
  },
  // The catalogue's plugin reads the props.
  typescript: { reactDocgen: false },
  managerHead: (head = '') => head + OPEN_GIT_CLIENT,
  experimental_indexers: async (indexers = []) => [
    ...indexers,
    (await loadManual()).manualIndexer(ROOT),
  ],
  async viteFinal(viteConfig) {
    const server = await load<GitServer>('stories/git-client/server/vitePlugin.ts');
    const catalogue = await load<Catalogue>('stories/catalogue/plugin/vitePlugin.ts');
    const manual = await loadManual();
    return mergeConfig(viteConfig, {
      plugins: [
        server.gitClientPlugin(),
        catalogue.cataloguePlugin(ROOT),
        manual.manualPlugin(ROOT),
      ],
      // Listed up front, because a dependency found late reloads the page.
      optimizeDeps: {
        include: ['prettier/standalone', 'prettier/plugins/babel', 'prettier/plugins/estree'],
      },
      resolve: {
        alias: [
          { find: /^react-qwidgets$/, replacement: join(ROOT, 'src/entries/index.ts') },
          { find: /^react-qwidgets\//, replacement: join(ROOT, 'src/entries/') },
        ],
      },
    });
  },
};

export default config;
