/// <reference types="vite/client" />
import { useDeferredValue, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import {
  parseStyleSheet,
  QApplication,
  QComboBox,
  QHBoxLayout,
  QLabel,
  QLayoutItem,
  QPushButton,
  QSpacerItem,
  QTabPage,
  QTabWidget,
  Qt,
  QVBoxLayout,
  QWidget,
  styleSheetToCss,
  useInstance,
  useSignalValue,
  type QApplicationProps,
} from 'react-qwidgets';
import { QUiForm } from 'react-qwidgets/designer';
import { QTextCursor, QTextDocument, type DocumentEditHandle } from 'react-qwidgets/text';
import { ThemeGallery } from '../themes/ThemeGallery';
import { PRESETS, type Preset } from './presets';
import sampleForm from './sample.ui?raw';
import { cursorAt, SheetEditor } from './SheetEditor';
import { useOpenedFiles } from './useOpenedFiles';

const GALLERY = 'All widgets';
// The gallery needs about 1,000 px, so only a wide page has it beside the editor.
const PAGE_CSS = `
  .playground { display: grid; height: 100vh; grid-template: minmax(0, 2fr) minmax(0, 3fr) / 100% }
  @media (min-width: 1450px) { .playground { grid-template: 100% / minmax(0, 3fr) minmax(0, 7fr) } }`;

export type PlaygroundProps = Pick<
  QApplicationProps,
  'widgetStyle' | 'colorScheme' | 'layoutDirection'
>;

/** A sheet, its faults and its CSS, beside the widgets or the form that it styles. */
export function Playground(settings: PlaygroundProps): ReactNode {
  const [preset, setPreset] = useState<Preset | undefined>(PRESETS.Paper);
  const source = useInstance(() => new QTextDocument(PRESETS.Paper!.styleSheet));
  const compiled = useInstance(() => new QTextDocument());
  const sheet = useDeferredValue(
    useSignalValue([source.contentsChanged], () => source.toPlainText()),
  );
  const { diagnostics } = useMemo(() => parseStyleSheet(sheet), [sheet]);
  const [tab, setTab] = useState(0);
  useEffect(() => {
    if (tab) compiled.setPlainText(styleSheetToCss(sheet));
  }, [compiled, sheet, tab]);

  /** As one edit, so that Undo brings back what was there. */
  function replaceSheet(text: string, from?: Preset): void {
    const cursor = new QTextCursor(source);
    cursor.select(QTextCursor.Document);
    cursor.insertText(text);
    cursor.setPosition(0);
    editor.current?.setTextCursor(cursor);
    setPreset(from);
  }

  const [forms, setForms] = useState<Record<string, string | Uint8Array>>({
    'A form': sampleForm,
  });
  const [shown, setShown] = useState(GALLERY);
  const previews = [GALLERY, ...Object.keys(forms)];
  const { open, resolveUrl, notice } = useOpenedFiles(replaceSheet, (name, form) => {
    setForms((known) => ({ ...known, [name]: form }));
    setShown(name);
  });

  const editor = useRef<DocumentEditHandle>(null);
  const picker = useRef<HTMLInputElement>(null);
  function revealNextProblem(): void {
    const edit = editor.current!;
    const places = diagnostics.map((each) => cursorAt(source, each));
    const isAhead = (place: QTextCursor): boolean =>
      place.position() > edit.textCursor().position();
    edit.setTextCursor(places.find(isAhead) ?? places[0]!);
    edit.setFocus();
  }
  const isDark = settings.colorScheme === 'dark';

  return (
    <div
      dir="ltr"
      className="playground"
      onDragOverCapture={(event) => {
        if (event.dataTransfer.types.includes('Files')) event.preventDefault();
      }}
      onDropCapture={(event) => {
        if (!event.dataTransfer.files.length) return;
        // The editor would insert the files' text.
        event.preventDefault();
        event.stopPropagation();
        void open([...event.dataTransfer.files]);
      }}
    >
      <style>{PAGE_CSS}</style>
      <QWidget layoutDirection={Qt.LeftToRight}>
        <QVBoxLayout>
          <QHBoxLayout>
            <QComboBox
              accessibleName="Preset"
              placeholderText="Your sheet"
              items={Object.keys(PRESETS)}
              currentIndex={Object.values(PRESETS).indexOf(preset!)}
              onTextActivated={(name) => replaceSheet(PRESETS[name]!.styleSheet, PRESETS[name])}
            />
            <QComboBox
              accessibleName="Preview"
              items={previews}
              currentIndex={previews.indexOf(shown)}
              onTextActivated={setShown}
            />
            <QSpacerItem />
            <QPushButton text="&Open files…" onClicked={() => picker.current!.click()} />
          </QHBoxLayout>
          <QLayoutItem stretch={1}>
            <QTabWidget currentIndex={tab} onCurrentChanged={setTab}>
              <QTabPage title="Style sheet">
                <SheetEditor
                  ref={editor}
                  name="Style sheet"
                  document={source}
                  diagnostics={diagnostics}
                  isDark={isDark}
                />
              </QTabPage>
              <QTabPage title="Compiled CSS">
                <SheetEditor name="Compiled CSS" document={compiled} readOnly isDark={isDark} />
              </QTabPage>
            </QTabWidget>
          </QLayoutItem>
          <QHBoxLayout>
            <QLayoutItem stretch={1}>
              <QLabel
                role="status"
                wordWrap
                textFormat={Qt.PlainText}
                text={notice || 'Drop your own .qss, .ui and image files anywhere.'}
              />
            </QLayoutItem>
            <QPushButton
              text={diagnostics.length ? `&Next problem (${diagnostics.length})` : 'No problems'}
              enabled={diagnostics.length > 0 && !tab}
              onClicked={revealNextProblem}
            />
          </QHBoxLayout>
        </QVBoxLayout>
      </QWidget>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ target }) => void open([...target.files!]).then(() => (target.value = ''))}
      />
      <section aria-label="Preview" style={{ overflow: 'auto' }}>
        <QApplication {...settings} {...preset} styleSheet={sheet} resolveUrl={resolveUrl}>
          <QWidget style={{ minWidth: '100%', minHeight: '100%' }}>
            {shown === GALLERY ? <ThemeGallery /> : <QUiForm source={forms[shown]!} />}
          </QWidget>
        </QApplication>
      </section>
    </div>
  );
}
