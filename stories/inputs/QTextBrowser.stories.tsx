import type { Meta, StoryObj } from '@storybook/react-vite';
import { QTextBrowser } from 'react-qwidgets';

export default {
  title: 'Inputs/QTextBrowser',
  component: QTextBrowser,
  args: {
    accessibleName: 'Help',
    openExternalLinks: true,
    html: `<h2>Help</h2><p>See the <a href="#keys">keys</a>, or <a href="https://react.dev">React</a>.</p>${'<p>More text.</p>'.repeat(10)}<h3><a name="keys"></a>Keys</h3><table border="1" cellpadding="3" cellspacing="0"><tr><th>Key</th><th>Action</th></tr><tr><td>F2</td><td>Rename</td></tr></table>`,
  },
} satisfies Meta<typeof QTextBrowser>;

type Story = StoryObj<typeof QTextBrowser>;

export const Basic: Story = {};
