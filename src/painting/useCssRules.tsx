import {
  createContext,
  use,
  useLayoutEffect,
  useSyncExternalStore,
  type ReactNode,
  type RefObject,
} from 'react';
import type { CssRule } from '../qss/cssRule';

/** The nonce for the `<style>` elements of server rendering, under a Content Security Policy. */
export const CspNonceContext = /* @__PURE__ */ createContext<string | undefined>(undefined);

type Root = Document | ShadowRoot;

interface RootSheet {
  readonly sheet: CSSStyleSheet | null;
  /** In the order of the sheet's rules. */
  readonly classNames: Set<string>;
  sweepAt: number;
}

const UNUSED_RULE_BOUND = 256;
const sheets = new WeakMap<Root, RootSheet>();

function createSheet(root: Root, document: Document): CSSStyleSheet | null {
  // A sheet can be adopted only in the window that made it.
  if (root.adoptedStyleSheets && document.defaultView)
    return new document.defaultView.CSSStyleSheet();
  const parent = root === document ? document.head : root;
  return parent.appendChild(document.createElement('style')).sheet;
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
function ensureCssRules(element: Element, rules: readonly CssRule[]): void {
  const document = element.ownerDocument;
  const top = element.getRootNode();
  const root =
    top.nodeType === top.DOCUMENT_FRAGMENT_NODE && 'host' in top ? (top as ShadowRoot) : document;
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
  const hitsElements = 'elementFromPoint' in document;
  const countBefore = classNames.size;
  for (const { className, text: given } of rules) {
    if (classNames.has(className)) continue;
    // jsdom hits nothing, but Testing Library refuses to click text that lets the pointer through.
    const text = hitsElements ? given : given.replace('pointer-events:none', '');
    sheet?.insertRule(asOneRule(`.${className}`, text), classNames.size);
    classNames.add(className);
  }
  if (classNames.size === countBefore) return;
  if (sheet && !sheet.ownerNode && root.adoptedStyleSheets?.includes(sheet) === false)
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  if (classNames.size > state.sweepAt) sweep(root, state, rules);
}

const subscribeToNothing = () => (): void => {};
const onClient = (): boolean => false;
const onServer = (): boolean => true;

/** True on the server and while hydrating. */
export const useMatchesServer = (): boolean =>
  useSyncExternalStore(subscribeToNothing, onClient, onServer);

/** Delivers the CSS that a component's elements use. Render the result anywhere in the component. */
export function useCssRules(
  elementRef: RefObject<Element | null>,
  rules: readonly CssRule[],
): ReactNode {
  const matchesServer = useMatchesServer();
  useLayoutEffect(() => {
    if (elementRef.current) ensureCssRules(elementRef.current, rules);
  });
  if (!matchesServer) return null;
  const nonce = use(CspNonceContext);
  return [...new Map(rules.map((rule) => [rule.className, rule.text]))].map(([name, text]) => (
    <style key={name} href={name} precedence="qwidgets" nonce={nonce}>
      {text}
    </style>
  ));
}
