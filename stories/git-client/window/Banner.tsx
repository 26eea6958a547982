import type { ReactNode } from 'react';
import {
  QHBoxLayout,
  QLabel,
  QLayoutItem,
  QMargins,
  QPlainTextEdit,
  QPushButton,
  QSizePolicy,
  Qt,
  QWidget,
} from 'react-qwidgets';

const AS_LOW_AS_POSSIBLE = new QSizePolicy(QSizePolicy.Preferred, QSizePolicy.Maximum);
/** More lines than this, as from a hook, get a box that scrolls. */
const MOST_LINES = 5;

interface Props {
  /** `failure` for git's own words of what failed, `progress` for an operation that waits for the user. */
  kind?: 'failure' | 'progress';
  text: string;
  /** What each button does, by its text. */
  buttons: Record<string, (() => void) | false>;
}

/** A line of text with buttons, above the diff. */
export function Banner({ kind, text, buttons }: Props): ReactNode {
  const role = kind === 'failure' ? 'alert' : undefined;
  return (
    <QWidget objectName={kind} role={role} sizePolicy={AS_LOW_AS_POSSIBLE}>
      <QHBoxLayout contentsMargins={new QMargins(8, 4, 8, 4)}>
        <QLayoutItem stretch={1}>
          {text.split('\n').length > MOST_LINES ? (
            <QPlainTextEdit
              accessibleName="Git's message"
              readOnly
              maximumHeight={110}
              plainText={text}
            />
          ) : (
            <QLabel
              textFormat={Qt.PlainText}
              textInteractionFlags={Qt.TextSelectableByMouse}
              wordWrap
              text={text.trim()}
            />
          )}
        </QLayoutItem>
        {Object.entries(buttons).map(
          ([name, onClicked]) =>
            onClicked && <QPushButton key={name} text={name} onClicked={onClicked} />,
        )}
      </QHBoxLayout>
    </QWidget>
  );
}
