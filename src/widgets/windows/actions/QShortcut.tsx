import { useRef, type ReactNode } from 'react';
import { Qt } from '../../../core/Qt';
import { useWidgetEnvironment } from '../../base/Environment';
import { bindingsOf, type KeySequenceLike } from '../../base/shortcuts/QKeySequence';
import { useShortcut } from '../../base/shortcuts/useShortcut';

/** The props of `QShortcut`. */
export interface QShortcutProps {
  /** One sequence or several. Qt's `key` is a name that React keeps for itself. */
  keys: KeySequenceLike | readonly KeySequenceLike[];
  /**
   * Where the focus must be, in relation to the widget that the shortcut is in.
   * @default Qt.WindowShortcut
   */
  context?: Qt.ShortcutContext;
  /** @default true */
  enabled?: boolean;
  /**
   * Activates again and again while the keys are held.
   * @default true
   */
  autoRepeat?: boolean;
  /** Called when the keys are pressed. */
  onActivated?: () => void;
}

/** Listens for a key sequence. It shows nothing. */
export function QShortcut(props: QShortcutProps): ReactNode {
  const {
    keys,
    context = Qt.WindowShortcut,
    enabled = true,
    autoRepeat = true,
    onActivated,
  } = props;
  const markerRef = useRef<HTMLTemplateElement>(null);
  const isParentEnabled = useWidgetEnvironment().enabled;
  useShortcut(markerRef, {
    sequences: bindingsOf(keys),
    context,
    autoRepeat,
    enabled: enabled && isParentEnabled,
    activate: () => onActivated?.(),
  });
  return <template ref={markerRef} />;
}
