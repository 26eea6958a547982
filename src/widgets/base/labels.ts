// HTML ties a `<label>` only to a native control, but a widget's `id` is on its root, and some fields have no such control.
import type { Controls } from './Controls';
import { handleOf } from './handle';
import type { Widget } from './Widget';

const LABELLED_BY = 'aria-labelledby';
let madeIds = 0;

const controlOf = ({ focusRef, elementRef }: Controls): HTMLElement | null =>
  focusRef.current ?? elementRef.current;

/** The fields of one document or shadow root that a label may be meant for. */
class LabelledFields {
  /** With the ids that each was given. */
  private readonly fields = new Map<Controls, string>();
  private readonly observer: MutationObserver;

  constructor(private readonly scope: Document) {
    const { MutationObserver } = (scope.ownerDocument ?? scope).defaultView ?? window;
    this.observer = new MutationObserver(() => this.name(this.fields.keys()));
  }

  add(field: Controls): () => void {
    const { scope, fields, observer } = this;
    if (!fields.size) {
      observer.observe(scope, { childList: true, subtree: true, attributeFilter: ['for'] });
      scope.addEventListener('click', this);
    }
    fields.set(field, '');
    this.name([field]);
    return () => {
      this.setName(field, []);
      fields.delete(field);
      if (fields.size) return;
      observer.disconnect();
      scope.removeEventListener('click', this);
    };
  }

  handleEvent({ target, defaultPrevented }: Event): void {
    const label = (target as Element).closest?.('label,a[href],button,input,select,textarea');
    if (defaultPrevented || !label?.matches('label')) return;
    const field = [...this.fields.keys()].find((each) => isFor(label as HTMLLabelElement, each));
    if (field?.widget.isEnabled() && !field.elementRef.current!.contains(target as Node))
      handleOf({ controls: field }).setFocus();
  }

  private name(fields: Iterable<Controls>): void {
    const labels = [...this.scope.querySelectorAll('label')];
    for (const field of fields)
      this.setName(
        field,
        labels.filter((label) => isFor(label, field)),
      );
  }

  private setName(field: Controls, labels: readonly HTMLElement[]): void {
    const control = controlOf(field);
    const given = control?.getAttribute(LABELLED_BY);
    const hasOwnName = given ? given !== this.fields.get(field) : control?.ariaLabel;
    if (!control || hasOwnName) return;
    const ids = labels.map((label) => (label.id ||= `qlabel${madeIds++}`)).join(' ');
    this.fields.set(field, ids);
    if (!ids) control.removeAttribute(LABELLED_BY);
    else if (ids !== given) control.setAttribute(LABELLED_BY, ids);
  }
}

function isFor(label: HTMLLabelElement, { elementRef: { current: root } }: Controls): boolean {
  return label.htmlFor ? label.htmlFor === root?.id : label.contains(root) && !label.control;
}

const byScope = /* @__PURE__ */ new WeakMap<Node, LabelledFields>();

/** Lets a `<label>` for the widget's `id`, or around the widget, name its control and give it the focus. */
export function followLabels(widget: Widget): void {
  const { controls } = widget;
  widget.effect('labels', (widget.props as { id?: string }).id, (root) => {
    if (!root.id && !root.closest('label')) return undefined;
    const scope = root.getRootNode() as Document;
    if (!byScope.has(scope)) byScope.set(scope, new LabelledFields(scope));
    return byScope.get(scope)!.add(controls);
  });
}
