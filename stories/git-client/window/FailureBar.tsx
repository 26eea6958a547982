import type { ReactNode } from 'react';
import { QHBoxLayout, QLabel, QSizePolicy, Qt, QToolButton, QWidget } from 'react-qwidgets';
import { ICONS } from '../icons';

const AS_LOW_AS_POSSIBLE = new QSizePolicy(QSizePolicy.Preferred, QSizePolicy.Maximum);

/** Git's own words for what failed. */
export function FailureBar({
  message,
  onDismiss,
}: {
  message: string;
  onDismiss(): void;
}): ReactNode {
  return (
    <QWidget objectName="failure" sizePolicy={AS_LOW_AS_POSSIBLE}>
      <QHBoxLayout stretch={[1, 0]}>
        <QLabel
          role="alert"
          textFormat={Qt.PlainText}
          textInteractionFlags={Qt.TextSelectableByMouse}
          wordWrap
          text={message.trim()}
        />
        <QToolButton text="Dismiss" icon={ICONS.close} onClicked={onDismiss} />
      </QHBoxLayout>
    </QWidget>
  );
}
