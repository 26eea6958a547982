/// <reference types="vite/client" />
import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  useDeferredValue,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type ReactNode,
} from 'react';
import {
  parseStyleSheet,
  QApplication,
  styleSheetToCss,
  type QApplicationProps,
  type StyleSheetDiagnostic,
} from 'react-qwidgets';
import { QUiForm } from 'react-qwidgets/designer';
import sampleForm from './sample.ui?raw';

const SAMPLE_SHEET = `QWidget { background: #f4f1ea; color: #2d2a26 }

QPushButton {
  border: 1px solid #8a7f6a;
  border-radius: 6px;
  padding: 5px 14px;
  background: qlineargradient(x1:0, y1:0, x2:0, y2:1, stop:0 white, stop:1 #e4dcc8);
}
QPushButton:hover { border-color: teal }
QPushButton:pressed { background: #d6ccb2 }
QPushButton:disabled { color: #8a7f6a }

QLineEdit { border: 1px solid #8a7f6a; padding: 3px; background: white }

QProgressBar { border: 1px solid #8a7f6a; text-align: center }
QProgressBar::chunk { background: #8cc; width: 8px; margin: 1px }

/* A misspelling, to show a diagnostic. */
QCheckBox { colour: teal }
`;

const CODE: CSSProperties = {
  font: '12px/1.5 monospace',
  height: 340,
  margin: 0,
  overflow: 'auto',
  boxSizing: 'border-box',
};
const COLUMN: CSSProperties = {
  flex: '1 1 360px',
  minWidth: 0,
  display: 'grid',
  gap: 8,
  alignContent: 'start',
};

/** The text of a file in UTF-8, marked UTF-16 or Windows-1252. */
function textOf(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

interface PlaygroundProps extends Pick<
  QApplicationProps,
  'widgetStyle' | 'colorScheme' | 'layoutDirection'
> {
  /** The sheet that the editor starts with. */
  defaultSheet: string;
}

function Playground({ defaultSheet, ...application }: PlaygroundProps): ReactNode {
  const [text, setText] = useState(defaultSheet);
  const [form, setForm] = useState<string | Uint8Array>(sampleForm);
  const [images, setImages] = useState<ReadonlyMap<string, string>>(new Map());
  const [notice, setNotice] = useState('');
  const editor = useRef<HTMLTextAreaElement>(null);
  const sheet = useDeferredValue(text);
  const { diagnostics } = useMemo(() => parseStyleSheet(sheet), [sheet]);
  const css = useMemo(() => styleSheetToCss(sheet), [sheet]);
  const resolveUrl = useMemo(
    () => (url: string) => images.get(url.split(/[/:]/).at(-1)!),
    [images],
  );

  async function open(files: File[]): Promise<void> {
    setNotice('');
    for (const file of files) {
      if (/\.(qss|css)$/i.test(file.name))
        setText(textOf(new Uint8Array(await file.arrayBuffer())));
      else if (/\.ui$/i.test(file.name)) setForm(new Uint8Array(await file.arrayBuffer()));
      else if (file.type.startsWith('image/')) {
        const reader = new FileReader();
        reader.onload = () =>
          setImages((known) => new Map(known).set(file.name, reader.result as string));
        reader.readAsDataURL(file);
      } else setNotice(`${file.name} is no .qss file, .ui file or image.`);
    }
  }

  function reveal({ line, column }: StyleSheetDiagnostic): void {
    const area = editor.current!;
    const lineStart = area.value
      .split('\n', line - 1)
      .reduce((sum, row) => sum + row.length + 1, 0);
    area.setSelectionRange(lineStart + column - 1, lineStart + column);
    area.focus();
  }

  return (
    <div
      dir="ltr"
      style={{ display: 'flex', flexWrap: 'wrap', gap: 16, font: '14px sans-serif' }}
      onDragOver={(event) => event.dataTransfer.types.includes('Files') && event.preventDefault()}
      onDrop={(event) => {
        if (event.dataTransfer.files.length) event.preventDefault();
        void open([...event.dataTransfer.files]);
      }}
    >
      <div style={COLUMN}>
        <label>
          Type a sheet, or drop or open .qss, .ui and image files:{' '}
          <input type="file" multiple onChange={(event) => void open([...event.target.files!])} />
        </label>
        <textarea
          ref={editor}
          aria-label="Style sheet"
          spellCheck={false}
          wrap="off"
          style={CODE}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <div role="status">{notice || `Problems: ${diagnostics.length}`}</div>
        <ul aria-label="Diagnostics" style={{ margin: 0, paddingLeft: 20 }}>
          {diagnostics.map((diagnostic, at) => (
            <li key={at}>
              <button onClick={() => reveal(diagnostic)}>
                {diagnostic.line}:{diagnostic.column}
              </button>{' '}
              {diagnostic.severity}: {diagnostic.message}
            </li>
          ))}
        </ul>
      </div>
      <div style={COLUMN}>
        <div style={{ overflow: 'auto' }}>
          <QApplication {...application} styleSheet={sheet} resolveUrl={resolveUrl}>
            <QUiForm source={form} />
          </QApplication>
        </div>
        <pre
          role="region"
          aria-label="Generated CSS"
          tabIndex={0}
          style={{ ...CODE, border: '1px solid silver', padding: 6 }}
        >
          {css}
        </pre>
      </div>
    </div>
  );
}

const meta = {
  title: 'Style sheets/Playground',
  component: Playground,
  args: { defaultSheet: SAMPLE_SHEET },
  parameters: { toolbarArgs: ['widgetStyle', 'colorScheme', 'layoutDirection'] },
} satisfies Meta<typeof Playground>;

export default meta;

/** A sheet, the widgets that it styles, its diagnostics and the scoped CSS that it turns into. */
export const Edit: StoryObj<typeof meta> = {};
