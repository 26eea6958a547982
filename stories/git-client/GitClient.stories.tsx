import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ThemeDensity } from 'react-qwidgets/themes';
import { GitClient } from './GitClient';

const DENSITIES: Record<string, ThemeDensity> = {
  'modern-light': 'comfortable',
  'modern-dark': 'comfortable',
  'modern-touch': 'touch',
};

export default {
  title: 'Git Client',
  tags: ['!autodocs', 'whole-page'],
  parameters: {
    layout: 'fullscreen',
    toolbarArgs: ['colorScheme', 'layoutDirection'],
  },
  render: (args, { globals }) => (
    <div style={{ height: '100vh' }}>
      <GitClient {...args} density={DENSITIES[globals.theme]} />
    </div>
  ),
} satisfies Meta;

export const App: StoryObj = {};
