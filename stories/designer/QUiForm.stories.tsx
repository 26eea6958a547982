import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { QUiForm } from 'react-qwidgets/designer';
import backup from './backup.ui?raw';

export default {
  title: 'Designer/QUiForm',
  component: QUiForm,
  args: { source: backup, fill: false },
  argTypes: { source: { control: 'text' } },
} satisfies Meta<typeof QUiForm>;

type Story = StoryObj<typeof QUiForm>;

/** The form links the slider to the spin box and enables the password; the application adds the rest. */
export const Backup: Story = {
  render: function Backup(args) {
    const [folder, setFolder] = useState('');
    const [status, setStatus] = useState('');
    return (
      <>
        <QUiForm
          {...args}
          slots={{ chooseFolder: () => setFolder('/backups') }}
          widgets={{
            folderEdit: { text: folder, onTextChanged: setFolder },
            startButton: {
              enabled: folder !== '',
              onClicked: () => setStatus(`Copying to ${folder}`),
            },
          }}
        />
        <p role="status">{status}</p>
      </>
    );
  },
};

/** Choose a `.ui` file of your own. It stays in the browser. */
export const YourOwnForm: Story = {
  render: function YourOwnForm({ fill }) {
    const [source, setSource] = useState<ArrayBuffer>();
    const [problems, setProblems] = useState<string[]>([]);
    async function open(file: File | undefined): Promise<void> {
      setProblems([]);
      setSource(await file?.arrayBuffer());
    }
    return (
      <>
        <p>
          <input
            type="file"
            accept=".ui"
            aria-label="Form"
            onChange={(event) => open(event.target.files?.[0])}
          />
        </p>
        {source && (
          <QUiForm
            source={source}
            fill={fill}
            onDiagnostics={(all) =>
              setProblems(all.map(({ line, message }) => `Line ${line}: ${message}`))
            }
          />
        )}
        <pre>{problems.join('\n')}</pre>
      </>
    );
  },
};
