import type { Meta, StoryObj } from '@storybook/react-vite';
import { GitClient } from './GitClient';

export default {
  title: 'Git Client',
  tags: ['!autodocs', 'whole-page'],
  parameters: {
    layout: 'fullscreen',
    toolbarArgs: ['widgetStyle', 'layoutDirection'],
  },
  render: (args) => (
    <div style={{ height: '100vh' }}>
      <GitClient {...args} />
    </div>
  ),
} satisfies Meta;

export const App: StoryObj = {};
