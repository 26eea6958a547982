import type { Meta, StoryObj } from '@storybook/react-vite';
import { QIntValidator, QLineEdit, QRegularExpressionValidator } from 'react-qwidgets';

export default {
  title: 'Inputs/QLineEdit',
  component: QLineEdit,
  args: {
    accessibleName: 'Name',
    placeholderText: 'Your name',
    clearButtonEnabled: true,
    readOnly: false,
    frame: true,
    enabled: true,
  },
} satisfies Meta<typeof QLineEdit>;

type Story = StoryObj<typeof QLineEdit>;

export const Basic: Story = {};

/** The text shows as dots. */
export const Password: Story = {
  args: { echoMode: QLineEdit.Password, defaultText: 'secret', placeholderText: 'Password' },
};

/** Only a number from 1 to 65535 can be entered. */
export const Validated: Story = {
  args: { validator: new QIntValidator(1, 65535), placeholderText: 'Port' },
};

/** Keys that cannot lead to a match are refused. */
export const Pattern: Story = {
  args: { validator: new QRegularExpressionValidator(/#[0-9a-f]{6}/i), placeholderText: '#rrggbb' },
};

/** Typing fills the blanks. */
export const Masked: Story = { args: { inputMask: '000.000.000.000;_' } };

export const Styled: Story = {
  args: {
    styleSheet:
      'QLineEdit { border: 2px solid #99a; border-radius: 8px; padding: 3px 6px; selection-background-color: teal } QLineEdit:focus { border-color: teal }',
  },
};
