/** A piece of CSS that applies only to elements with its class, which is named by a hash of its content. */
export interface CssRule {
  readonly className: string;
  readonly text: string;
}

const CACHE_LIMIT = 4096;
const cache = new Map<string, CssRule>();

function classNameFor(content: string): string {
  // Two independent 32-bit hashes, because a collision would silently give a widget another's look.
  let first = 0x811c9dc5;
  let second = content.length;
  for (let at = 0; at < content.length; at++) {
    const code = content.charCodeAt(at);
    first = Math.imul(first ^ code, 0x01000193);
    second = Math.imul(second + code, 0x5bd1e995) ^ (second >>> 15);
  }
  return `q${(first >>> 0).toString(36)}${(second >>> 0).toString(36)}`;
}

function cached(content: string, write: (selector: string) => string): CssRule {
  let rule = cache.get(content);
  if (!rule) {
    if (cache.size >= CACHE_LIMIT) cache.clear();
    const className = classNameFor(content);
    cache.set(content, (rule = { className, text: write(`.${className}`) }));
  }
  return rule;
}

/** The class for a list of declarations. Every value in them must have been serialised by us. */
export function cssClass(declarations: string): CssRule {
  return cached(declarations, (selector) => `${selector}{${declarations}}`);
}

/** The class for whole rules in which `&` stands for that class. Only for constants in the source. */
export function cssTemplate(rules: string): CssRule {
  return cached(rules, (selector) => rules.replaceAll('&', selector));
}

export const LAYER_NAME = 'qwidgets';

/**
 * The class for declarations that any class of the page's overrides, even one in a cascade layer. Outside layers
 * it is as strong as a type selector, so that a reset loses, and only hands the decision down to the layers.
 */
export function yieldingClass(declarations: string): CssRule {
  const handedDown = declarations.replace(/:[^;]+/g, ':revert-layer');
  return cssTemplate(`:where(&):not(html){${handedDown}}@layer ${LAYER_NAME}{&{${declarations}}}`);
}

/** Text as a CSS string. It cannot end the string, the rule or a `<style>` element. */
export function cssString(text: string): string {
  const escape = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `;
  return `"${text.replace(/[^ -\uffff]|["\\<>{}&]/g, escape)}"`;
}
