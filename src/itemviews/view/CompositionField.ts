import { QPalette } from '../../core/QPalette';
import type { Const } from '../../core/readOnly';

/** Korean begins the next syllable just after it ends one, and needs the focus to stay for that. */
const LINGER_MS = 50;

/** Takes what an input method composes for type-ahead, since only a text field can. It is there only meanwhile. */
export class CompositionField {
  element: HTMLInputElement | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    /** What has the focus otherwise. */
    private readonly owner: () => HTMLElement,
    /** `goesOn` is true for each text after the first. */
    private readonly onText: (text: string, goesOn: boolean) => void,
  ) {}

  /** Call it during the key press, so that the composition begins in the field. */
  open(palette: Const<QPalette>, where: 'after' | 'append'): void {
    const owner = this.owner();
    const field = (this.element = owner.ownerDocument.createElement('input'));
    for (const name of ['aria-label', 'aria-labelledby'])
      if (owner.hasAttribute(name)) field.setAttribute(name, owner.getAttribute(name)!);
    field.style.cssText =
      'position:absolute;bottom:0;inset-inline-end:0;width:min(10em,100%);box-sizing:border-box;font:inherit;' +
      `color:${palette.color(QPalette.Text).toCss()};background:${palette.color(QPalette.Base).toCss()}`;
    let goesOn = false;
    const search = (text: string | null): void => {
      if (text) this.onText(text, goesOn);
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
    owner[where](field);
    field.focus({ preventScroll: true });
  }

  close(): void {
    const field = this.element;
    clearTimeout(this.timer);
    this.element = undefined;
    if (field && (field.getRootNode() as Document).activeElement === field)
      this.owner().focus({ preventScroll: true });
    field?.remove();
  }
}
