import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig, runnerImport } from 'vite';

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
  features: { sidebarOnboardingChecklist: false, changeDetection: false },
  typescript: {
    // The default reader does not follow imported or inherited prop types.
    reactDocgen: 'react-docgen-typescript',
    reactDocgenTypescriptOptions: {
      include: ['src/**/Q*.tsx'],
      shouldExtractLiteralValuesFromEnum: true,
      shouldRemoveUndefinedFromOptional: true,
      propFilter: ({ parent }) => !parent?.fileName.includes('node_modules'),
    },
  },
  managerHead: (head = '') => head + OPEN_GIT_CLIENT,
  async viteFinal(viteConfig) {
    // Loaded by Vite, as Node does not resolve imports without an extension.
    const server = await runnerImport<GitServer>(
      join(ROOT, 'stories/git-client/server/vitePlugin.ts'),
    );
    return mergeConfig(viteConfig, {
      plugins: [server.module.gitClientPlugin()],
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
