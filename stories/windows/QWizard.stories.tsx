import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  QCheckBox,
  QFormLayout,
  QFormRow,
  QLabel,
  QLineEdit,
  QPushButton,
  Qt,
  QVBoxLayout,
  QWizard,
  QWizardPage,
} from 'react-qwidgets';

const meta = {
  title: 'Windows/QWizard',
  component: QWizard,
  args: { windowTitle: 'New Project', modal: true },
} satisfies Meta<typeof QWizard>;
export default meta;

export const NewProject: StoryObj<typeof meta> = {
  render: function NewProject(args) {
    const [isOpen, setOpen] = useState(false);
    const [name, setName] = useState('');
    return (
      <>
        <QPushButton text="New project..." onClicked={() => setOpen(true)} />
        <QWizard {...args} open={isOpen} onOpenChanged={setOpen}>
          <QWizardPage
            title="Name"
            subTitle="Next waits until the project has one."
            complete={!!name}
          >
            <QFormLayout>
              <QFormRow label="&Project:">
                <QLineEdit text={name} onTextChanged={setName} />
              </QFormRow>
            </QFormLayout>
          </QWizardPage>
          <QWizardPage title="Ready">
            <QVBoxLayout>
              <QLabel text={`Finish creates ${name}.`} textFormat={Qt.PlainText} />
              <QCheckBox text="&Open it afterwards" />
            </QVBoxLayout>
          </QWizardPage>
        </QWizard>
      </>
    );
  },
};
