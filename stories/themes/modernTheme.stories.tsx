import type { Meta, StoryObj } from '@storybook/react-vite';
import { QApplication, type Qt } from 'react-qwidgets';
import { modernTheme, type ModernThemeOptions } from 'react-qwidgets/themes';
import { ThemeGallery } from './ThemeGallery';

type Args = ModernThemeOptions & { layoutDirection?: Qt.LayoutDirection };

export default {
  title: 'Style sheets/Modern theme',
  args: { colorScheme: 'light', accent: '#2563eb', density: 'comfortable' },
  argTypes: {
    colorScheme: { control: 'inline-radio', options: ['light', 'dark', 'system'] },
    accent: { control: 'color' },
    density: { control: 'inline-radio', options: ['compact', 'comfortable', 'touch'] },
  },
  parameters: { layout: 'fullscreen', toolbarArgs: ['layoutDirection'] },
  render: ({ layoutDirection, ...options }) => (
    <QApplication {...modernTheme(options)} layoutDirection={layoutDirection}>
      <ThemeGallery />
    </QApplication>
  ),
} satisfies Meta<Args>;

type Story = StoryObj<Args>;

export const Light: Story = {};
export const Dark: Story = { args: { colorScheme: 'dark' } };
export const Compact: Story = { args: { density: 'compact', accent: '#7c3aed' } };
export const Touch: Story = { args: { density: 'touch', accent: '#0a7a55' } };
