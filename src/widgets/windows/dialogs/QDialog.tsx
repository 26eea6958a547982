import {
  createContext,
  use,
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { enumeration, type Enum } from '../../../core/enumeration';
import type { IconLike } from '../../../core/QIcon';
import { Qt } from '../../../core/Qt';
import { useCssRules } from '../../../painting/useCssRules';
import { mayClose, useWidgetHandle, type QWidgetHandle } from '../../base/handle';
import { useControlled, useLatest } from '../../base/hooks';
import { MenuHostContext } from '../../base/MenuHost';
import type { CommonProps, ContainerProps } from '../../base/props';
import { useUnmount } from '../../base/useParticipant';
import { useWidget, type OwnProps, type Widget } from '../../base/useWidget';
import { defineWidget, subclass, WIDGET, type WidgetClass } from '../../base/WidgetClass';
import { WidgetRoot } from '../../base/WidgetRoot';
import { ISOLATED } from '../isolation';
import { geometryMethods, type GeometryMethods } from '../savedGeometry';
import { QSizeGrip } from '../status/QSizeGrip';
import { HOST_POPUP_CSS } from './hostPopups';
import { useDialogFrame, wrapTab } from './useDialogFrame';
import { frameStyle, pinFrame, TitleBar, WINDOW_FRAME } from './windowFrame';

/** The methods on the `ref` of a `QDialog`. */
export interface QDialogHandle extends QWidgetHandle, GeometryMethods {
  /** Opens it as its `modal` prop says. */
  show(): void;
  /** Opens it as a modal dialog. */
  open(): void;
  /** Opens it as a modal dialog, and resolves to its result. */
  exec(): Promise<number>;
  accept(): void;
  reject(): void;
  /** Rejects it unless its `closeEvent` refuses, and returns whether it did. */
  close(): boolean;
  /** Closes it with no result and no signal but `onOpenChanged`. */
  hide(): void;
  /** Puts the corner of its frame at a point in client coordinates. It is then no longer centred. */
  move(x: number, y: number): void;
  resize(width: number, height: number): void;
  /** Gives it the size that its contents ask for. */
  adjustSize(): void;
  done(result: number): void;
  /** What it was last closed with. */
  result(): number;
}

/** The props of `QDialog`. */
export interface QDialogProps extends ContainerProps<QDialogHandle> {
  /** Whether it shows; controlled. A closed dialog keeps the state of its children. */
  open?: boolean;
  /**
   * Whether it shows at the start.
   * @default false
   */
  defaultOpen?: boolean;
  /**
   * Blocks the rest of the page while it is open.
   * @default false
   */
  modal?: boolean;
  /** In place of `modal`. A page is one window, so `Qt.WindowModal` blocks all of it too. */
  windowModality?: Qt.WindowModality;
  /**
   * `Qt.FramelessWindowHint` leaves the title bar out. With any other hint, the bar has only the buttons that
   * `Qt.WindowCloseButtonHint` and `Qt.WindowMaximizeButtonHint` ask for; there is none to minimize or for help.
   * @default Qt.Dialog
   */
  windowFlags?: Qt.WindowFlags;
  /**
   * The text of the title bar, and the name for screen readers.
   * @default ''
   */
  windowTitle?: string;
  /** Shown before the title: a `QIcon` or an image URL. */
  windowIcon?: IconLike;
  /**
   * Adds a grip that resizes the dialog.
   * @default false
   */
  sizeGripEnabled?: boolean;
  /**
   * Renders it in place, with no title bar and whatever `open` says. Inside another dialog, it finishes that one.
   * @default false
   */
  embedded?: boolean;
  /** Called when it asks to be opened or closed. */
  onOpenChanged?: (open: boolean) => void;
  /** Called when it finishes with `QDialog.Accepted`. */
  onAccepted?: () => void;
  /** Called when it finishes with `QDialog.Rejected`, as it does on Escape. */
  onRejected?: () => void;
  /** Called when it finishes, with its result. */
  onFinished?: (result: number) => void;
}

export const DIALOG = /* @__PURE__ */ subclass(WIDGET, 'QDialog', {
  defaults: {
    defaultOpen: false,
    modal: false,
    windowModality: undefined as Qt.WindowModality | undefined,
    windowFlags: Qt.Dialog,
    windowTitle: '',
    windowIcon: undefined as IconLike | undefined,
    sizeGripEnabled: false,
    embedded: false,
  },
  enums: /* @__PURE__ */ enumeration('DialogCode', { Rejected: 0, Accepted: 1 }),
  styledBackground: true,
  fillsAsWindow: true,
});

/** What a dialog in a frame offers to one that is embedded in it. */
interface OuterDialog {
  done(result: number): void;
  setTitle(title: string): void;
  setIcon(icon: IconLike | undefined): void;
}

const OuterDialogContext = /* @__PURE__ */ createContext<OuterDialog | undefined>(undefined);
const CORNER = { position: 'absolute', insetInlineEnd: 0, bottom: 0 } as const;

/** What a subclass changes of a dialog. */
export interface DialogVariant {
  /** Added to the handle, or in place of its own. */
  methods?: object;
  /** Called as it finishes, before its signals. */
  onDone?(isAccepted: boolean): void;
  /** Told whether its contents show. */
  onShownChanged?(isShown: boolean): void;
  role?: 'alertdialog';
  describedBy?: string;
  /** What Escape and the title bar's button finish with; `null` if they cannot close it. */
  escapeResult?: number | null;
  /** Whether a result counts as accepting. */
  accepts?(result: number): boolean | undefined;
}

/** `useWidget` for a dialog. Hand the result to `useDialogRoot`. */
export function useDialogWidget<
  Props extends CommonProps & { embedded?: boolean },
  Defaults extends object,
>(widgetClass: WidgetClass<Defaults>, given: Props): Widget<OwnProps<Props, Defaults>> {
  return useWidget(widgetClass, given, { isWindow: !given.embedded });
}

/** A size for a dialog that its size grip can change, and that a small screen can hold. */
export const windowSize = (width: number, height: number): CSSProperties => ({
  width: `min(${width}px,100vw - 2px)`,
  height: `min(${height}px,100dvh - 30px)`,
});

/** The window of a dialog, for the `props` that its class has not taken for itself. */
export function useDialogRoot(
  widget: Widget,
  props: OwnProps<QDialogProps, typeof DIALOG.defaults>,
  variant: DialogVariant = {},
): ReactNode {
  const { Accepted, Rejected } = DIALOG.enums;
  const { escapeResult = Rejected } = variant;
  const {
    open,
    defaultOpen,
    modal,
    windowModality,
    windowFlags,
    windowTitle,
    windowIcon,
    sizeGripEnabled,
    embedded,
    ...more
  } = props;
  const { onOpenChanged, onAccepted, onRejected, onFinished, children, ...rest } = more;
  const outer = use(OuterDialogContext);
  const [isOpen, setOpen] = useControlled(open, defaultOpen, onOpenChanged);
  const [isMadeModal, setMadeModal] = useState(false);
  const [innerTitle, setTitle] = useState('');
  const [innerIcon, setIcon] = useState<IconLike>();
  const frameRef = useRef<HTMLDialogElement>(null);
  const outcome = useRef({ result: Rejected, waiting: [] as ((result: number) => void)[] });
  const isShown = isOpen && !embedded && widget.common.visible !== false;

  const done = (result: number): void => {
    outcome.current.result = result;
    if (embedded) outer?.done(result);
    else setOpen(false);
    for (const resolve of outcome.current.waiting.splice(0)) resolve(result);
    const isAccepted = variant.accepts
      ? variant.accepts(result)
      : result === Accepted || (result === Rejected ? false : undefined);
    variant.onDone?.(!!isAccepted);
    if (isAccepted !== undefined) (isAccepted ? onAccepted : onRejected)?.();
    onFinished?.(result);
  };
  const show = (asModal: boolean): void => {
    setMadeModal(asModal);
    setOpen(true);
  };
  const dismiss = escapeResult === null ? undefined : (): void => done(escapeResult);
  const close = (): boolean => !!dismiss && mayClose(widget.controls) && (dismiss(), true);
  const setSize = (width: string, height: string): void =>
    void Object.assign(widget.controls.elementRef.current?.style ?? {}, { width, height });
  useWidgetHandle(widget, {
    show: () => show(false),
    open: () => show(true),
    exec: () => new Promise((resolve) => (outcome.current.waiting.push(resolve), show(true))),
    accept: () => done(Accepted),
    reject: () => done(Rejected),
    close,
    hide: () => setOpen(false),
    move: (x: number, y: number) => void (frameRef.current && pinFrame(frameRef.current, x, y)),
    resize: (width: number, height: number) => setSize(`${width}px`, `${height}px`),
    adjustSize: () => setSize('', ''),
    done,
    result: () => outcome.current.result,
    ...geometryMethods(widget, () => frameRef.current),
    ...variant.methods,
  });
  const { onShownChanged } = variant;
  useLayoutEffect(() => onShownChanged?.(isShown || embedded), [onShownChanged, isShown, embedded]);
  const latestDone = useLatest(done);
  const [asOuter] = useState<OuterDialog>({
    done: (result) => latestDone.current(result),
    setTitle,
    setIcon,
  });
  useLayoutEffect(() => {
    if (embedded) outer?.setTitle(windowTitle);
  }, [embedded, outer, windowTitle]);
  useLayoutEffect(() => {
    if (embedded) outer?.setIcon(windowIcon);
  }, [embedded, outer, windowIcon]);
  const styles = useCssRules(widget.controls.elementRef, [WINDOW_FRAME, HOST_POPUP_CSS]);
  useDialogFrame(frameRef, isShown, !!(windowModality ?? modal) || isMadeModal);
  // Closed from outside, or unmounted: nobody may wait for ever. Suspense and Activity only hide it.
  const [abandon] = useState(() => (): void => {
    for (const resolve of outcome.current.waiting.splice(0)) resolve(Rejected);
  });
  const wasShown = useRef(false);
  useLayoutEffect(() => {
    if (wasShown.current && !isShown) abandon();
    wasShown.current = isShown;
  }, [isShown, abandon]);
  useUnmount(frameRef, abandon);

  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    if (event.defaultPrevented || event.nativeEvent.isComposing) return;
    if (event.key === 'Tab' && !embedded) wrapTab(event);
    if (event.key !== 'Escape') return;
    event.preventDefault();
    if (!embedded || outer) event.stopPropagation();
    dismiss?.();
  };
  const title = windowTitle || innerTitle;
  const body = (
    <WidgetRoot
      widget={widget}
      rest={rest}
      dom={{
        'data-qwidget-dialog': '',
        role: 'group',
        ...(embedded && { 'aria-label': windowTitle || undefined, onKeyDown }),
      }}
    >
      {children ?? null}
      {sizeGripEnabled && <QSizeGrip style={CORNER} />}
    </WidgetRoot>
  );
  if (embedded) return body;
  return (
    <dialog
      ref={frameRef}
      role={variant.role}
      tabIndex={-1}
      aria-label={widget.common.accessibleName || title || undefined}
      aria-describedby={variant.describedBy}
      dir={widget.layoutDirection() === Qt.RightToLeft ? 'rtl' : 'ltr'}
      className={`${WINDOW_FRAME.className} ${HOST_POPUP_CSS.className}`}
      style={frameStyle(widget)}
      onKeyDown={onKeyDown}
      onCancel={(event) => {
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        dismiss?.();
      }}
      {...ISOLATED}
      onMouseDown={(event) => {
        ISOLATED.onMouseDown(event);
        // A press beside a modal dialog leaves the focus where it is.
        if (event.target === event.currentTarget) event.preventDefault();
      }}
    >
      {styles}
      <TitleBar
        frameRef={frameRef}
        flags={windowFlags}
        icon={windowIcon ?? innerIcon}
        title={title}
        onClose={dismiss && close}
      />
      <OuterDialogContext value={asOuter}>
        <MenuHostContext value={undefined}>{body}</MenuHostContext>
      </OuterDialogContext>
    </dialog>
  );
}

/** A window above the page, for a short task. */
export const QDialog = /* @__PURE__ */ defineWidget(
  DIALOG,
  function QDialog(given: QDialogProps): ReactNode {
    const widget = useDialogWidget(DIALOG, given);
    return useDialogRoot(widget, widget.props);
  },
);

export declare namespace QDialog {
  type DialogCode = Enum<'DialogCode'>;
}
