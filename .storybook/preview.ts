/// <reference types="vite/client" />
import type { Preview } from '@storybook/react-vite';
import { DocsPage } from '../stories/catalogue/DocsPage';
import { describeProps } from '../stories/catalogue/props';
import { sourceOf, withSource } from '../stories/catalogue/source';
import { GLOBAL_TYPES, INITIAL_GLOBALS, withToolbar } from '../stories/catalogue/toolbar';
import './fonts.css';
import './preview.css';

const preview: Preview = {
  tags: ['autodocs'],
  globalTypes: GLOBAL_TYPES,
  initialGlobals: INITIAL_GLOBALS,
  decorators: [withToolbar, withSource],
  argTypesEnhancers: [describeProps],
  // Widgets measure their text, so the font comes first.
  loaders: [
    async () => {
      await Promise.all(
        ['400', '700'].map((weight) => document.fonts.load(`${weight} 12px "DejaVu Sans"`)),
      );
    },
  ],
  parameters: {
    controls: { expanded: true, disableSaveFromUI: true },
    docs: {
      page: DocsPage,
      codePanel: true,
      canvas: { layout: 'fullscreen' },
      source: { type: 'code', language: 'tsx', transform: sourceOf },
    },
    options: {
      storySort: {
        // prettier-ignore
        order: [
          'Welcome', 'Git Client', 'Manual', ['Getting started', 'Coming from Qt', '*'], 'Examples', 'Basics',
          'Buttons', ['QPushButton', '*'], 'Inputs', ['QLineEdit', '*'],
          'Sliders', 'Display', 'Containers', 'Layouts', ['QVBoxLayout', 'QHBoxLayout', 'QGridLayout', '*'],
          'Models', ['useArrayModel', '*'], 'Views', ['QTreeView', 'QListView', 'QTableView', 'QColumnView', 'QHeaderView', '*'], 'Delegates', 'Text', 'Git kit',
          'Windows', ['QMainWindow', '*'], 'Style sheets', 'Styles', 'Painting', 'Designer', '*',
        ],
      },
    },
  },
};

export default preview;
