import type { Meta, StoryObj } from '@storybook/react-vite';
import { Playground } from './Playground';

export default {
  title: 'Style sheets/Playground',
  component: Playground,
  tags: ['!autodocs', 'whole-page'],
  parameters: {
    layout: 'fullscreen',
    toolbarArgs: ['widgetStyle', 'colorScheme', 'layoutDirection'],
  },
} satisfies Meta<typeof Playground>;

export const Edit: StoryObj<typeof Playground> = { name: 'Playground' };
