// `showModal()` would also block the popups that a dialog's contents portal to the body, so the page is blocked here.
import { isOver, isPortalRoot } from './hostPopups';

/** The modal dialogs that are open, with the one in use last. */
const frames: HTMLElement[] = [];
let unblock: (() => void) | undefined;

export const topModal = (): HTMLElement | undefined => frames.at(-1);

/** Makes all inert that is beside the frame or beside one of its ancestors, also if it comes later. */
function blockAround(frame: HTMLElement): () => void {
  const { body, defaultView } = frame.ownerDocument;
  const path = new Set<Node>();
  for (let at: Node = frame; at && at !== body; at = at.parentNode ?? (at as ShadowRoot).host)
    path.add(at);
  const parents = [...path].flatMap(({ parentNode }) => parentNode ?? []);
  const blocked = new Set<Element>();
  const block = (): void => {
    for (const each of parents.flatMap(({ children }) => [...children])) {
      if (path.has(each) || each.hasAttribute('inert') || isOver(each, frame) || isPortalRoot(each))
        continue;
      // What holds only popups that are over the dialog.
      if (each.lastElementChild && isOver(each.lastElementChild, frame)) continue;
      each.setAttribute('inert', '');
      blocked.add(each);
    }
  };
  // After the observer that raises popups, which is older.
  const observer = new defaultView!.MutationObserver(block);
  for (const parent of parents) observer.observe(parent, { childList: true });
  block();
  return () => {
    observer.disconnect();
    for (const each of blocked) each.removeAttribute('inert');
  };
}

function release(): void {
  unblock?.();
  unblock = undefined;
}

function blockForTop(): void {
  const frame = topModal();
  if (frame && !frame.matches(':modal')) unblock = blockAround(frame);
}

/** Only a native modal dialog escapes from what a modal layer of the host page has blocked. */
const isBlockedByHost = (frame: HTMLElement): boolean =>
  !!frame.closest('[inert]') ||
  [...frame.ownerDocument.querySelectorAll('dialog:modal')].some((other) => !other.contains(frame));

/** Shows the frame to screen readers, although such a layer has hidden an ancestor. It may undo that meanwhile. */
function exposeAncestors(frame: HTMLElement): () => void {
  const hidden = [...frame.ownerDocument.querySelectorAll('[aria-hidden=true]')].filter((each) =>
    each.contains(frame),
  );
  for (const each of hidden) each.ariaHidden = 'false';
  return () => {
    for (const each of hidden) if (each.ariaHidden === 'false') each.ariaHidden = 'true';
  };
}

export function showAsPopover(frame: HTMLDialogElement): () => void {
  frame.popover = 'manual';
  frame.togglePopover(true);
  return () => void (frame.popover = null);
}

/** Shows a dialog and blocks the rest of the page, until the result is called. */
export function showAsModal(frame: HTMLDialogElement): () => void {
  release();
  const hide = isBlockedByHost(frame) ? void frame.showModal() : showAsPopover(frame);
  const hideAncestors = exposeAncestors(frame);
  frame.open = true;
  frame.ariaModal = 'true';
  frames.push(frame);
  blockForTop();
  return () => {
    release();
    frames.splice(frames.indexOf(frame), 1);
    frame.ariaModal = null;
    hideAncestors();
    if (hide) frame.open = false;
    else frame.close();
    hide?.();
    blockForTop();
  };
}
