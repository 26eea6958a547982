import type { Meta, StoryObj } from '@storybook/react-vite';
import { QColumnView, QLabel, Qt, useArrayModel } from 'react-qwidgets';

interface Place {
  name: string;
  parts?: Place[];
}

const PLACES: Place[] = [
  { name: 'Africa', parts: [{ name: 'Kenya', parts: [{ name: 'Mombasa' }, { name: 'Nairobi' }] }] },
  {
    name: 'Europe',
    parts: [
      { name: 'Norway', parts: [{ name: 'Bergen' }, { name: 'Oslo' }] },
      { name: 'Spain', parts: [{ name: 'Madrid' }] },
    ],
  },
];

export default {
  title: 'Views/QColumnView',
  component: QColumnView,
  args: {
    accessibleName: 'Places',
    resizeGripsVisible: true,
    defaultColumnWidths: [140, 140, 140, 170],
    style: { width: 600, height: 220 },
  },
  render: function Places(args) {
    const model = useArrayModel(PLACES, {
      key: (place) => place.name,
      text: (place) => place.name,
      children: (place) => place.parts,
    });
    return (
      <QColumnView
        {...args}
        model={model}
        previewWidget={(city) => (
          <QLabel alignment={Qt.AlignCenter} text={`${city.data()}, ${city.parent().data()}`} />
        )}
      />
    );
  },
} satisfies Meta<typeof QColumnView>;

export const Basic: StoryObj<typeof QColumnView> = {};
