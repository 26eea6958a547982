import type { KeyboardEvent } from 'react';
import { Qt } from '../../core/Qt';
import { WIDGET_ATTRIBUTE } from '../base/rootEvents';
import type { Widget } from '../base/useWidget';
import type { ButtonGroup } from './buttonGroupContext';
import { joinPeers, PeerRegistry, Verdict } from './peers';

interface Member {
  readonly id: number | undefined;
  readonly name: string | undefined;
  readonly isChecked: boolean;
  setChecked(checked: boolean): void;
  setSkipped(skipped: boolean): void;
}

export const GROUPED_BUTTONS = /* @__PURE__ */ new PeerRegistry<Member>('group');

class Skipped extends Verdict {}

const STEPS: Record<string, number | undefined> = {
  ArrowUp: -1,
  ArrowLeft: -1,
  ArrowDown: 1,
  ArrowRight: 1,
};

export interface Exclusion {
  /** Whether Tab passes over the button, because another one of its set is checked. */
  readonly isSkipped: boolean;
  onKeyDown(event: KeyboardEvent): void;
}

/** Keeps at most one button checked: of a group, or of those with one parent widget and one `name`. */
export function keepExclusive(
  widget: Widget,
  isExclusive: boolean,
  group: ButtonGroup | undefined,
  own: Omit<Member, 'setSkipped'>,
): Exclusion {
  const skipped = widget.controls.part(Skipped);
  const member = { ...own, setSkipped: (isSkipped: boolean) => skipped.set(isSkipped) };
  const isRival = (other: Member): boolean => !!group || other.name === own.name;
  const peers = joinPeers(GROUPED_BUTTONS, widget, {
    member,
    key: `${isExclusive} ${own.isChecked} ${own.name} ${group?.objectName} ${widget.isEnabled()}`,
    scopeOf: (element) =>
      group?.identity ??
      (isExclusive
        ? (element.parentElement?.closest(
            `[${WIDGET_ATTRIBUTE}],form,fieldset,[role=radiogroup]`,
          ) ?? element.getRootNode())
        : undefined),
    agree(all, isPresent) {
      const rivals = all.filter((peer) => isRival(peer.member));
      if (isExclusive && isPresent && own.isChecked) {
        for (const peer of rivals) if (peer.member !== member) peer.member.setChecked(false);
      }
      const hasStop =
        isExclusive &&
        rivals.some((peer) => peer.member.isChecked && !peer.element.matches(':disabled'));
      for (const peer of rivals) peer.member.setSkipped(hasStop);
    },
  });
  return {
    isSkipped: isExclusive && !!skipped.value && !own.isChecked,
    onKeyDown(event) {
      let step = isExclusive && STEPS[event.key];
      if (!step) return;
      if (/Left|Right/.test(event.key) && widget.layoutDirection() === Qt.RightToLeft) step = -step;
      const reachable = peers()
        .filter(
          ({ element, member: other }) =>
            isRival(other) && !element.matches(':disabled') && element.style.display !== 'none',
        )
        .map(({ element }) => element);
      const next = reachable[reachable.indexOf(event.currentTarget as HTMLElement) + step];
      event.preventDefault();
      next?.focus();
      if (own.isChecked) next?.click();
    },
  };
}
