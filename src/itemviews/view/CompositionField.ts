import { QPalette } from '../../core/QPalette';
import type { ItemView } from './ItemView';

/** Korean begins the next syllable just after it ends one, and needs the focus to stay for that. */
const LINGER_MS = 50;

/** Takes what an input method composes for type-ahead, since only a text field can. It is there only meanwhile. */
export class CompositionField {
  element: HTMLInputElement | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly view: ItemView,
    private readonly viewport: () => HTMLElement,
  ) {}

  /** Call it during the key press, so that the composition begins in the field. */
  open(): void {
    const { view } = this;
    const viewport = this.viewport();
    const field = (this.element = viewport.ownerDocument.createElement('input'));
    const palette = view.host.widget.palette();
    for (const name of ['aria-label', 'aria-labelledby'])
      if (viewport.hasAttribute(name)) field.setAttribute(name, viewport.getAttribute(name)!);
    field.style.cssText =
      'position:absolute;bottom:0;inset-inline-end:0;width:min(10em,100%);box-sizing:border-box;font:inherit;' +
      `color:${palette.color(QPalette.Text).toCss()};background:${palette.color(QPalette.Base).toCss()}`;
    let goesOn = false;
    const search = (text: string | null): void => {
      if (text && !view.link.isChanging) view.keys.search(text, goesOn);
      goesOn = true;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.close(), LINGER_MS);
    };
    field.addEventListener('compositionstart', () => clearTimeout(this.timer));
    field.addEventListener('compositionend', ({ data }) => search(data));
    field.addEventListener('input', (event) => {
      // The application's handlers around the view have no use for this field's events.
      event.stopPropagation();
      if ((event as InputEvent).inputType === 'insertText') search((event as InputEvent).data);
    });
    field.addEventListener('blur', () => {
      if (this.element === field) this.timer = setTimeout(() => this.close());
    });
    viewport.after(field);
    field.focus({ preventScroll: true });
  }

  close(): void {
    const field = this.element;
    clearTimeout(this.timer);
    this.element = undefined;
    if (field && (field.getRootNode() as Document).activeElement === field)
      this.viewport().focus({ preventScroll: true });
    field?.remove();
  }
}
