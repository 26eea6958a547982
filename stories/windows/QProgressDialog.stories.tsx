import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect, useState } from 'react';
import { QProgressDialog, QPushButton } from 'react-qwidgets';

const meta = {
  title: 'Windows/QProgressDialog',
  component: QProgressDialog,
  args: { windowTitle: 'Copy', labelText: 'Copying files...', minimumDuration: 500, modal: true },
} satisfies Meta<typeof QProgressDialog>;
export default meta;

export const ASlowTask: StoryObj<typeof meta> = {
  render: function ASlowTask(args) {
    const [copied, setCopied] = useState(-1);
    useEffect(() => {
      if (copied < 0 || copied >= 100) return undefined;
      const timer = setTimeout(() => setCopied(copied + 1), 40);
      return () => clearTimeout(timer);
    }, [copied]);
    return (
      <>
        <QPushButton text="Copy" onClicked={() => setCopied(0)} />
        <QProgressDialog {...args} value={copied} onCanceled={() => setCopied(-1)} />
      </>
    );
  },
};
