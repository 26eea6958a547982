import type { Meta, StoryObj } from '@storybook/react-vite';
import { GitClient } from './GitClient';

export default {
  title: 'Git Client',
  tags: ['!autodocs', 'whole-page'],
  parameters: {
    layout: 'fullscreen',
    toolbarArgs: ['colorScheme', 'layoutDirection'],
  },
  render: (args, { globals }) => (
    <div style={{ height: '100vh' }}>
      <GitClient {...args} density={globals.theme?.endsWith('touch') ? 'touch' : 'compact'} />
    </div>
  ),
} satisfies Meta;

export const App: StoryObj = {};
