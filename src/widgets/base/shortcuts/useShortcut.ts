// One listener for each window sees every shortcut, so that a key press activates at most one.
import { useEffect, type RefObject } from 'react';
import { QEvent } from '../../../core/QEvent';
import { Qt } from '../../../core/Qt';
import type { Application } from '../Application';
import { useWidgetEnvironment } from '../Environment';
import { keyOf, modifiersOf, toKeyEvent } from '../events';
import { handleOf } from '../handle';
import { widgetsAround } from '../handlers/delivery';
import { useLatest } from '../hooks';
import { WIDGET_ATTRIBUTE } from '../rootEvents';
import { isForTextField } from '../textFieldKeys';
import { isInActiveWindow, isInOtherApplication, windowOf } from '../windowScope';
import type { QKeySequence } from './QKeySequence';

export interface Shortcut {
  readonly sequences: readonly QKeySequence[];
  readonly context: Qt.ShortcutContext;
  readonly autoRepeat: boolean;
  readonly enabled: boolean;
  activate(): void;
}

interface Registration {
  readonly marker: Element;
  readonly shortcut: RefObject<Shortcut & { application: Application }>;
}

const WIDGET = `[${WIDGET_ATTRIBUTE}]`;
// Indexed by Qt.ShortcutContext: the narrowest context wins.
const PRECEDENCE = [0, 2, 3, 1];

/** The widget that a shortcut belongs to. For an item of a menu, that is the menu's owner. */
export function ownerOf(marker: Element): Element {
  let at = marker.parentElement!;
  for (let menu; (menu = at.closest('[role=menu]'));) at = menu.parentElement!;
  return at.closest(WIDGET) ?? at;
}

/** Whether the focused menu, text field or recorder of keys needs the key itself. */
function isKept(event: KeyboardEvent, target: Element): boolean {
  const { key, altKey, ctrlKey, metaKey } = event;
  if (target.closest?.('[data-keeps-keys]')) return true;
  return target.closest?.('[role=menu]')
    ? !ctrlKey && !metaKey && !altKey && !/^F\d/.test(key)
    : isForTextField(event, target);
}

/** What a key press can stand for: `Shift+=` is also `+`, and a Cyrillic key is also the Latin letter in its place. */
function readingsOf(event: KeyboardEvent): number[] {
  const [key, modifiers] = [keyOf(event), modifiersOf(event)];
  const readings = [key | modifiers];
  const isLetter = /^\p{L}$/u.test(event.key);
  if (key > Qt.Key_Space && key < Qt.Key_Escape && !isLetter)
    readings.push(key | (modifiers & ~Qt.ShiftModifier));
  if (key === Qt.Key_Return) readings.push(Qt.Key_Enter | modifiers);
  if (key === Qt.Key_Backtab) readings.push(Qt.Key_Tab | modifiers);
  const [, letter, digit] = /^(?:Key(\w)|Digit(\d))$/.exec(event.code) ?? [];
  const inPlace = digit ?? (key > 127 ? letter : undefined);
  if (inPlace && modifiers & ~Qt.ShiftModifier) readings.push(inPlace.charCodeAt(0) | modifiers);
  return readings;
}

function isInReach({ marker, shortcut }: Registration, event: KeyboardEvent): boolean {
  const { context, enabled, application } = shortcut.current;
  if (!enabled || !marker.parentElement) return false;
  const [owner, path] = [ownerOf(marker), event.composedPath()];
  const target = path[0] as Element;
  const modal = target.closest?.('dialog[open]');
  if (modal && !modal.contains(owner)) return false;
  if (isInOtherApplication(owner, target, application)) return false;
  if (context === Qt.ApplicationShortcut) return owner.checkVisibility?.() !== false;
  if (!isInActiveWindow(owner, target)) return false;
  if (context === Qt.WindowShortcut) return true;
  return context === Qt.WidgetShortcut ? target.closest?.(WIDGET) === owner : path.includes(owner);
}

/** Whether a filter around the focus wants the key as a key, which it says by accepting a `ShortcutOverride`. */
function isOverridden(source: KeyboardEvent): boolean {
  const event = toKeyEvent(QEvent.ShortcutOverride, source);
  event.ignore();
  for (const controls of widgetsAround(source.composedPath()[0]!))
    if (controls.widget.common.eventFilter?.(handleOf({ controls }), event) || event.isAccepted())
      break;
  return event.isAccepted();
}

class Dispatcher {
  readonly registrations = new Set<Registration>();
  /** The readings of the keys so far, while they are the start of a longer sequence. */
  private typed: number[][] = [];

  handleEvent(event: KeyboardEvent): void {
    if (event.isComposing || event.defaultPrevented || !event.key) return;
    if (/^(Shift|Control|Alt|AltGraph|Meta)$/.test(event.key)) return;
    const earlier = this.typed;
    this.typed = [];
    const isTaken =
      (earlier.length > 0 && this.offer([...earlier, readingsOf(event)], event)) ||
      (!isKept(event, event.composedPath()[0] as Element) &&
        this.offer([readingsOf(event)], event));
    if (!isTaken) return;
    event.preventDefault();
    event.stopPropagation();
  }

  private offer(typed: number[][], event: KeyboardEvent): boolean {
    const begins = (sequence: QKeySequence): boolean =>
      typed.every((readings, at) => readings.includes(sequence.at(at)));
    const candidates = [...this.registrations]
      .filter((each) => each.shortcut.current.sequences.some(begins) && isInReach(each, event))
      .map(({ marker, shortcut }) => ({
        ...shortcut.current,
        isFar: +!windowOf(ownerOf(marker)).contains(event.composedPath()[0] as Node),
      }))
      .sort((a, b) => a.isFar - b.isFar || PRECEDENCE[a.context]! - PRECEDENCE[b.context]!);
    if (candidates.length && isOverridden(event)) return false;
    const complete = candidates.find(({ sequences }) =>
      sequences.some((each) => begins(each) && each.count() === typed.length),
    );
    if (!complete && candidates.length) this.typed = typed;
    if (complete && (complete.autoRepeat || !event.repeat)) complete.activate();
    return candidates.length > 0;
  }
}

const dispatchers = /* @__PURE__ */ new WeakMap<Window, Dispatcher>();

/** Listens for a shortcut on behalf of the widget around `markerRef`. */
export function useShortcut(markerRef: RefObject<Element | null>, shortcut: Shortcut): void {
  const latest = useLatest({ ...shortcut, application: useWidgetEnvironment().application });
  const hasKeys = shortcut.sequences.length > 0;
  useEffect(() => {
    const marker = markerRef.current;
    if (!hasKeys || !marker) return;
    const page = marker.ownerDocument.defaultView ?? window;
    const dispatcher = dispatchers.get(page) ?? new Dispatcher();
    const registration = { marker, shortcut: latest };
    dispatchers.set(page, dispatcher);
    dispatcher.registrations.add(registration);
    // As in Qt, shortcuts come before the focused widget's own keys.
    page.addEventListener('keydown', dispatcher, true);
    return () => {
      dispatcher.registrations.delete(registration);
      if (!dispatcher.registrations.size) page.removeEventListener('keydown', dispatcher, true);
    };
  }, [hasKeys, markerRef, latest]);
}
