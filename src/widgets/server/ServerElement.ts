import type { CSSProperties } from 'react';
import type { QRect } from '../../core/QRect';
import type { DisplayList } from '../../painting/displayList';
import { cssString, type CssRule } from '../../qss/cssRule';
import type { Room, ServerSheet } from './ServerSheet';

/** What the server needs of a host element's props. */
export interface HostProps {
  style?: CSSProperties;
  className?: string;
  [attribute: string]: unknown;
}

/** Names a widget or a layout in server HTML. */
export const ID_ATTRIBUTE = 'data-served';

/** Elements in order. A component's are in a slot of their own, which it fills later. */
export type Slot = (ServerElement | Slot)[];

const elementsIn = (slot: Slot): ServerElement[] =>
  slot.flatMap((each) => (Array.isArray(each) ? elementsIn(each) : each));

const hyphenated = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** An inline style: what React was given, and what the geometry pass adds. */
class InlineStyle {
  readonly written = new Map<string, string>();
  private readonly given = new Map<string, string>();

  constructor(style: CSSProperties = {}) {
    for (const [name, value] of Object.entries(style)) {
      if (value != null)
        this.given.set(hyphenated(name), typeof value === 'number' ? `${value}px` : `${value}`);
    }
  }

  get width(): string {
    return this.getPropertyValue('width');
  }
  get height(): string {
    return this.getPropertyValue('height');
  }
  getPropertyValue(name: string): string {
    return this.written.get(name) ?? this.given.get(name) ?? '';
  }
  setProperty(name: string, value: string): void {
    if (value) this.written.set(name, value);
    else this.written.delete(name);
  }
}

const DOCUMENT = {
  defaultView: {
    getComputedStyle: (element: ServerElement) => ({
      position: element.css('position'),
      display: element.css('display'),
    }),
  },
};

/**
 * Stands for an element that the server has rendered, with as much of the DOM's interface as the
 * hints and arrangements of containers use. It throws when asked to measure.
 */
export class ServerElement {
  readonly ownerDocument = DOCUMENT;
  readonly slot: Slot = [];
  /** Holds an entry if there is text directly inside. */
  readonly childNodes: { nodeType: 3; TEXT_NODE: 3 }[] = [];
  readonly style: InlineStyle;
  /** What a widget has painted, and how it paints again. */
  painting?: { list: DisplayList; paintIn(rect: QRect): DisplayList };
  /** Writes what else follows the element's size. */
  readonly followers: ((sheet: ServerSheet, room: Room) => void)[] = [];
  /** Whether the pass has been here. */
  isVisited = false;
  private readonly toggled = new Map<string, boolean>();

  constructor(
    readonly tag: string,
    readonly props: HostProps,
    readonly parentNode: ServerElement | undefined,
    /** Those of the widget or layout that it is part of. */
    readonly rules: readonly CssRule[] = parentNode?.rules ?? [],
  ) {
    this.style = new InlineStyle(props.style);
  }

  /** Itself, for code that is written for the browser. */
  get asElement(): HTMLElement {
    return this as unknown as HTMLElement;
  }
  get children(): ServerElement[] {
    return elementsIn(this.slot);
  }
  get parentElement(): ServerElement | undefined {
    return this.parentNode;
  }
  get firstElementChild(): ServerElement | undefined {
    return this.children[0];
  }
  get dataset(): Record<string, string | null> {
    return new Proxy(
      {},
      { get: (_, name: string) => this.getAttribute(`data-${hyphenated(name)}`) },
    );
  }

  getAttribute(name: string): string | null {
    return this.props[name] == null ? null : `${this.props[name]}`;
  }
  hasAttribute(name: string): boolean {
    return this.toggled.get(name) ?? this.props[name] != null;
  }
  setAttribute(name: string): void {
    this.toggled.set(name, true);
  }
  toggleAttribute(name: string, isOn: boolean): void {
    this.toggled.set(name, isOn);
  }

  /** Takes a list of tags, `[name]` and `[name=value]`. */
  matches(selectors: string): boolean {
    return selectors.split(',').some((selector) => {
      const [, name, value] = /^\[([\w-]+)(?:=(\w+))?]$/.exec(selector) ?? [];
      if (!name) return selector === this.tag;
      return value ? this.getAttribute(name) === value : this.hasAttribute(name);
    });
  }
  querySelectorAll(selector: string): ServerElement[] {
    if (!selector.startsWith(':scope>')) throw new Error('A server cannot measure plain HTML.');
    return this.children.filter((child) => child.matches(selector.slice(':scope>'.length)));
  }
  querySelector(selector: string): ServerElement | null {
    return this.querySelectorAll(selector)[0] ?? null;
  }

  /** A property's value, from the inline style or from the first rule of one of the library's classes. */
  css(property: string): string {
    const inline = this.style.getPropertyValue(property);
    if (inline || !this.props.className) return inline;
    const classes = this.props.className.split(' ');
    for (const { className, text } of this.rules) {
      if (!classes.includes(className) || !text.startsWith(`.${className}{`)) continue;
      const declarations = text.slice(className.length + 2, text.indexOf('}')).split(';');
      const found = declarations.find((each) => each.startsWith(`${property}:`));
      if (found) return found.slice(property.length + 1);
    }
    return '';
  }

  /** A length, if it is given in pixels. */
  pixels(property: string): number | undefined {
    const value = this.css(property);
    return /^-?[\d.]+px$/.test(value) ? parseFloat(value) : undefined;
  }

  /** The inline `padding` or `margin`, across and down, if it has four lengths in pixels. */
  sides(property: 'padding' | 'margin'): [across: number, down: number] {
    const [top = 0, right = top, bottom = top, left = right] = this.style
      .getPropertyValue(property)
      .split(' ')
      .map((side) => (side.endsWith('px') ? parseFloat(side) || 0 : 0));
    return [left + right, top + bottom];
  }

  get isRightToLeft(): boolean {
    return this.props.dir ? this.props.dir === 'rtl' : !!this.parentNode?.isRightToLeft;
  }

  /** Tells it from the elements beside it that the server does not know of. */
  get mark(): string {
    const id = this.getAttribute(ID_ATTRIBUTE);
    if (id) return `[${ID_ATTRIBUTE}=${cssString(id)}]`;
    const data = Object.keys(this.props).find(
      (name) => /^data-[\w-]+$/.test(name) && this.props[name] != null,
    );
    if (data) return `[${data}]:not([${ID_ATTRIBUTE}])`;
    const [className] = this.props.className?.split(' ') ?? [];
    if (className) return `[class~=${cssString(className)}]`;
    const [name = '', value] = Object.entries(this.props.style ?? {})[0] ?? [];
    return `[style^=${cssString(`${hyphenated(name)}:${value}`)}]:not([${ID_ATTRIBUTE}])`;
  }

  get selector(): string {
    return this.hasAttribute(ID_ATTRIBUTE) || !this.parentNode
      ? this.mark
      : `${this.parentNode.selector}>${this.mark}`;
  }

  /** Itself and all within it, in the order of the document. */
  descendants(list: ServerElement[] = []): ServerElement[] {
    list.push(this);
    for (const child of this.children) child.descendants(list);
    return list;
  }
}
