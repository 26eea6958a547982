// The class, props and handle that all buttons share.
import type { IconLike } from '../../core/QIcon';
import { QPalette } from '../../core/QPalette';
import type { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { QWidgetHandle } from '../base/handle';
import type { WidgetProps } from '../base/props';
import type { KeySequenceLike } from '../base/shortcuts/QKeySequence';
import { subclass, WIDGET } from '../base/WidgetClass';

/** The methods on the `ref` of every button. */
export interface QAbstractButtonHandle extends QWidgetHandle {
  /** Does what a click does, unless the button is disabled. */
  click(): void;
  toggle(): void;
  setChecked(checked: boolean): void;
  isChecked(): boolean;
  isDown(): boolean;
  text(): string;
}

/** The props of every button. */
export interface QAbstractButtonProps<Handle = QAbstractButtonHandle> extends WidgetProps<Handle> {
  /** The label. `&` marks the mnemonic, and `&&` is an ampersand. */
  text?: string;
  /** The label, as an alternative to `text`. */
  children?: string;
  /** A `QIcon` or an image URL. */
  icon?: IconLike;
  /** The style's size for button icons, unless given. */
  iconSize?: Const<QSize>;
  /** Keys that click it while its window has the focus, such as `'Ctrl+S'`. */
  shortcut?: KeySequenceLike;
  /** Makes a click toggle the button. True by default for check boxes and radio buttons. */
  checkable?: boolean;
  /** Whether a checkable button is on; controlled. */
  checked?: boolean;
  /**
   * Whether a checkable button starts on.
   * @default false
   */
  defaultChecked?: boolean;
  /** Unchecks the other such buttons with the same parent widget and `name`. True by default for radio buttons. */
  autoExclusive?: boolean;
  /**
   * Clicks again and again while the button is held.
   * @default false
   */
  autoRepeat?: boolean;
  /**
   * Milliseconds before the first repeat.
   * @default 300
   */
  autoRepeatDelay?: number;
  /**
   * Milliseconds between repeats.
   * @default 100
   */
  autoRepeatInterval?: number;
  /** Makes the button a member of the `QButtonGroup` around it, under this id. */
  buttonId?: number;
  /** The `objectName` of the group to join, where groups are nested. The nearest, unless given. */
  buttonGroup?: string;
  /** The field under which a checked button is submitted with its `<form>`. */
  name?: string;
  /**
   * What is submitted under `name`.
   * @default 'on'
   */
  value?: string;
  /** Called after a click, by any means, with the state that it leads to. */
  onClicked?: (checked: boolean) => void;
  /** Called when a checkable button changes. */
  onToggled?: (checked: boolean) => void;
  /** Called when the button goes down. */
  onPressed?: () => void;
  /** Called when the button comes up, also without a click. */
  onReleased?: () => void;
}

export const ABSTRACT_BUTTON = /* @__PURE__ */ subclass(WIDGET, 'QAbstractButton', {
  defaults: {
    text: '',
    icon: undefined,
    iconSize: undefined,
    shortcut: undefined,
    checkable: false,
    defaultChecked: false,
    autoExclusive: false,
    autoRepeat: false,
    autoRepeatDelay: 300,
    autoRepeatInterval: 100,
  },
  focusPolicy: Qt.StrongFocus,
  foregroundRole: QPalette.ButtonText,
  backgroundRole: QPalette.Button,
});
