import { createContext, use, useLayoutEffect, type ReactNode, type RefObject } from 'react';
import type { CssRule } from '../qss/cssRule';
import { ensureCssRules } from './sheets';
import { useIsServerRender } from './useIsServerRender';

/** The nonce for the `<style>` elements of server rendering, under a Content Security Policy. */
export const CspNonceContext = /* @__PURE__ */ createContext<string | undefined>(undefined);

/** The elements that carry `rules` in server HTML. Call it in a render. */
export function styleElements(rules: readonly CssRule[]): ReactNode {
  // eslint-disable-next-line react-hooks/rules-of-hooks -- `use` needs only a render
  const nonce = use(CspNonceContext);
  return [...new Map(rules.map((rule) => [rule.className, rule.text]))].map(([name, text]) => (
    <style key={name} href={name} precedence="qwidgets" nonce={nonce}>
      {text}
    </style>
  ));
}

/** Delivers the CSS that a component's elements use. Render the result anywhere in the component. */
export function useCssRules(
  elementRef: RefObject<Element | null>,
  rules: readonly CssRule[],
): ReactNode {
  useLayoutEffect(() => {
    if (elementRef.current) ensureCssRules(elementRef.current, rules);
  });
  return useIsServerRender() ? styleElements(rules) : null;
}
