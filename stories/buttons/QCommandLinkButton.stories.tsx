import type { Meta, StoryObj } from '@storybook/react-vite';
import { QCommandLinkButton } from 'react-qwidgets';

export default {
  title: 'Buttons/QCommandLinkButton',
  component: QCommandLinkButton,
  args: {
    text: '&Clone a repository',
    description: 'Copy a project and its history to this computer.',
    enabled: true,
    style: { width: 340 },
  },
} satisfies Meta<typeof QCommandLinkButton>;

export const Basic: StoryObj<typeof QCommandLinkButton> = {};
