import { useEffect, useId, useRef, type ReactNode, type Ref } from 'react';
import { QMargins } from '../../../core/QMargins';
import { Qt } from '../../../core/Qt';
import { handleOf } from '../../base/handle';
import { useControlled, useLatest } from '../../base/hooks';
import { useTr } from '../../base/languageHooks';
import { defineWidget, subclass } from '../../base/WidgetClass';
import { QPushButton } from '../../buttons/QPushButton';
import { QLabel } from '../../display/QLabel';
import { QVBoxLayout } from '../../layouts/QBoxLayout';
import { QLayoutItem } from '../../layouts/QLayoutItem';
import { QSpacerItem } from '../../layouts/QSpacerItem';
import { QProgressBar } from '../../sliders/QProgressBar';
import {
  DIALOG,
  useDialogRoot,
  useDialogWidget,
  type QDialogHandle,
  type QDialogProps,
} from './QDialog';

/** The methods on the `ref` of a `QProgressDialog`. */
export interface QProgressDialogHandle extends QDialogHandle {
  value(): number;
  /** Setting the minimum starts a new task. */
  setValue(value: number): void;
  /** Whether the task was cancelled, until `reset()` or the next task. */
  wasCanceled(): boolean;
  /** Hides it and makes `wasCanceled()` true, without calling `onCanceled`. */
  cancel(): void;
  /** Takes the progress back, and with `autoClose` hides the dialog. */
  reset(): void;
}

/** The props of `QProgressDialog`. It opens and closes by itself, as `value` goes from the minimum to the maximum. */
export interface QProgressDialogProps extends Omit<QDialogProps, 'children' | 'ref'> {
  /** The dialog's slots and methods. */
  ref?: Ref<QProgressDialogHandle>;
  /** What is being done, as plain text. */
  labelText?: string;
  /** `null` leaves the button out. "Cancel", unless given. */
  cancelButtonText?: string | null;
  /** @default 0 */
  minimum?: number;
  /**
   * With 0, the bar shows only that something is going on.
   * @default 100
   */
  maximum?: number;
  /** The progress; controlled. Below the minimum, no task is under way. */
  value?: number;
  /**
   * It opens only for a task that takes, or is on course to take, this many milliseconds.
   * @default 4000
   */
  minimumDuration?: number;
  /**
   * Resets it when the value reaches the maximum.
   * @default true
   */
  autoReset?: boolean;
  /**
   * Hides it when it is reset.
   * @default true
   */
  autoClose?: boolean;
  /** Called when the user cancels, with the button, Escape or the title bar. */
  onCanceled?: () => void;
}

const PROGRESS_DIALOG = /* @__PURE__ */ subclass(DIALOG, 'QProgressDialog', {
  defaults: {
    labelText: '',
    minimum: 0,
    maximum: 100,
    minimumDuration: 4000,
    autoReset: true,
    autoClose: true,
  },
});

/** The pace of a task is not judged before it has run this long, in milliseconds. */
const SHORTEST_SAMPLE = 100;

/** Shows the progress of a slow task, and lets the user cancel it. */
export const QProgressDialog = /* @__PURE__ */ defineWidget(
  PROGRESS_DIALOG,
  function QProgressDialog(given: QProgressDialogProps): ReactNode {
    const tr = useTr('QProgressDialog');
    const widget = useDialogWidget(PROGRESS_DIALOG, {
      minimumWidth: given.minimumSize ? undefined : 200,
      ...given,
    });
    // prettier-ignore
    const {
      labelText, cancelButtonText = tr('Cancel'), minimum, maximum, value: controlled, minimumDuration, autoReset,
      autoClose, onCanceled, ...props
    } = widget.props;
    const [idle, isBusy] = [minimum - 1, maximum <= minimum];
    const [value, store, readValue] = useControlled(controlled, isBusy ? minimum : idle);
    const [isOpen, setOpen] = useControlled(props.open, props.defaultOpen, props.onOpenChanged);
    const task = useRef({
      startedAt: undefined as number | undefined,
      isCanceled: false,
      last: value,
    });
    const isDone = (at: number): boolean => !isBusy && at >= maximum;

    function stop(isCanceled: boolean): void {
      task.current.isCanceled = isCanceled;
      task.current.startedAt = undefined;
      store(idle);
      if (isCanceled || autoClose) setOpen(false);
    }
    const latest = useLatest({
      stop,
      setOpen,
      isDone,
      autoReset,
      autoClose,
      isControlled: controlled !== undefined,
    });
    useEffect(() => {
      const [now, state] = [latest.current, task.current];
      const hasChanged = value !== state.last;
      state.last = value;
      const isOver = value < minimum || now.isDone(value);
      if (hasChanged && now.isControlled && (isOver || value === minimum)) state.isCanceled = false;
      if (isOver) {
        state.startedAt = undefined;
        const resets = value < minimum ? now.isControlled : now.autoReset;
        if (hasChanged && resets) now.stop(state.isCanceled);
        return undefined;
      }
      if (state.isCanceled) return undefined;
      const taken = performance.now() - (state.startedAt ??= performance.now());
      const share = isBusy ? 0 : (value - minimum) / (maximum - minimum);
      const isSlow = taken > SHORTEST_SAMPLE && share > 0 && taken / share > minimumDuration;
      if (isSlow || taken >= minimumDuration) return now.setOpen(true);
      const timer = setTimeout(
        () => state.startedAt !== undefined && latest.current.setOpen(true),
        Math.min(minimumDuration - taken, 2 ** 31 - 1),
      );
      return () => clearTimeout(timer);
    }, [value, minimum, maximum, isBusy, minimumDuration, latest]);

    const labelId = useId();
    const children = (
      <QVBoxLayout contentsMargins={new QMargins(11, 5, 11, 11)}>
        <QLayoutItem stretch={1}>
          <QLabel
            id={labelId}
            text={labelText}
            textFormat={Qt.PlainText}
            alignment={Qt.AlignCenter}
          />
        </QLayoutItem>
        <QSpacerItem height={6} />
        <QProgressBar
          aria-labelledby={labelText ? labelId : undefined}
          accessibleName={labelText ? undefined : tr('Progress')}
          {...{ minimum, maximum, value }}
        />
        {cancelButtonText !== null && (
          <QLayoutItem alignment={Qt.AlignRight}>
            <QPushButton
              text={cancelButtonText}
              onClicked={() => handleOf<QDialogHandle>(widget).reject()}
            />
          </QLayoutItem>
        )}
      </QVBoxLayout>
    );
    function onRejected(): void {
      stop(true);
      onCanceled?.();
      props.onRejected?.();
    }
    return useDialogRoot(
      widget,
      { ...props, open: isOpen, onOpenChanged: setOpen, onRejected, children },
      {
        describedBy: labelId,
        methods: {
          value: readValue,
          setValue(next: number) {
            if (next === minimum) task.current.isCanceled = false;
            if (isDone(next) && autoReset) stop(task.current.isCanceled);
            else store(next);
          },
          wasCanceled: () => task.current.isCanceled,
          cancel: () => stop(true),
          reset: () => stop(false),
        },
      },
    );
  },
);
