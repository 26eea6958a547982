import type { Meta, StoryObj } from '@storybook/react-vite';
import { FileBrowser } from './fileBrowser/FileBrowser';

export default {
  title: 'Examples/File Browser',
  tags: ['!autodocs', 'whole-page'],
  parameters: { layout: 'fullscreen' },
  render: () => <FileBrowser style={{ width: '100%', height: '100vh' }} />,
} satisfies Meta;

export const App: StoryObj = { name: 'File Browser' };
