import {
  use,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import { mnemonicShortcut } from '../../core/mnemonic';
import { QIcon } from '../../core/QIcon';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import { QStyle } from '../../style/QStyle';
import { pointIn } from '../base/events';
import type { QWidgetHandle } from '../base/handle';
import { useControlled } from '../base/hooks';
import type { ElementProps } from '../base/mergeProps';
import { useAutoRepeat } from '../base/useAutoRepeat';
import { useFormReset } from '../base/useFormReset';
import { useMnemonic } from '../base/useMnemonic';
import { usePointerDrag } from '../base/usePointerDrag';
import type { OwnProps, Widget } from '../base/useWidget';
import type {
  ABSTRACT_BUTTON,
  QAbstractButtonHandle,
  QAbstractButtonProps,
} from './abstractButton';
import { ButtonGroupContext } from './buttonGroupContext';
import { useExclusive } from './useExclusive';

type ButtonProps = OwnProps<QAbstractButtonProps, typeof ABSTRACT_BUTTON.defaults>;

export interface AbstractButton {
  /** The fields of the style option. */
  readonly label: { text: string; icon: QIcon; iconSize: QSize };
  readonly isChecked: boolean;
  readonly isDown: boolean;
  readonly methods: Omit<QAbstractButtonHandle, keyof QWidgetHandle>;
  /** For a root that is a `<button>`. */
  readonly dom: ElementProps;
  /** The root's child that takes part in a form. */
  readonly field: ReactNode;
  /** The application's DOM props. */
  readonly rest: object;
}

export interface ButtonOverrides {
  /** Replaces the button's own checked state. */
  checked?: boolean;
  /** Replaces the toggle of a click, and returns whether the button is then checked. */
  advance?(): boolean;
}

/** Pressing, clicking, checking and grouping, for `props` that a button has not taken for itself. */
export function useAbstractButton(
  widget: Widget,
  props: ButtonProps,
  overrides: ButtonOverrides = {},
): AbstractButton {
  const {
    text: givenText,
    children,
    icon,
    iconSize,
    checkable,
    checked,
    defaultChecked,
    autoExclusive,
    autoRepeat,
    autoRepeatDelay,
    autoRepeatInterval,
    buttonId,
    buttonGroup,
    name,
    value,
    onClicked,
    onToggled,
    onPressed,
    onReleased,
    ...rest
  } = props;
  const { elementRef } = widget.controls;
  const text = givenText || [children ?? []].flat().join('');
  const groups = use(ButtonGroupContext);
  const group =
    buttonId === undefined
      ? undefined
      : groups.findLast((each) => !buttonGroup || each.objectName === buttonGroup);
  if (buttonId !== undefined && !group) {
    throw new Error(
      `The button "${text}" has a buttonId, but no QButtonGroup${buttonGroup ? ` named "${buttonGroup}"` : ''} is around it.`,
    );
  }

  const initial = defaultChecked || (!!group && group.defaultCheckedId === buttonId);
  const fromGroup = group?.checkedId === undefined ? undefined : group.checkedId === buttonId;
  const [isOn, setChecked, readChecked] = useControlled(
    overrides.checked ?? checked ?? fromGroup,
    initial,
    (next) => {
      onToggled?.(next);
      group?.onIdToggled?.(buttonId!, next);
    },
  );
  const isChecked = checkable && isOn;
  const isExclusive = checkable && (group?.exclusive ?? autoExclusive);
  const exclusion = useExclusive(widget, isExclusive, group, {
    id: buttonId,
    name,
    isChecked,
    setChecked,
  });
  useFormReset(elementRef, () => setChecked(initial));

  const [isDown, showDown] = useState(false);
  const down = useRef(false);
  const hadSpace = useRef(false);
  const repeat = useAutoRepeat(() => (widget.isEnabled() ? activate() : setDown(false)));
  function setDown(next: boolean): void {
    if (next === down.current) return;
    showDown((down.current = next));
    if (next && autoRepeat) repeat.start(autoRepeatDelay, autoRepeatInterval);
    else repeat.stop();
    (next ? onPressed : onReleased)?.();
  }
  function activate(): void {
    const next = checkable && (overrides.advance?.() ?? (isExclusive || !readChecked()));
    if (checkable && !overrides.advance) setChecked(next);
    onClicked?.(next);
    group?.onIdClicked?.(buttonId!);
  }
  const followPress = usePointerDrag({
    onMove: (event) =>
      setDown(!!elementRef.current && widget.rect().contains(pointIn(elementRef.current, event))),
    onEnd: () => setDown(false),
  });
  const click = (): void => elementRef.current?.click();
  useMnemonic(widget, [text], () => {
    if (widget.tabIndex() !== undefined) elementRef.current?.focus();
    click();
  });

  const iconSide = widget.metric(QStyle.PM_ButtonIconSize);
  const policy = widget.common.focusPolicy ?? widget.widgetClass.focusPolicy;
  return {
    label: {
      text,
      icon: new QIcon(icon),
      iconSize: new QSize(iconSize ?? new QSize(iconSide, iconSide)),
    },
    isChecked,
    isDown: isDown && widget.isEnabled(),
    rest,
    field:
      checkable && name && isChecked ? (
        <input type="hidden" name={name} value={value ?? 'on'} disabled={!widget.isEnabled()} />
      ) : undefined,
    methods: {
      click,
      toggle: () => checkable && setChecked(!readChecked()),
      setChecked: (next) => checkable && setChecked(next),
      isChecked: () => checkable && readChecked(),
      isDown: () => down.current,
      text: () => text,
    },
    dom: {
      type: 'button',
      ...(!checkable && { name, value }),
      disabled: !widget.isEnabled(),
      tabIndex: exclusion.isSkipped ? -1 : (widget.tabIndex() ?? -1),
      'aria-keyshortcuts': mnemonicShortcut(text),
      // An icon alone is no name.
      'aria-label':
        widget.common.accessibleName || (text ? undefined : widget.common.toolTip || undefined),
      onPointerDown(event: PointerEvent) {
        if (event.button !== 0) return;
        setDown(true);
        followPress(event);
      },
      onMouseDown(event: MouseEvent) {
        if (!(policy & Qt.ClickFocus)) event.preventDefault();
      },
      onKeyDown(event: KeyboardEvent) {
        hadSpace.current = event.key === ' ';
        if (hadSpace.current) setDown(true);
        else exclusion.onKeyDown(event);
      },
      onKeyUp: (event: KeyboardEvent) => event.key === ' ' && setDown(false),
      onBlur: () => setDown(false),
      onClick(event: MouseEvent) {
        // A click by script, Enter or screen reader has had no press.
        if (!event.detail && !hadSpace.current) setDown(true);
        hadSpace.current = false;
        setDown(false);
        activate();
      },
    },
  };
}
