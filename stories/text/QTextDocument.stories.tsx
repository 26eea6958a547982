import { javascript } from '@codemirror/lang-javascript';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect, useRef, useState } from 'react';
import {
  QFont,
  QHBoxLayout,
  QLabel,
  QPlainTextEdit,
  QPushButton,
  QStyle,
  QStyleOptionButton,
  QTextEdit,
  QToolButton,
  QVBoxLayout,
  QWidget,
} from 'react-qwidgets';
import {
  LanguageHighlighter,
  QSyntaxHighlighter,
  QTextCharFormat,
  QTextDocument,
  type DocumentEditHandle,
  type Gutter,
} from 'react-qwidgets/text';
import { CodeEditor } from './CodeEditor';

export default { title: 'Text/Documents', tags: ['!autodocs'] } satisfies Meta;

const SOURCE = `/* Counts how often each word occurs. */
export function countWords(text) {
\tconst counts = new Map();
\tfor (const word of text.toLowerCase().match(/\\p{L}+/gu) ?? []) counts.set(word, (counts.get(word) ?? 0) + 1);
\treturn counts;
}
`;

function codeDocument(copies: number): QTextDocument {
  const document = new QTextDocument(SOURCE.repeat(copies));
  new LanguageHighlighter(document, javascript());
  return document;
}

/** Two editors share one document. Ctrl+F opens the find bar. */
export const Code: StoryObj = {
  render: function Render() {
    const [document] = useState(() => codeDocument(20));
    return (
      <div style={{ display: 'grid', gap: 8 }}>
        <CodeEditor document={document} name="Code" />
        <CodeEditor document={document} name="The same code" />
      </div>
    );
  },
};

export const MillionLines: StoryObj = {
  render: function Render() {
    const [document] = useState(() => codeDocument(166_667));
    return <CodeEditor document={document} name="A million lines" />;
  },
};

class LevelHighlighter extends QSyntaxHighlighter {
  protected highlightBlock(text: string): void {
    if (text.includes('ERROR')) this.setFormat(0, text.length, '#d93025');
  }
}

function logDocument(): QTextDocument {
  const document = new QTextDocument();
  new LevelHighlighter(document);
  return document;
}

/** It follows the end until you scroll up, and keeps the last 5,000 lines. */
export const FollowingLog: StoryObj = {
  render: function Render() {
    const [document] = useState(logDocument);
    const log = useRef<DocumentEditHandle>(null);
    useEffect(() => {
      let count = 0;
      const timer = setInterval(() => {
        const result = ++count % 7 ? 'INFO\tdone' : 'ERROR\ttimed out';
        log.current?.appendPlainText(`request ${count}\t${result}`);
      }, 100);
      return () => clearInterval(timer);
    }, []);
    return (
      <QPlainTextEdit
        ref={log}
        accessibleName="Log"
        readOnly
        document={document}
        maximumBlockCount={5000}
        style={{ width: 420, height: 240 }}
      />
    );
  },
};

/** Buttons in a gutter, and React nodes between the lines. Tab reaches the button beside the cursor. */
export const Review: StoryObj = {
  render: function Render() {
    const [document] = useState(() => codeDocument(3));
    const [notes, setNotes] = useState([2]);
    const buttons: Gutter = {
      width: 20,
      paintBlock(painter, rect, block) {
        const line = block.blockNumber();
        const button = new QStyleOptionButton();
        button.rect = rect;
        button.state = QStyle.State_Enabled;
        button.features = QStyleOptionButton.Flat;
        button.text = '+';
        button.accessibleName = `Add a note to line ${line + 1}`;
        button.onClicked = () => setNotes([...new Set([...notes, line])]);
        painter.drawControl(QStyle.CE_PushButton, button);
      },
    };
    const nodes = notes.map((line) => ({
      key: line,
      block: line,
      placement: 'below' as const,
      node: (
        <QWidget autoFillBackground>
          <QHBoxLayout>
            <QLabel text={`A note on line ${line + 1}`} />
            <QPushButton
              text="Resolve"
              onClicked={() => setNotes(notes.filter((each) => each !== line))}
            />
          </QHBoxLayout>
        </QWidget>
      ),
    }));
    return (
      <QPlainTextEdit
        accessibleName="Review"
        readOnly
        document={document}
        lineWrapMode={QPlainTextEdit.NoWrap}
        gutters={[buttons]}
        blockNodes={nodes}
        style={{ width: 480, height: 260 }}
      />
    );
  },
};

function richDocument(): QTextDocument {
  const document = new QTextDocument();
  document.setHtml(
    '<h2>Notes</h2><p>Formats <b>stay</b> while you <i style="color:#c2571a">type</i>.<br>Try undo, too.</p>',
  );
  return document;
}

export const RichText: StoryObj = {
  render: function Render() {
    const [document] = useState(richDocument);
    const [isBold, setBold] = useState(true);
    const edit = useRef<DocumentEditHandle>(null);
    function embolden(isOn: boolean): void {
      const format = new QTextCharFormat();
      format.setFontWeight(isOn ? QFont.Bold : QFont.Normal);
      edit.current?.mergeCurrentCharFormat(format);
      edit.current?.setFocus();
    }
    return (
      <QWidget style={{ width: 420, height: 240 }}>
        <QVBoxLayout>
          <QToolButton text="Bold" checkable checked={isBold} onToggled={embolden} />
          <QTextEdit
            ref={edit}
            accessibleName="Notes"
            document={document}
            onCurrentCharFormatChanged={(format) => setBold(format.font().bold())}
          />
        </QVBoxLayout>
      </QWidget>
    );
  },
};
