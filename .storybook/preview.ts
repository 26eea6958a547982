/// <reference types="vite/client" />
import type { Preview } from '@storybook/react-vite';
import './fonts.css';

const preview: Preview = {
  tags: ['autodocs'],
  // Widgets measure their text, so the font comes first.
  loaders: [
    async () => {
      await Promise.all(
        ['400', '700'].map((weight) => document.fonts.load(`${weight} 12px "DejaVu Sans"`)),
      );
    },
  ],
  parameters: {
    controls: { expanded: true },
    docs: { codePanel: true },
    options: { storySort: { order: ['Git Client', '*'] } },
  },
};

export default preview;
