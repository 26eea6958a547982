import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { QInputDialog, QPushButton } from 'react-qwidgets';

const meta = {
  title: 'Windows/QInputDialog',
  component: QInputDialog,
  args: { windowTitle: 'New Branch', labelText: '&Name:' },
} satisfies Meta<typeof QInputDialog>;
export default meta;

export const AsAComponent: StoryObj<typeof meta> = {
  render: function AsAComponent(args) {
    const [isOpen, setOpen] = useState(false);
    return (
      <>
        <QPushButton text="New branch..." onClicked={() => setOpen(true)} />
        <QInputDialog {...args} open={isOpen} onFinished={() => setOpen(false)} />
      </>
    );
  },
};

export const AsAPromise: StoryObj<typeof meta> = {
  render: function AsAPromise({ windowTitle = '', labelText = '' }) {
    const [name, setName] = useState('topic');
    const ask = async (): Promise<void> =>
      setName(
        (await QInputDialog.getText(null, windowTitle, labelText, { defaultValue: name })) ?? name,
      );
    return <QPushButton text={name} onClicked={ask} />;
  },
};
