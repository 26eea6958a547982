import type { Meta, StoryObj } from '@storybook/react-vite';
import { QLabel, QVBoxLayout, QWizard, QWizardPage } from 'react-qwidgets';

const meta = {
  title: 'Windows/QWizardPage',
  component: QWizardPage,
  args: { title: 'Install', subTitle: 'The files are about to be copied.', commitPage: true },
} satisfies Meta<typeof QWizardPage>;
export default meta;

export const InAWizard: StoryObj<typeof meta> = {
  render: (args) => (
    <QWizard embedded wizardStyle={QWizard.ModernStyle}>
      <QWizardPage {...args}>
        <QVBoxLayout>
          <QLabel text="After Commit there is no way back." />
        </QVBoxLayout>
      </QWizardPage>
      <QWizardPage title="Done" />
    </QWizard>
  ),
};
