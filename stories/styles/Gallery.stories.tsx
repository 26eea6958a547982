import type { Meta, StoryObj } from '@storybook/react-vite';
import { Gallery, GalleryWidgets } from './Gallery';
import { WoodStyle } from './woodStyle';

const CUSTOM_STYLES = { Wood: new WoodStyle() };

export default {
  title: 'Styles/Gallery',
  component: Gallery,
  args: { defaultStyle: 'Fusion', styleSheet: '' },
  argTypes: {
    defaultStyle: { control: 'inline-radio', options: ['Fusion', 'Windows', 'Cleanlooks', 'Wood'] },
    customStyles: { control: false },
  },
  parameters: { toolbarArgs: ['layoutDirection'] },
  render: (args) => <Gallery {...args} customStyles={CUSTOM_STYLES} />,
} satisfies Meta<typeof Gallery>;

type Story = StoryObj<typeof Gallery>;

/** In the style, theme and direction of the toolbar. The other stories have switches of their own. */
export const Widgets: Story = {
  parameters: { controls: { disable: true } },
  render: () => <GalleryWidgets />,
};
export const Fusion: Story = {};
export const Windows: Story = { args: { defaultStyle: 'Windows' } };
export const Cleanlooks: Story = { args: { defaultStyle: 'Cleanlooks' } };
/** A `QProxyStyle` over the Fusion style, with a generated texture. Its source is stories/styles/woodStyle.ts. */
export const Wood: Story = { args: { defaultStyle: 'Wood' } };
