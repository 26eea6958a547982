import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { QFont, QFontDialog, QPushButton } from 'react-qwidgets';

const meta = {
  title: 'Windows/QFontDialog',
  component: QFontDialog,
} satisfies Meta<typeof QFontDialog>;
export default meta;

export const InPlace: StoryObj<typeof meta> = {
  args: { embedded: true, sizeGripEnabled: false, options: QFontDialog.NoButtons },
};

export const AsAPromise: StoryObj<typeof meta> = {
  render: function AsAPromise() {
    const [font, setFont] = useState(() => new QFont('Serif', 14));
    const ask = async (): Promise<void> => setFont((await QFontDialog.getFont(font)) ?? font);
    return <QPushButton text={font.family()} font={font} onClicked={ask} />;
  },
};
