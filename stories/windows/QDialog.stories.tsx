import type { Meta, StoryObj } from '@storybook/react-vite';
import { useRef } from 'react';
import {
  QDialog,
  QDialogButtonBox,
  QLineEdit,
  QPushButton,
  QVBoxLayout,
  type QDialogHandle,
} from 'react-qwidgets';

const meta = {
  title: 'Windows/QDialog',
  component: QDialog,
  args: { windowTitle: 'Rename', modal: true, sizeGripEnabled: false },
} satisfies Meta<typeof QDialog>;
export default meta;

export const Rename: StoryObj<typeof meta> = {
  render: function Rename(args) {
    const dialog = useRef<QDialogHandle>(null);
    return (
      <>
        <QPushButton text="Rename..." onClicked={() => dialog.current?.show()} />
        <QDialog {...args} ref={dialog}>
          <QVBoxLayout>
            <QLineEdit accessibleName="Name" />
            <QDialogButtonBox
              standardButtons={QDialogButtonBox.Ok | QDialogButtonBox.Cancel}
              onAccepted={() => dialog.current?.accept()}
              onRejected={() => dialog.current?.reject()}
            />
          </QVBoxLayout>
        </QDialog>
      </>
    );
  },
};
