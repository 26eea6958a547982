import type { Meta, StoryObj } from '@storybook/react-vite';
import { QMessageBox, QPushButton } from 'react-qwidgets';

const meta = {
  title: 'Windows/QMessageBox',
  component: QMessageBox,
  args: {
    windowTitle: 'Discard',
    icon: QMessageBox.Warning,
    text: 'Discard the changes to 2 files?',
    informativeText: 'This cannot be undone.',
    detailedText: 'a.txt\nb.txt',
    standardButtons: QMessageBox.Discard | QMessageBox.Cancel,
  },
} satisfies Meta<typeof QMessageBox>;
export default meta;

export const AsAPromise: StoryObj<typeof meta> = {
  render: (args) => (
    <QPushButton text="Discard..." onClicked={() => QMessageBox.exec(null, args)} />
  ),
};
