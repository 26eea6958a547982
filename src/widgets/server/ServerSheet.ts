import type { Pair } from '../geometry/box';
import type { ServerElement } from './ServerElement';

/** The size of an element's border box. A side that is not known is a guess. */
export interface Room {
  readonly size: Pair<number>;
  readonly known: Pair<boolean>;
}

/** What takes no room, and so may be anywhere. */
const HARMLESS = 'style,script,template,dialog,[popover],[type=hidden],svg[aria-hidden]';

function ruleOf(selector: string, declarations: string, query?: string): string {
  const rule = `${selector}{${declarations.replaceAll(';', '!important;')}!important}`;
  return query ? `@container ${query}{${rule}}` : rule;
}

/** The CSS that lays out one window in server HTML. */
export class ServerSheet {
  private readonly free: string[] = [];
  private readonly guarded: string[] = [];
  private readonly relied = new Set<ServerElement>();

  constructor(private readonly root: ServerElement) {}

  /** Adds a rule that holds whatever else is in the window. */
  always(selector: string, declarations: string, query?: string): void {
    this.free.push(ruleOf(selector, declarations, query));
  }

  /** Adds a rule that follows from hints, and so holds only if the page has what the server saw. */
  arranged(selector: string, declarations: string, query?: string): void {
    const { selector: own } = this.root;
    const nested = selector.replaceAll(own, '&');
    this.guarded.push(ruleOf(nested, declarations, query));
  }

  /** Says that the rules assume that the element has no other children than those that the server knows. */
  relyOn(parent: ServerElement): void {
    this.relied.add(parent);
  }

  text(): string {
    const free = this.free.join('');
    return this.guarded.length ? `${free}${this.guard()}{${this.guarded.join('')}}` : free;
  }

  /**
   * Selects the window until the browser arranges it, unless it holds what the server did not
   * see in time: a Suspense fallback, content that was streamed later, or HTML from the application's components.
   */
  private guard(): string {
    const list = (items: string[]): string => [...new Set(items)].join();
    const parents = [...this.relied];
    const known = parents.flatMap(({ children }) => children.map(({ mark }) => mark));
    const strangers = `:is(${list(parents.map(({ selector }) => selector))})>:not(${list([HARMLESS, ...known])})`;
    // The selector in `:has` reaches only parents below the window itself.
    const beside = this.relied.has(this.root)
      ? `,>:not(${list([HARMLESS, ...this.root.children.map(({ mark }) => mark)])})`
      : '';
    return `${this.root.selector}:not([data-arranged],:has([data-arranged],${strangers}${beside}))`;
  }
}
