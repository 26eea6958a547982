import type { RefObject } from 'react';
import type { QModelIndex } from '../../model/QModelIndex';
import { QStyle } from '../../style/QStyle';
import type { TreeView } from './TreeView';

/** Slides the rows under an item of an `animated` tree. Only their look lags: the view's state changes at once. */
export class ExpandAnimation {
  private viewport: RefObject<HTMLElement | null> | undefined;
  private pending: (() => void) | undefined;
  private running: Animation[] = [];

  constructor(private readonly view: TreeView) {}

  attach(viewport: RefObject<HTMLElement | null>): void {
    this.viewport = viewport;
  }

  /** Call it before an item opens or closes. */
  prepare(item: QModelIndex): void {
    const { view } = this;
    const content = view.options.animated ? this.viewport?.current?.firstElementChild : undefined;
    const page = content?.ownerDocument.defaultView;
    if (!content?.animate || page?.matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    for (const animation of this.running.splice(0)) animation.cancel();
    // Several changes in one frame have no one place to slide from.
    if (this.pending) return void (this.pending = () => {});
    const { widget } = view.host;
    const { lines } = view.vertical;
    const duration = widget
      .style()
      .styleHint(QStyle.SH_Widget_Animation_Duration, undefined, widget);
    const row = view.rowOf(item);
    if (row < 0 || duration <= 0) return;
    const edgeOf = (): number =>
      (view.frames.styleOf(view.rowBox(row)).top as number) + lines.size(row);
    const rowsUnder = (edge: number): HTMLElement[] =>
      [...content.querySelectorAll<HTMLElement>(':scope>[aria-level]:not([inert])')].filter(
        (each) => topOf(each) >= edge,
      );
    const [edge, count, length] = [edgeOf(), lines.count(), lines.start(lines.count())];
    // React is about to remove the rows of an item that closes, so copies of them slide away.
    const copies = view.expansion.isExpanded(item) ? rowsUnder(edge).map(lifelessCopy) : [];
    const slide = (element: HTMLElement, from: number, to: number): Animation => {
      const at = (shift: number): Keyframe => ({
        translate: `0 ${shift}px`,
        clipPath: `inset(${edge - topOf(element) - shift}px 0 0)`,
      });
      const animation = element.animate([at(from), at(to)], { duration, easing: 'ease-out' });
      this.running.push(animation);
      return animation;
    };
    this.pending = () => {
      if (lines.count() === count || row >= lines.count() || edgeOf() !== edge) return;
      const grown = lines.start(lines.count()) - length;
      const distance = Math.min(Math.abs(grown), view.vertical.viewport);
      for (const each of rowsUnder(edge)) slide(each, -Math.sign(grown) * distance, 0);
      for (const copy of copies.filter((each) => topOf(each) < edge + distance)) {
        content.append(copy);
        const animation = slide(copy, 0, -distance);
        animation.onfinish = animation.oncancel = () => copy.remove();
      }
    };
  }

  committed(): void {
    this.pending?.();
    this.pending = undefined;
  }
}

const topOf = (row: HTMLElement): number => parseFloat(row.style.top);

function lifelessCopy(row: HTMLElement): HTMLElement {
  const copy = row.cloneNode(true) as HTMLElement;
  // A name would put a copied radio button in its group, and a copied field in its form.
  for (const each of [copy, ...copy.querySelectorAll('*')])
    for (const name of ['id', 'role', 'name']) each.removeAttribute(name);
  copy.setAttribute('aria-hidden', 'true');
  copy.inert = true;
  return copy;
}
