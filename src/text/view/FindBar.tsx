import {
  useLayoutEffect,
  useRef,
  useSyncExternalStore,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import type { Application } from '../../widgets/base/Application';
import { useWidgetEnvironment } from '../../widgets/base/Environment';
import { claimEscape } from '../../widgets/base/escape';
import { QToolButton } from '../../widgets/buttons/QToolButton';
import type { QLineEditHandle } from '../../widgets/inputs/lineEditProps';
import { QLineEdit } from '../../widgets/inputs/QLineEdit';
import { Qt } from '../../core/Qt';
import { QWidget } from '../../widgets/base/QWidget';
import type { DocumentEditProps } from './documentEditProps';
import type { Finder } from './Finder';

const labelsIn = (application: Application) => ({
  find: application.tr('FindBar', 'Find'),
  previous: application.tr('FindBar', 'Previous match'),
  next: application.tr('FindBar', 'Next match'),
  matchCase: application.tr('FindBar', 'Match case'),
  wholeWords: application.tr('FindBar', 'Whole words'),
  regExp: application.tr('FindBar', 'Regular expression'),
  close: application.tr('FindBar', 'Close'),
  noMatch: application.tr('FindBar', 'No matches'),
  invalid: application.tr('FindBar', 'Invalid expression'),
});

const ROW = { display: 'flex', alignItems: 'center', gap: 2, padding: 3, minWidth: 0 } as const;
const STATUS = {
  flex: '1 1 auto',
  minWidth: 0,
  overflow: 'hidden',
  whiteSpace: 'nowrap',
  textOverflow: 'ellipsis',
  paddingInline: 4,
} as const;

interface FindBarProps {
  finder: Finder;
  labels: DocumentEditProps['findBarLabels'];
  /** Called with the height that its widgets need, which a style sheet can change. */
  onMeasured(height: number): void;
}

/** The bar above the text. A sheet reaches it as `#findBar`. */
export function FindBar({ finder, labels: given, onMeasured }: FindBarProps): ReactNode {
  const state = useSyncExternalStore(finder.subscribe, finder.snapshot, finder.snapshot);
  const labels = { ...labelsIn(useWidgetEnvironment().application), ...given };
  const field = useRef<QLineEditHandle>(null);
  const row = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    field.current?.setFocus();
    field.current?.selectAll();
  }, [state.calls]);
  useLayoutEffect(() => onMeasured(row.current?.offsetHeight ?? 0));

  useLayoutEffect(() => claimEscape(row.current!), []);

  function onKeyDown(event: KeyboardEvent): void {
    const { key, code, shiftKey, nativeEvent, target } = event;
    const isCommand = event.ctrlKey || event.metaKey;
    const isInField = (target as Element).localName === 'input';
    if (nativeEvent.isComposing) return;
    if (key === 'Escape') finder.close();
    else if (isCommand && (key === 'f' || (code === 'KeyF' && key > '~'))) finder.open();
    else if (key === 'F3' || (key === 'Enter' && isInField) || (isCommand && /^g$/i.test(key)))
      finder.step(shiftKey);
    else return;
    // Or else the form, or the dialog, around the editor would take the key too.
    event.preventDefault();
    event.stopPropagation();
  }

  const button = (
    name: keyof typeof labels,
    props: Parameters<typeof QToolButton>[0],
  ): ReactNode => (
    <QToolButton
      autoRaise
      accessibleName={labels[name]}
      toolTip={labels[name]}
      style={{ flex: 'none' }}
      {...props}
    />
  );
  const toggle = (name: 'matchCase' | 'wholeWords' | 'regExp', text: string): ReactNode =>
    button(name, {
      text,
      checkable: true,
      checked: state[name],
      onToggled: (isOn) => finder.change({ [name]: isOn }),
    });
  return (
    <QWidget
      objectName="findBar"
      autoFillBackground
      role="search"
      accessibleName={labels.find}
      onKeyDownCapture={onKeyDown}
      style={{ alignItems: 'start' }}
    >
      <div ref={row} style={ROW}>
        <QLineEdit
          ref={field}
          accessibleName={labels.find}
          placeholderText={labels.find}
          aria-invalid={!!state.problem}
          text={state.text}
          onTextEdited={(text) => finder.change({ text })}
          style={{ flex: '0 1 200px', minWidth: 40 }}
        />
        {button('previous', { arrowType: Qt.UpArrow, onClicked: () => finder.step(true) })}
        {button('next', { arrowType: Qt.DownArrow, onClicked: () => finder.step(false) })}
        {toggle('matchCase', 'Aa')}
        {toggle('wholeWords', '“ ”')}
        {toggle('regExp', '.*')}
        <span role="status" style={STATUS}>
          {state.problem && labels[state.problem]}
        </span>
        {button('close', { text: '×', onClicked: () => finder.close() })}
      </div>
    </QWidget>
  );
}
