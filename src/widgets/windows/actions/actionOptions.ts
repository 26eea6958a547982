import { enumeration, type Enum } from '../../../core/enumeration';
import type { QFont } from '../../../core/QFont';
import type { IconLike, QIcon } from '../../../core/QIcon';
import type { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { Signal } from '../../../core/Signal';
import type { KeySequenceLike, QKeySequence } from '../../base/shortcuts/QKeySequence';

// prettier-ignore
export const MenuRole = /* @__PURE__ */ enumeration('MenuRole', {
  NoRole: 0, TextHeuristicRole: 1, ApplicationSpecificRole: 2, AboutQtRole: 3, AboutRole: 4, PreferencesRole: 5, QuitRole: 6,
});

/** What an action is: the props of `QAction`, and the argument of `useAction`. */
export interface QActionOptions {
  /** Also the `data-action` of its menu items and buttons. */
  objectName?: string;
  /** The label in menus. `&` marks the mnemonic. */
  text?: string;
  /** The label in tool bars; `text` without `&` and a closing ellipsis, unless given. */
  iconText?: string;
  /** A `QIcon` or an image URL. */
  icon?: IconLike;
  /** @default true */
  iconVisibleInMenu?: boolean;
  /** One sequence or several; menus show the first. */
  shortcut?: KeySequenceLike | readonly KeySequenceLike[];
  /**
   * Where the focus must be, in relation to a widget that has the action.
   * @default Qt.WindowShortcut
   */
  shortcutContext?: Qt.ShortcutContext;
  /**
   * Triggers again and again while the shortcut is held.
   * @default true
   */
  autoRepeat?: boolean;
  /** Shown over its tool button; the label unless given. */
  toolTip?: string;
  /** Shown in the status bar while it is pointed at. */
  statusTip?: string;
  /** A longer help text, which screen readers give as the description of its menu items. */
  whatsThis?: string;
  /** The attributes that this font sets apply to its menu items and buttons. */
  font?: Const<QFont>;
  /** @default true */
  enabled?: boolean;
  /**
   * A hidden action cannot be triggered.
   * @default true
   */
  visible?: boolean;
  /**
   * Makes it a dividing line; with a `text`, the heading of a section.
   * @default false
   */
  separator?: boolean;
  /** @default false */
  checkable?: boolean;
  /** Whether a checkable action is on; controlled. */
  checked?: boolean;
  /**
   * Whether a checkable action starts on.
   * @default false
   */
  defaultChecked?: boolean;
  /**
   * Its place in macOS's application menu. A page has none, so as in Qt on other systems, only `menuRole()` tells it.
   * @default QAction.TextHeuristicRole
   */
  menuRole?: Enum<'MenuRole'>;
  /** Any value of the application's, for `data()`. */
  data?: unknown;
  /** Called when it is chosen, by any means, with the state that this leads to. */
  onTriggered?: (checked: boolean) => void;
  /** Called when a checkable action changes. */
  onToggled?: (checked: boolean) => void;
  /** Called when it becomes the current item of a menu, or its button is pointed at. */
  onHovered?: () => void;
}

/** An action as an object. What a setter sets holds until the same option changes. */
export interface QActionHandle {
  readonly triggered: Signal<[checked: boolean]>;
  readonly toggled: Signal<[checked: boolean]>;
  readonly hovered: Signal;
  /** Emitted when anything that menus and tool bars show has changed. */
  readonly changed: Signal;
  /** Does what choosing it does, unless it is disabled. */
  trigger(): void;
  toggle(): void;
  objectName(): string;
  text(): string;
  icon(): QIcon;
  shortcut(): QKeySequence;
  data(): unknown;
  menuRole(): Enum<'MenuRole'>;
  isCheckable(): boolean;
  isChecked(): boolean;
  isEnabled(): boolean;
  isVisible(): boolean;
  setChecked(checked: boolean): void;
  setEnabled(enabled: boolean): void;
  setDisabled(disabled: boolean): void;
  setVisible(visible: boolean): void;
  setText(text: string): void;
  setIconText(text: string): void;
  setToolTip(text: string): void;
  setStatusTip(text: string): void;
  setIcon(icon: IconLike): void;
}
