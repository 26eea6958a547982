import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  QFileDialog,
  QFileSystemModel,
  QPushButton,
  useInstance,
  type FileEntry,
} from 'react-qwidgets';

export default {
  title: 'Windows/QFileDialog',
  component: QFileDialog,
} satisfies Meta<typeof QFileDialog>;

const DISK: Record<string, FileEntry[]> = {
  '/': [
    { name: 'notes', isDir: true },
    { name: 'pictures', isDir: true },
  ],
  '/notes': [{ name: 'ideas.txt', size: 2140, lastModified: new Date(2024, 4, 2, 9, 30) }],
  '/pictures': [{ name: 'harbour.png', size: 811_000, lastModified: new Date(2023, 7, 19, 18, 5) }],
};

export const OverAModel: StoryObj<typeof QFileDialog> = {
  args: { nameFilters: 'All files (*);;Text (*.txt)', sidebarPaths: ['/notes', '/pictures'] },
  render: function OverAModel(args) {
    const model = useInstance(() => new QFileSystemModel({ list: (path) => DISK[path] ?? [] }));
    const [isOpen, setOpen] = useState(false);
    const [path, setPath] = useState('Open...');
    return (
      <>
        <QPushButton text={path} onClicked={() => setOpen(true)} />
        <QFileDialog
          {...args}
          model={model}
          open={isOpen}
          onOpenChanged={setOpen}
          onFileSelected={setPath}
        />
      </>
    );
  },
};

export const TheBrowsersPicker: StoryObj<typeof QFileDialog> = {
  render: function TheBrowsersPicker() {
    const [name, setName] = useState('Open...');
    const ask = async (): Promise<void> =>
      setName(
        (await QFileDialog.getOpenFileName(null, '', '', 'Images (*.png *.jpg)'))?.name ?? name,
      );
    return <QPushButton text={name} onClicked={ask} />;
  },
};
