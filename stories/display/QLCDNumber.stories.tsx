import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { QLCDNumber, QSlider, Qt, QVBoxLayout } from 'react-qwidgets';

const meta = {
  title: 'Display/QLCDNumber',
  component: QLCDNumber,
  args: { segmentStyle: QLCDNumber.Flat },
} satisfies Meta<typeof QLCDNumber>;
export default meta;

export const Clock: StoryObj<typeof meta> = {
  args: { value: '12:30', style: { width: 240, height: 80 } },
};

export const WithASlider: StoryObj<typeof meta> = {
  render: function WithASlider(args) {
    const [value, setValue] = useState(42);
    return (
      <QVBoxLayout style={{ width: 240, height: 120 }}>
        <QLCDNumber {...args} value={value} />
        <QSlider
          accessibleName="Value"
          orientation={Qt.Horizontal}
          value={value}
          onValueChanged={setValue}
        />
      </QVBoxLayout>
    );
  },
};
