import { useRef, type ReactNode } from 'react';
import { Qt } from '../../core/Qt';
import { bindingsOf, type KeySequenceLike } from '../base/shortcuts/QKeySequence';
import { useShortcut } from '../base/shortcuts/useShortcut';

/** Clicks the button that it is in when the keys are pressed. A disabled button leaves them to others. */
export default function ButtonShortcut({
  keys,
  enabled,
}: {
  keys: KeySequenceLike;
  enabled: boolean;
}): ReactNode {
  const markerRef = useRef<HTMLTemplateElement>(null);
  useShortcut(markerRef, {
    sequences: bindingsOf(keys),
    context: Qt.WindowShortcut,
    autoRepeat: true,
    enabled,
    activate: () => markerRef.current?.closest('button')?.click(),
  });
  return <template ref={markerRef} />;
}
