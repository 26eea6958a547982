// Puts scoped classes in the browser: one style sheet for each document or shadow root.
import { LAYER_NAME, type CssRule } from '../qss/cssRule';

type Root = Document | ShadowRoot;

interface RootSheet {
  readonly sheet: CSSStyleSheet | null;
  /** In the order of the sheet's rules. */
  readonly classNames: Set<string>;
  sweepAt: number;
  hasLayer?: boolean;
}

const UNUSED_RULE_BOUND = 256;
const sheets = new WeakMap<Root, RootSheet>();

const headOf = (root: Root): ParentNode => ('head' in root ? root.head : root);

/** Keeps a sheet adopted when the host page assigns a list of its own, of which no event tells. */
function adopt(root: Root, sheet: CSSStyleSheet): void {
  const native = Object.getPrototypeOf(root) as Root;
  const read = (): CSSStyleSheet[] => Reflect.get(native, 'adoptedStyleSheets', root);
  // Another copy of the library may have been here first.
  const earlier = Object.getOwnPropertyDescriptor(root, 'adoptedStyleSheets');
  Object.defineProperty(root, 'adoptedStyleSheets', {
    configurable: true,
    get() {
      // Whoever reads the list may empty it in place.
      queueMicrotask(() => read().includes(sheet) || read().push(sheet));
      return earlier?.get?.call(root) ?? read();
    },
    set(given: Iterable<CSSStyleSheet>) {
      const all = [...new Set([...given, sheet])];
      if (earlier?.set) earlier.set.call(root, all);
      else Reflect.set(native, 'adoptedStyleSheets', all, root);
    },
  });
}

function createSheet(root: Root, document: Document): CSSStyleSheet | null {
  if (!root.adoptedStyleSheets || !document.defaultView)
    return headOf(root).appendChild(document.createElement('style')).sheet;
  // A sheet can be adopted only in the window that made it.
  const sheet = new document.defaultView.CSSStyleSheet();
  adopt(root, sheet);
  return sheet;
}

/** Makes our cascade layer the weakest, by naming it first, unless the page gives it a place itself. */
function declareLayer(root: Root, document: Document): void {
  const isNamedIn = (sheet: CSSStyleSheet): boolean => {
    try {
      return [...sheet.cssRules].some((rule) =>
        (rule as CSSLayerStatementRule).nameList?.includes(LAYER_NAME),
      );
    } catch {
      // The sheet is another origin's.
      return false;
    }
  };
  if ([...root.styleSheets].some(isNamedIn)) return;
  const style = document.createElement('style');
  style.nonce =
    document.querySelector<HTMLElement>('style[nonce],link[nonce],script[nonce]')?.nonce ?? '';
  style.textContent = `@layer ${LAYER_NAME};`;
  headOf(root).prepend(style);
}

function sweep(root: Root, state: RootSheet, needed: readonly CssRule[]): void {
  const used = new Set(needed.map((rule) => rule.className));
  for (const element of root.querySelectorAll('[class]'))
    for (const name of element.classList) used.add(name);
  let at = 0;
  for (const name of state.classNames) {
    if (used.has(name)) at++;
    else {
      state.classNames.delete(name);
      state.sheet?.deleteRule(at);
    }
  }
  state.sweepAt = 2 * at + UNUSED_RULE_BOUND;
}

/** Makes a class's rules one entry of the sheet. */
function asOneRule(selector: string, text: string): string {
  if (text.indexOf('}') === text.length - 1 && text.startsWith(`${selector}{`)) return text;
  // Nested if they can be, because Chromium restyles every widget when an at-rule is inserted.
  return globalThis.CSS?.supports?.('selector(&)') && !text.includes('@keyframes')
    ? `${selector}{${text.replaceAll(selector, '&')}}`
    : `@media screen,print{${text}}`;
}

/**
 * Makes `rules` apply in the document or shadow root of `element`. Rules that no element uses may
 * be dropped later, so call it in each commit that adds elements, after they are in the DOM.
 */
export function ensureCssRules(element: Element, rules: readonly CssRule[]): void {
  const document = element.ownerDocument;
  const top = element.getRootNode();
  const root =
    top !== document && 'host' in top && top.nodeType === top.DOCUMENT_FRAGMENT_NODE
      ? (top as ShadowRoot)
      : document;
  let state = sheets.get(root);
  if (!state) {
    state = {
      sheet: createSheet(root, document),
      classNames: new Set(),
      sweepAt: UNUSED_RULE_BOUND,
    };
    sheets.set(root, state);
  }
  const { sheet, classNames } = state;
  const countBefore = classNames.size;
  for (const { className, text: given } of rules) {
    if (classNames.has(className)) continue;
    // jsdom hits nothing, but Testing Library refuses to click text that lets the pointer through.
    const isBrowser = 'elementFromPoint' in document;
    const text = isBrowser
      ? given
      : given.replace('pointer-events:none', '').replace(/[^{}]*{[^{}]*}@layer \w+{(.*)}$/, '$1');
    sheet?.insertRule(asOneRule(`.${className}`, text), classNames.size);
    classNames.add(className);
    if (state.hasLayer || !text.includes('@layer')) continue;
    state.hasLayer = true;
    declareLayer(root, document);
  }
  if (classNames.size === countBefore) return;
  if (sheet && !sheet.ownerNode && root.adoptedStyleSheets?.includes(sheet) === false)
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  if (classNames.size > state.sweepAt) sweep(root, state, rules);
}
