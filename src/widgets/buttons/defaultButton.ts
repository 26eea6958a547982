import { createContext, use } from 'react';
import type { Widget } from '../base/useWidget';
import { joinPeers, PeerRegistry, Verdict } from './peers';

interface Member {
  /** The claim to be the default; 0 is none. */
  readonly rank: number;
  setDefault(isDefault: boolean): void;
}

/** True for the button of a button box that accepts its dialog. */
export const AcceptButtonContext = /* @__PURE__ */ createContext(false);

const DIALOG = 'dialog,[role=dialog],[role=alertdialog],[data-qwidget-dialog]';
const KEEPS_ENTER =
  'textarea,a[href],button:not([role=checkbox],[role=radio],[role=tab]),[contenteditable]';
const DIALOG_BUTTONS = /* @__PURE__ */ new PeerRegistry<Member>('dialog');

class Chosen extends Verdict {}

/** Whether a widget's window is a `QDialog`. */
export function isInDialog({ parentEnvironment }: Widget): boolean {
  for (let at = parentEnvironment.description; at; at = at.parent) {
    if (at.classNames.includes('QDialog')) return true;
  }
  return false;
}

/**
 * Whether Enter clicks this button. In a dialog that is the focused auto-default button, or else the
 * one that says so, or else the one that accepts, or else the first auto-default button.
 */
export function useDefaultButton(
  widget: Widget,
  saysDefault: boolean,
  autoDefault: boolean,
): boolean {
  const accepts = use(AcceptButtonContext);
  const rank =
    autoDefault && widget.hasFocus() ? 4 : saysDefault ? 3 : accepts ? 2 : Number(autoDefault);
  if (!rank) return false;
  const chosen = widget.controls.part(Chosen);
  const setDefault = (isDefault: boolean): void => {
    // The first verdict starts to listen for Enter, even if it shows nothing new.
    chosen.set(isDefault, !isDefault && saysDefault);
  };
  joinPeers(DIALOG_BUTTONS, widget, {
    member: { rank, setDefault },
    key: `${rank}`,
    scopeOf: (element) => element.closest(DIALOG),
    agree(peers) {
      const best = Math.max(1, ...peers.map(({ member }) => member.rank));
      const winner = peers.find(({ member }) => member.rank === best);
      for (const peer of peers) peer.member.setDefault(peer === winner);
    },
  });

  if (!chosen.value) return chosen.value ?? saysDefault;
  widget.effect('enter', true, (element) => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const target = event.composedPath()[0] as Element;
      if (event.key !== 'Enter' || event.isComposing || event.defaultPrevented || !target.matches)
        return;
      if (target.closest(DIALOG) !== element.closest(DIALOG) || target.matches(KEEPS_ENTER)) return;
      event.preventDefault();
      element.click();
    };
    // On the window, so that React's handlers have had the key first.
    const view = element.ownerDocument.defaultView;
    view?.addEventListener('keydown', onKeyDown);
    return () => view?.removeEventListener('keydown', onKeyDown);
  });
  return true;
}
