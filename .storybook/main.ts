import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig, runnerImport } from 'vite';

type Catalogue = typeof import('../stories/catalogue/plugin/vitePlugin');
type GitServer = typeof import('../stories/git-client/server/vitePlugin');

const ROOT = fileURLToPath(new URL('..', import.meta.url));

// Storybook has no setting for the story that its bare address opens.
const OPEN_GIT_CLIENT = `<script>
  if (!/[?&](path|id|selectedKind)=/.test(location.search)) {
    history.replaceState(null, '', '?path=/story/git-client--app' + location.search.replace('?', '&'));
  }
</script>`;

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.stories.tsx'],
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
  async viteFinal(viteConfig) {
    // Loaded by Vite, as Node does not resolve imports without an extension.
    const server = await runnerImport<GitServer>(
      join(ROOT, 'stories/git-client/server/vitePlugin.ts'),
    );
    const catalogue = await runnerImport<Catalogue>(
      join(ROOT, 'stories/catalogue/plugin/vitePlugin.ts'),
    );
    return mergeConfig(viteConfig, {
      plugins: [server.module.gitClientPlugin(), catalogue.module.cataloguePlugin(ROOT)],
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
