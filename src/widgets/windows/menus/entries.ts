// The items of a menu or a menu bar enrol with it, so that they may come from any component among its children.
import { useLayoutEffect, useReducer, useRef, useState, type RefObject } from 'react';
import type { QSize } from '../../../core/QSize';
import type { Action, ActionState } from '../actions/Action';

export interface Entry {
  readonly element: HTMLElement;
  readonly action: Action;
  readonly state: ActionState;
  readonly hasMenu: boolean;
  /** The size hint of the widget that the item is, if it is one. */
  readonly widgetSize?: QSize;
}

export class Entries {
  private readonly byElement = new Map<HTMLElement, Entry>();
  /** The states of the items on the server, where none has an element. */
  readonly serverStates: ActionState[] = [];
  private sorted: Entry[] | undefined;

  constructor(private readonly onChange: () => void) {}

  add(entry: Entry): () => void {
    this.change(() => this.byElement.set(entry.element, entry));
    return () => this.change(() => this.byElement.delete(entry.element));
  }

  /** In the order of the document. The array keeps its identity while nothing changes. */
  list(): Entry[] {
    const follows = (a: Entry, b: Entry): number =>
      a.element.compareDocumentPosition(b.element) & a.element.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
    const isInOrder = this.sorted?.every(
      (entry, at, all) => !at || follows(all[at - 1]!, entry) < 0,
    );
    return isInOrder ? this.sorted! : (this.sorted = [...this.byElement.values()].sort(follows));
  }

  private change(apply: () => void): void {
    apply();
    this.sorted = undefined;
    this.onChange();
  }
}

/** The items of the calling widget, which renders again when they change. */
export function useEntries(): Entries {
  const [, update] = useReducer((count: number) => count + 1, 0);
  return useState(() => new Entries(update))[0];
}

/** Enrols the element that the result is attached to. */
export function useEntry(
  entries: Entries,
  action: Action,
  state: ActionState,
  hasMenu: boolean,
  widgetSize?: QSize,
): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(
    () => entries.add({ element: ref.current!, action, state, hasMenu, widgetSize }),
    [entries, action, state, hasMenu, widgetSize],
  );
  return ref;
}

/** The item `step` places from `current`, going round; from none, the first or the last. */
export function stepFrom<Item>(
  items: readonly Item[],
  current: Item | undefined,
  step: number,
): Item | undefined {
  const at = items.indexOf(current as Item);
  return items.at(at < 0 ? Math.min(0, step) : (at + step) % items.length);
}
