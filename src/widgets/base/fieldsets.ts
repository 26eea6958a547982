// A disabled `<fieldset>` disables native controls only, so widgets follow it themselves.
import type { Controls } from './Controls';
import { controlsAt, WIDGET_ATTRIBUTE } from './rootEvents';

const watched = new WeakSet<Element>();

const enclosing = (element: Element): Element | null | undefined =>
  element.parentElement?.closest('fieldset');

/** Disables a widget while a fieldset around its root is disabled. As in HTML, the first legend is exempt. */
export function followFieldset(root: Element, controls: Controls): void {
  let isDisabled = false;
  for (let fieldset = enclosing(root); fieldset; fieldset = enclosing(fieldset)) {
    watch(fieldset);
    isDisabled ||=
      fieldset.hasAttribute('disabled') && !fieldset.querySelector(':scope>legend')?.contains(root);
  }
  controls.set('isInDisabledFieldset', isDisabled);
}

function watch(fieldset: Element): void {
  if (watched.has(fieldset)) return;
  watched.add(fieldset);
  const { MutationObserver } = fieldset.ownerDocument.defaultView ?? window;
  new MutationObserver(() => {
    for (const root of fieldset.querySelectorAll(`[${WIDGET_ATTRIBUTE}]`)) {
      const controls = controlsAt(root);
      if (controls) followFieldset(root, controls);
    }
  }).observe(fieldset, { attributeFilter: ['disabled'] });
}
