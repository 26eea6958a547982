import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { QColorDialog, QPushButton } from 'react-qwidgets';

const meta = {
  title: 'Windows/QColorDialog',
  component: QColorDialog,
} satisfies Meta<typeof QColorDialog>;
export default meta;

export const InPlace: StoryObj<typeof meta> = {
  args: {
    embedded: true,
    defaultCurrentColor: '#3388cc',
    options: QColorDialog.ShowAlphaChannel | QColorDialog.NoButtons,
  },
};

export const AsAPromise: StoryObj<typeof meta> = {
  render: function AsAPromise() {
    const [color, setColor] = useState('#3388cc');
    const ask = async (): Promise<void> =>
      setColor((await QColorDialog.getColor(color))?.name() ?? color);
    return <QPushButton text={color} onClicked={ask} />;
  },
};
