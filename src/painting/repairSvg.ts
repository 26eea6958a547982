const ROOT_TAG = /<!--[^]*?-->|<svg(?=[\s/>])((?:"[^"]*"|'[^']*'|[^>"'])*)>/g;
const KNOWN_NAMESPACES: Record<string, string> = {
  '': 'http://www.w3.org/2000/svg',
  ':xlink': 'http://www.w3.org/1999/xlink',
};

/**
 * Qt reads SVG without regard to namespaces, and takes a missing size from the view box. Gives a
 * `data:` URL that a browser reads in the same way, or nothing if `text` needs no change.
 */
export function repairSvg(text: string): string | undefined {
  const root = [...text.matchAll(ROOT_TAG)].find((match) => match[1] !== undefined);
  if (!root) return undefined;
  const attribute = (name: string): string | undefined =>
    new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(root[1]!)?.[1];
  const prefixes = [...text.matchAll(/[<\s](?!xml)([a-z][\w-]*):[a-z]/gi)].map(([, p]) => `:${p}`);
  let added = '';
  for (const prefix of new Set(['', ...prefixes]))
    if (attribute(`xmlns${prefix}`) === undefined && (!prefix || isUndeclared(text, prefix)))
      added += ` xmlns${prefix}="${KNOWN_NAMESPACES[prefix] ?? `urn${prefix}`}"`;
  const [, , width, height] =
    attribute('viewBox')
      ?.trim()
      .split(/[\s,]+/)
      .map(Number) ?? [];
  if (width && height && !attribute('width') && !attribute('height'))
    added += ` width="${width}" height="${height}"`;
  if (!added) return undefined;
  // The prolog goes: it may name another encoding than that of the URL.
  const prolog = text.slice(0, root.index).replace(/<\?xml\s[^>]*>/, '');
  const rest = text.slice(root.index + '<svg'.length);
  return `data:image/svg+xml,${encodeURIComponent(`${prolog}<svg${added}${rest}`)}`;
}

/** Whether a tag or an attribute, and not just a `style`, uses a prefix that nothing declares. */
const isUndeclared = (text: string, prefix: string): boolean =>
  !text.includes(`xmlns${prefix}`) &&
  new RegExp(`<${prefix.slice(1)}:|\\s${prefix.slice(1)}:[\\w.-]+\\s*=`).test(text);
