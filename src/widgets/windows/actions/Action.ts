import type { Enum } from '../../../core/enumeration';
import { withoutMnemonic } from '../../../core/mnemonic';
import type { QFont } from '../../../core/QFont';
import { QIcon, type IconLike } from '../../../core/QIcon';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { Signal } from '../../../core/Signal';
import type { ActionGroup } from './ActionGroup';
import { MenuRole, type QActionHandle, type QActionOptions } from './actionOptions';
import { bindingsOf, QKeySequence } from '../../base/shortcuts/QKeySequence';

/** What menus and tool bars show of an action. Never mutated. */
export interface ActionState {
  readonly objectName: string;
  readonly text: string;
  readonly iconText: string;
  readonly icon: IconLike | undefined;
  readonly iconVisibleInMenu: boolean;
  readonly sequences: readonly QKeySequence[];
  readonly shortcutContext: Qt.ShortcutContext;
  readonly autoRepeat: boolean;
  readonly toolTip: string;
  readonly statusTip: string | undefined;
  readonly whatsThis: string | undefined;
  readonly font: Const<QFont> | undefined;
  readonly enabled: boolean;
  readonly visible: boolean;
  readonly separator: boolean;
  readonly checkable: boolean;
  readonly checked: boolean;
  readonly exclusive: boolean;
}

const keyOf = (state: ActionState): string =>
  JSON.stringify({ ...state, icon: 0, font: state.font?.key() });

/** An action, which all the places that show it subscribe to. */
export class Action implements QActionHandle {
  readonly triggered = new Signal<[checked: boolean]>();
  readonly toggled = new Signal<[checked: boolean]>();
  readonly hovered = new Signal();
  readonly changed = new Signal();
  /** The actions of one element that is rendered in several places, this one included. */
  twins = new Set<Action>([this]);
  private group: ActionGroup | undefined;
  private overrides: QActionOptions = {};
  private isOn: boolean;
  private state: ActionState;

  constructor(
    private options: QActionOptions,
    group?: ActionGroup,
  ) {
    this.isOn = !!options.defaultChecked;
    this.group = group;
    this.state = this.resolve();
  }

  readonly subscribe = (listener: () => void): (() => void) => this.changed.connect(listener);
  readonly snapshot = (): ActionState => this.state;

  update(options: QActionOptions): void {
    for (const name of Object.keys(this.overrides) as (keyof QActionOptions)[])
      if (options[name] !== this.options[name]) delete this.overrides[name];
    this.options = options;
    this.refresh();
  }

  /** Shares the checked state with `twins` until the result is called. */
  joinTwins(twins: Set<Action>): () => void {
    const [first = this] = twins;
    this.isOn = first.isOn;
    this.twins = twins.add(this);
    for (const twin of twins) twin.refresh();
    return () => {
      twins.delete(this);
      this.twins = new Set([this]);
    };
  }

  /** Is a member of `group` until the result is called. */
  joinGroup(group: ActionGroup): () => void {
    const setGroup = (next?: ActionGroup): void => {
      this.group = next;
      for (const twin of this.twins) twin.refresh();
    };
    group.members.add(this);
    setGroup(group);
    return () => {
      group.members.delete(this);
      setGroup();
    };
  }

  refresh(): void {
    const next = this.resolve();
    if (next.icon === this.state.icon && keyOf(next) === keyOf(this.state)) return;
    this.state = next;
    this.changed.emit();
  }

  trigger(): void {
    const { enabled, checkable, checked, separator } = this.state;
    if (!enabled || separator) return;
    const { onTriggered } = this.options;
    const group = this.sharedGroup();
    const next = checkable && (!checked || !!group?.keepsOneChecked());
    if (checkable) this.setChecked(next);
    onTriggered?.(next);
    for (const twin of this.twins) twin.triggered.emit(next);
    group?.report(this);
  }

  hover(): void {
    this.options.onHovered?.();
    for (const twin of this.twins) twin.hovered.emit();
  }

  setChecked(checked: boolean): void {
    if (!this.state.checkable || checked === this.state.checked) return;
    if (checked) this.sharedGroup()?.uncheckOthers(this);
    for (const twin of this.twins) {
      twin.isOn = checked;
      twin.refresh();
    }
    this.options.onToggled?.(checked);
    for (const twin of this.twins) twin.toggled.emit(checked);
  }

  toggle(): void {
    this.setChecked(!this.state.checked);
  }
  objectName(): string {
    return this.state.objectName;
  }
  text(): string {
    return this.state.text;
  }
  icon(): QIcon {
    return new QIcon(this.state.icon);
  }
  shortcut(): QKeySequence {
    return this.state.sequences[0] ?? new QKeySequence();
  }
  data(): unknown {
    return this.options.data;
  }
  menuRole(): Enum<'MenuRole'> {
    return this.options.menuRole ?? MenuRole.TextHeuristicRole;
  }
  isCheckable(): boolean {
    return this.state.checkable;
  }
  isChecked(): boolean {
    return this.state.checked;
  }
  isEnabled(): boolean {
    return this.state.enabled;
  }
  isVisible(): boolean {
    return this.state.visible;
  }
  setEnabled(enabled: boolean): void {
    this.override({ enabled });
  }
  setDisabled(disabled: boolean): void {
    this.override({ enabled: !disabled });
  }
  setVisible(visible: boolean): void {
    this.override({ visible });
  }
  setText(text: string): void {
    this.override({ text });
  }
  setIconText(iconText: string): void {
    this.override({ iconText });
  }
  setToolTip(toolTip: string): void {
    this.override({ toolTip });
  }
  setStatusTip(statusTip: string): void {
    this.override({ statusTip });
  }
  setIcon(icon: IconLike): void {
    this.override({ icon });
  }

  private override(changes: QActionOptions): void {
    for (const twin of this.twins) {
      Object.assign(twin.overrides, changes);
      twin.refresh();
    }
  }

  private sharedGroup(): ActionGroup | undefined {
    return this.group ?? [...this.twins].find((twin) => twin.group)?.group;
  }

  private resolve(): ActionState {
    const options = { ...this.options, ...this.overrides };
    const { text = '', checkable = false } = options;
    const group = this.sharedGroup();
    const iconText =
      options.iconText ||
      withoutMnemonic(text.split('\t')[0]!)
        .replace(/\.\.\.|…/g, '')
        .trim();
    const visible = options.visible !== false && group?.isVisible() !== false;
    return {
      objectName: options.objectName ?? '',
      text,
      iconText,
      icon: options.icon,
      iconVisibleInMenu: options.iconVisibleInMenu !== false,
      sequences: bindingsOf(options.shortcut),
      shortcutContext: options.shortcutContext ?? Qt.WindowShortcut,
      autoRepeat: options.autoRepeat !== false,
      toolTip: options.toolTip || iconText,
      whatsThis: options.whatsThis,
      statusTip: options.statusTip || undefined,
      font: options.font,
      enabled: visible && options.enabled !== false && group?.isEnabled() !== false,
      visible,
      separator: !!options.separator,
      checkable,
      checked: checkable && (options.checked ?? this.isOn),
      exclusive: !!group?.isExclusive(),
    };
  }
}
