import type { Meta, StoryObj } from '@storybook/react-vite';
import { QKeySequenceEdit } from 'react-qwidgets';

const meta = {
  title: 'Inputs/QKeySequenceEdit',
  component: QKeySequenceEdit,
  args: { accessibleName: 'Shortcut' },
} satisfies Meta<typeof QKeySequenceEdit>;
export default meta;

export const AShortcut: StoryObj<typeof meta> = {
  args: { defaultKeySequence: 'Ctrl+K, Ctrl+C', clearButtonEnabled: true },
};
