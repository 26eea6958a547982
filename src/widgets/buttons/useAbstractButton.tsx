import { use, type ComponentProps, type ReactNode } from 'react';
import { mnemonicShortcut } from '../../core/mnemonic';
import { QIcon } from '../../core/QIcon';
import { QSize } from '../../core/QSize';
import { QStyle } from '../../style/QStyle';
import { useDeferred } from '../base/Deferred';
import type { QWidgetHandle } from '../base/handle';
import { useControlled } from '../base/hooks';
import type { ElementProps } from '../base/mergeProps';
import { onFormReset } from '../base/onFormReset';
import { onMnemonic } from '../base/onMnemonic';
import { spokenText } from '../base/toolTips';
import type { OwnProps, Widget } from '../base/useWidget';
import type {
  ABSTRACT_BUTTON,
  QAbstractButtonHandle,
  QAbstractButtonProps,
} from './abstractButton';
import { ButtonGroupContext } from './buttonGroupContext';
import type ButtonShortcut from './ButtonShortcut';
import { keepExclusive } from './exclusion';
import { Press, PRESS_HANDLERS, type Pressable } from './Press';
import { SHORTCUT_CODE } from './shortcutCode';

type ButtonProps = OwnProps<QAbstractButtonProps, typeof ABSTRACT_BUTTON.defaults>;

export interface AbstractButton {
  /** The fields of the style option. */
  readonly label: { text: string; icon: QIcon; iconSize: QSize };
  readonly isChecked: boolean;
  readonly isDown: boolean;
  readonly methods: Omit<QAbstractButtonHandle, keyof QWidgetHandle>;
  /** For a root that is a `<button>`. */
  readonly dom: ElementProps;
  /** The root's children: what takes part in a form, and what listens for the shortcut. */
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

function Shortcut(props: ComponentProps<typeof ButtonShortcut>): ReactNode {
  const Listener = useDeferred(SHORTCUT_CODE, true);
  return Listener && <Listener {...props} />;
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
    shortcut,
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
  const exclusion =
    isExclusive || group
      ? keepExclusive(widget, isExclusive, group, { id: buttonId, name, isChecked, setChecked })
      : undefined;
  if (checkable) onFormReset(widget, () => setChecked(initial));

  widget.latest<Pressable>('press', {
    repeats: autoRepeat ? [autoRepeatDelay, autoRepeatInterval] : undefined,
    onPressed,
    onReleased,
    onKeyDown: exclusion?.onKeyDown,
    activate() {
      const next = checkable && (overrides.advance?.() ?? (isExclusive || !readChecked()));
      if (checkable && !overrides.advance) setChecked(next);
      onClicked?.(next);
      group?.onIdClicked?.(buttonId!);
    },
  });
  const isDown = (): boolean => !!widget.controls.existing(Press)?.isDown;
  const click = (): void => elementRef.current?.click();
  onMnemonic(widget, [text], () => {
    if (widget.tabIndex() !== undefined) elementRef.current?.focus();
    click();
  });

  const field =
    checkable && name && isChecked ? (
      <input type="hidden" name={name} value={value ?? 'on'} disabled={!widget.isEnabled()} />
    ) : undefined;
  const iconSide = widget.metric(QStyle.PM_ButtonIconSize);
  return {
    label: {
      text,
      icon: new QIcon(icon),
      iconSize: new QSize(iconSize ?? new QSize(iconSide, iconSide)),
    },
    isChecked,
    isDown: isDown() && widget.isEnabled(),
    rest,
    field: shortcut ? (
      <>
        {field}
        <Shortcut keys={shortcut} enabled={widget.isEnabled()} />
      </>
    ) : (
      field
    ),
    methods: {
      click,
      toggle: () => checkable && setChecked(!readChecked()),
      setChecked: (next) => checkable && setChecked(next),
      isChecked: () => checkable && readChecked(),
      isDown,
      text: () => text,
    },
    dom: {
      type: 'button',
      ...(!checkable && { name, value }),
      disabled: !widget.isEnabled(),
      tabIndex: exclusion?.isSkipped ? -1 : (widget.tabIndex() ?? -1),
      'aria-keyshortcuts': mnemonicShortcut(text),
      // An icon alone is no name.
      'aria-label':
        widget.common.accessibleName || (text ? undefined : spokenText(widget.common.toolTip)),
      ...PRESS_HANDLERS,
    },
  };
}
