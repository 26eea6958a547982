import { Revision } from '../../../core/Revision';
import { readState, writeState } from '../../../core/savedState';
import type { Action } from '../actions/Action';
import { groupsIn, keysIn } from './dockTree';
import {
  filtered,
  noPlaces,
  sideOf,
  SIDES,
  withDock,
  withGroup,
  withToolBar,
  type Places,
  type Side,
  type Target,
} from './places';
import { LAYOUT_FORMAT, type FloatBox, type SavedLayout } from './savedLayout';

/** A tool bar or a dock widget, as its main window sees it. */
export interface Member {
  readonly kind: 'toolBar' | 'dock';
  readonly element: HTMLElement;
  readonly title: string;
  readonly isShown: boolean;
  /** Where it may be moved to; nowhere if it is not movable. */
  readonly allowedSides: readonly Side[];
  readonly viewAction: Action;
  readonly floatBox?: FloatBox;
  setShown(isShown: boolean): void;
  /** Absent if it cannot float. Without a box, it docks again. */
  setFloatBox?(box: FloatBox | undefined): void;
}

type MemberState = Pick<Member, 'isShown' | 'floatBox'>;

/** Starts the key of a member that has no `objectName`, and so is not saved. */
export const UNNAMED = '\0';

/** The arrangement of one main window, which its members subscribe to. */
export class WindowModel {
  places: Places = noPlaces();
  readonly members = new Map<string, Member>();
  readonly revision = new Revision();
  /** What the restored state says of members that are yet to mount. */
  private awaited = new Map<string, MemberState>();

  /** Makes a member known until the result is called. Its place is kept afterwards. */
  enrol(key: string, member: Member): () => void {
    if (this.members.has(key))
      throw new Error(
        `A QMainWindow has two tool bars or dock widgets with the objectName "${key}".`,
      );
    this.members.set(key, member);
    this.applyAwaited(key);
    this.setPlaces(this.places);
    return () => {
      this.members.delete(key);
      this.setPlaces(this.places);
    };
  }

  setPlaces(places: Places): void {
    this.places = places;
    this.revision.bump();
  }

  sideOf(key: string): Side | undefined {
    return sideOf(this.places, key);
  }

  /** Whether a key has a place that suits a member of this kind. */
  hasPlace(key: string, kind: Member['kind']): boolean {
    const side = this.sideOf(key);
    return !!side && this.places.toolBars[side].flat().includes(key) === (kind === 'toolBar');
  }

  /** The places of the members that take room. */
  docked(): Places {
    return filtered(this.places, (key) => {
      const member = this.members.get(key);
      return !!member?.isShown && !member.floatBox;
    });
  }

  /** Whether another tab covers a dock widget. */
  isCovered(key: string): boolean {
    const { docks } = this.docked();
    const group = SIDES.flatMap((side) => groupsIn(docks[side])).find(({ keys }) =>
      keys.includes(key),
    );
    return !!group && (group.current ?? group.keys[0]) !== key;
  }

  place(key: string, kind: Member['kind'], target: Target): void {
    this.setPlaces((kind === 'dock' ? withDock : withToolBar)(this.places, key, target));
  }

  /** Moves a member as the user does: it docks, and comes to the front. */
  move(key: string, target: Target): void {
    const member = this.members.get(key);
    if (!member) return;
    this.place(key, member.kind, target);
    member.setFloatBox?.(undefined);
    this.raise(key);
  }

  raise(key: string): void {
    this.setPlaces(withGroup(this.places, key, () => ({ current: key })));
  }

  saveState(version: number): string {
    const isNamed = (key: string): boolean => !key.startsWith(UNNAMED);
    const states = [...new Map<string, MemberState>([...this.members, ...this.awaited])].filter(
      ([key]) => isNamed(key),
    );
    states.sort(([a], [b]) => (a < b ? -1 : 1));
    return writeState<SavedLayout>(LAYOUT_FORMAT, {
      version,
      ...filtered(this.places, isNamed),
      hidden: states.filter(([, { isShown }]) => !isShown).map(([key]) => key),
      floating: states.flatMap(([key, { floatBox }]) =>
        floatBox ? [[key, floatBox] as const] : [],
      ),
    });
  }

  restoreState(text: unknown, version: number): boolean {
    const saved = readState(LAYOUT_FORMAT, text);
    if (saved?.version !== version) return false;
    const [hidden, floating, before] = [
      new Set(saved.hidden),
      new Map(saved.floating),
      this.places,
    ];
    const { toolBars, docks } = saved;
    const keys = SIDES.flatMap((side) => [...toolBars[side].flat(), ...keysIn(docks[side])]);
    this.awaited = new Map(
      keys.map((key) => [key, { isShown: !hidden.has(key), floatBox: floating.get(key) }]),
    );
    this.places = { toolBars, docks };
    // Members that the state does not know stay on their side.
    for (const [key, { kind }] of this.members) {
      if (!this.hasPlace(key, kind)) this.place(key, kind, { side: sideOf(before, key) ?? 'top' });
      this.applyAwaited(key);
    }
    this.setPlaces(this.places);
    return true;
  }

  private applyAwaited(key: string): void {
    const [member, state] = [this.members.get(key), this.awaited.get(key)];
    if (!member || !state) return;
    this.awaited.delete(key);
    member.setShown(state.isShown);
    member.setFloatBox?.(state.floatBox);
  }
}
