import type { Meta, StoryObj } from '@storybook/react-vite';
import { QFontComboBox } from 'react-qwidgets';

const meta = {
  title: 'Inputs/QFontComboBox',
  component: QFontComboBox,
  args: { accessibleName: 'Font' },
} satisfies Meta<typeof QFontComboBox>;
export default meta;

export const AllFamilies: StoryObj<typeof meta> = {};

export const Monospaced: StoryObj<typeof meta> = {
  args: { fontFilters: QFontComboBox.MonospacedFonts },
};
