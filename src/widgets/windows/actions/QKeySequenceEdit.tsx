import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { arg } from '../../../core/locale/translation';
import { QSizePolicy } from '../../../core/QSizePolicy';
import { Qt } from '../../../core/Qt';
import { keyOf, modifiersOf } from '../../base/events';
import { useWidgetHandle, type QWidgetHandle } from '../../base/handle';
import { useControlled, useLatest } from '../../base/hooks';
import { useTr } from '../../base/languageHooks';
import type { WidgetProps } from '../../base/props';
import { useWidget } from '../../base/useWidget';
import { defineWidget, subclass, WIDGET } from '../../base/WidgetClass';
import { WidgetRoot } from '../../base/WidgetRoot';
import { QLineEdit } from '../../inputs/QLineEdit';
import { splitControlProps, UNLABELLED_ROOT } from '../../inputs/text/controlProps';
import { QVBoxLayout } from '../../layouts/QBoxLayout';
import { QKeySequence, type KeySequenceLike } from '../../base/shortcuts/QKeySequence';

/** The methods on the `ref` of a `QKeySequenceEdit`. */
export interface QKeySequenceEditHandle extends QWidgetHandle {
  keySequence(): QKeySequence;
  setKeySequence(sequence: KeySequenceLike): void;
  clear(): void;
}

/** The props of `QKeySequenceEdit`. */
export interface QKeySequenceEditProps extends WidgetProps<QKeySequenceEditHandle> {
  /** The sequence; controlled. A text that names no keys is the empty one. */
  keySequence?: KeySequenceLike;
  /**
   * The first sequence.
   * @default ''
   */
  defaultKeySequence?: KeySequenceLike;
  /**
   * Shows a button that clears the sequence.
   * @default false
   */
  clearButtonEnabled?: boolean;
  /**
   * The most keys that are recorded, from 1 to 4.
   * @default 4
   */
  maximumSequenceLength?: number;
  /** The name under which a `<form>` submits the sequence, as portable text. */
  name?: string;
  /** Called with the new sequence. */
  onKeySequenceChanged?: (sequence: QKeySequence) => void;
  /** Called when a recording ends: a second after the last key, at the greatest length, or when the focus leaves. */
  onEditingFinished?: () => void;
}

const KEY_SEQUENCE_EDIT = /* @__PURE__ */ subclass(WIDGET, 'QKeySequenceEdit', {
  defaults: { defaultKeySequence: '', clearButtonEnabled: false, maximumSequenceLength: 4 },
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.Expanding, QSizePolicy.Fixed),
  focusPolicy: Qt.StrongFocus,
  focusWithin: true,
});

const PAUSE = 1000;

const portable = (sequence: KeySequenceLike): string =>
  (typeof sequence === 'string'
    ? QKeySequence.fromString(sequence)
    : new QKeySequence(sequence)
  ).toString();

/** The key with its modifiers; 0 for a modifier alone, and for a key that has no name. */
function combinationOf(event: KeyboardEvent): number {
  const key = /^F\d+$/.test(event.key) ? QKeySequence.fromString(event.key).at(0) : keyOf(event);
  const isNone =
    !key || key === Qt.Key_unknown || /^(Shift|Control|Alt|Meta)$|Lock$/.test(event.key);
  return isNone ? 0 : key | modifiersOf(event);
}

/** Records a shortcut as the user presses it. It takes every key but Tab, which moves the focus. */
export const QKeySequenceEdit = /* @__PURE__ */ defineWidget(
  KEY_SEQUENCE_EDIT,
  function QKeySequenceEdit(given: QKeySequenceEditProps): ReactNode {
    const tr = useTr('QKeySequenceEdit');
    const widget = useWidget(KEY_SEQUENCE_EDIT, given);
    // prettier-ignore
    const {
      keySequence, defaultKeySequence, clearButtonEnabled, maximumSequenceLength, name, onKeySequenceChanged,
      onEditingFinished, ...rest
    } = widget.props;
    const [text, setText, readText] = useControlled(
      keySequence === undefined ? undefined : portable(keySequence),
      portable(defaultKeySequence),
      (next) => onKeySequenceChanged?.(new QKeySequence(next)),
    );
    const [recorded, setRecorded] = useState<QKeySequence>();
    const recording = useRef({
      keys: [] as number[],
      timer: undefined as ReturnType<typeof setTimeout> | undefined,
    });
    function endRecording(): QKeySequence {
      clearTimeout(recording.current.timer);
      setRecorded(undefined);
      return new QKeySequence(...recording.current.keys.splice(0));
    }
    function setKeySequence(sequence: KeySequenceLike): void {
      endRecording();
      setText(portable(sequence));
    }
    useWidgetHandle(widget, {
      keySequence: () => new QKeySequence(readText()),
      setKeySequence,
      clear: () => setKeySequence(''),
    });
    const finish = useLatest((): void => {
      if (!recording.current.keys.length) return;
      setText(endRecording().toString());
      onEditingFinished?.();
    });
    useEffect(() => () => clearTimeout(recording.current.timer), []);

    function onKeyDownCapture(event: KeyboardEvent): void {
      if (event.key === 'Tab' && !event.ctrlKey) return;
      event.preventDefault();
      event.stopPropagation();
      const [state, combination] = [recording.current, combinationOf(event)];
      if (!combination || event.repeat) return;
      state.keys.push(combination);
      setRecorded(new QKeySequence(...state.keys));
      clearTimeout(state.timer);
      if (state.keys.length >= Math.min(maximumSequenceLength, 4)) finish.current();
      else state.timer = setTimeout(() => finish.current(), PAUSE);
    }

    const { focusRef } = widget.controls;
    const shown = (recorded ?? new QKeySequence(text)).toString(QKeySequence.NativeText);
    const [rootProps, controlProps] = splitControlProps(widget, rest);
    return (
      <WidgetRoot
        widget={widget}
        rest={rootProps}
        dom={{ ...UNLABELLED_ROOT, 'data-keeps-keys': '' }}
      >
        <QVBoxLayout contentsMargins={0}>
          <QLineEdit
            {...controlProps}
            ref={(edit) =>
              void (focusRef.current = edit?.element()?.querySelector('input') ?? null)
            }
            objectName="qt_keysequenceedit_lineedit"
            placeholderText={tr('Press shortcut')}
            text={recorded ? arg(tr('%1, ...'), shown) : shown}
            clearButtonEnabled={clearButtonEnabled}
            onTextEdited={(edited) => edited || setKeySequence('')}
            onKeyDownCapture={onKeyDownCapture}
            onBlur={() => finish.current()}
          />
        </QVBoxLayout>
        {name && <input type="hidden" name={name} value={text} disabled={!widget.isEnabled()} />}
      </WidgetRoot>
    );
  },
);
