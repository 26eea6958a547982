import { enumeration, type Enum } from '../../../core/enumeration';
import { Signal } from '../../../core/Signal';
import type { Action } from './Action';
import type { QActionHandle } from './actionOptions';

export const ExclusionPolicy = /* @__PURE__ */ enumeration('ExclusionPolicy', {
  None: 0,
  Exclusive: 1,
  ExclusiveOptional: 2,
});

/** What a group of actions is. */
export interface QActionGroupOptions {
  /**
   * Whether at most one action is checked, and whether choosing it again unchecks it.
   * @default QActionGroup.Exclusive
   */
  exclusionPolicy?: Enum<'ExclusionPolicy'>;
  /**
   * `false` is the same as the policy `QActionGroup.None`.
   * @default true
   */
  exclusive?: boolean;
  /** @default true */
  enabled?: boolean;
  /** @default true */
  visible?: boolean;
  /** Called when one of its actions is triggered. */
  onTriggered?: (action: QActionHandle) => void;
}

/** The methods on the `ref` of a `QActionGroup`. */
export interface QActionGroupHandle {
  readonly triggered: Signal<[action: QActionHandle]>;
  actions(): QActionHandle[];
  checkedAction(): QActionHandle | undefined;
  isExclusive(): boolean;
  isEnabled(): boolean;
  isVisible(): boolean;
}

export class ActionGroup implements QActionGroupHandle {
  readonly triggered = new Signal<[action: QActionHandle]>();
  readonly members = new Set<Action>();

  constructor(private options: QActionGroupOptions) {}

  update(options: QActionGroupOptions): void {
    this.options = options;
    for (const member of this.members) for (const twin of member.twins) twin.refresh();
  }

  actions(): Action[] {
    return [...this.members];
  }
  checkedAction(): Action | undefined {
    return this.actions().find((action) => action.isChecked());
  }
  isExclusive(): boolean {
    return (
      this.options.exclusive !== false && this.options.exclusionPolicy !== ExclusionPolicy.None
    );
  }
  isEnabled(): boolean {
    return this.options.enabled !== false;
  }
  isVisible(): boolean {
    return this.options.visible !== false;
  }

  keepsOneChecked(): boolean {
    return this.isExclusive() && this.options.exclusionPolicy !== ExclusionPolicy.ExclusiveOptional;
  }

  uncheckOthers(action: Action): void {
    if (!this.isExclusive()) return;
    for (const member of this.members) if (!action.twins.has(member)) member.setChecked(false);
  }

  report(action: Action): void {
    const member = this.actions().find((each) => action.twins.has(each)) ?? action;
    this.options.onTriggered?.(member);
    this.triggered.emit(member);
  }
}
