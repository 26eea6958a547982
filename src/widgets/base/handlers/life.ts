// The events of a widget's size, of its showing and of its closing.
import { QSize } from '../../../core/QSize';
import { QHideEvent, QResizeEvent, QShowEvent } from '../../../core/widgetEvents';
import { afterPass } from '../../geometry/pass';
import type { Controls } from '../Controls';
import { handleOf, mayClose } from '../handle';
import type { Widget } from '../Widget';
import { send } from './send';

/** What each widget was last told. React mounts children before their parents, and so they are listed. */
const told = /* @__PURE__ */ new Map<Controls, { isShown?: boolean; size: QSize }>();

/** Sends what has changed in Qt's order, which test/probes/events/delivery.py records. */
export function reportChanges(): void {
  const innerFirst = [...told].map(([controls, state]) => {
    const handle = handleOf({ controls });
    return { controls, state, isShown: handle.isVisible(), size: handle.size() };
  });
  const resize = ({ controls, state, size }: (typeof innerFirst)[number]): void => {
    const old = state.size;
    if (!size.equals(old))
      send(controls, 'resizeEvent', new QResizeEvent((state.size = size), old));
  };
  for (const each of innerFirst.toReversed()) {
    if (each.isShown && !each.state.isShown) resize(each);
    if (!each.isShown) hide(each.controls);
  }
  for (const each of innerFirst) {
    if (!each.isShown) continue;
    resize(each);
    if (each.state.isShown) continue;
    each.state.isShown = true;
    send(each.controls, 'showEvent', new QShowEvent());
  }
}

function hide(controls: Controls): void {
  const state = told.get(controls);
  if (!state?.isShown) return;
  state.isShown = false;
  send(controls, 'hideEvent', new QHideEvent());
}

export function followLife(widget: Widget): void {
  const { controls } = widget;
  widget.effect('life', true, () => {
    told.set(controls, { size: new QSize() });
    afterPass.add(reportChanges);
    return () => {
      hide(controls);
      told.delete(controls);
      if (!told.size) afterPass.delete(reportChanges);
    };
  });
}

/** The outermost widget stands for the page. If it refuses to close, the browser asks the user whether to leave. */
export function guardPage(widget: Widget): void {
  if (widget.environment.description.parent) return;
  widget.effect('closeEvent', true, (root) => {
    const page = root.closest('dialog') ? null : root.ownerDocument.defaultView;
    const onLeave = (event: Event): void => {
      if (!mayClose(widget.controls)) event.preventDefault();
    };
    page?.addEventListener('beforeunload', onLeave);
    return () => page?.removeEventListener('beforeunload', onLeave);
  });
}
