import { decodeEntities } from './entities';

export interface Tag {
  readonly name: string;
  readonly isEnd: boolean;
  readonly isSelfClosing: boolean;
  readonly attributes: ReadonlyMap<string, string>;
  /** The contents of an element that holds no markup, such as `<style>`. */
  readonly rawText?: string;
}

const RAW_TEXT = /^(script|style|title|textarea|iframe|noscript|template)$/;

/** The tags and the decoded texts of `source`. It never fails, and reads each character once. */
export function* tokensOf(source: string): Generator<Tag | string> {
  const markup = /<(?:(!--)|[!?]|(\/?)([a-z][^\s/>]*))/gi;
  // An unclosed quote runs to the end, so that nothing is ever tried twice.
  const attribute =
    /[\s/]*(?:(>|$)|([^\s/>][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"?|'([^']*)'?|([^\s>]*)))?)/y;
  let at = 0;
  const skipPast = (end: string): void => {
    const found = source.indexOf(end, at);
    at = found < 0 ? source.length : found + end.length;
  };
  while (at < source.length) {
    markup.lastIndex = at;
    const start = markup.exec(source);
    const text = source.slice(at, start?.index);
    if (text) yield decodeEntities(text);
    if (!start) return;
    at = markup.lastIndex;
    const name = start[3]?.toLowerCase();
    if (!name) {
      skipPast(start[1] ? '-->' : '>');
      continue;
    }
    const attributes = new Map<string, string>();
    attribute.lastIndex = at;
    for (let found = attribute.exec(source)!; found[2]; found = attribute.exec(source)!)
      attributes.set(
        found[2].toLowerCase(),
        decodeEntities(found[3] ?? found[4] ?? found[5] ?? ''),
      );
    at = attribute.lastIndex;
    const tag = { name, attributes, isEnd: !!start[2], isSelfClosing: source[at - 2] === '/' };
    if (tag.isEnd || tag.isSelfClosing || !RAW_TEXT.test(name)) {
      yield tag;
      continue;
    }
    const end = new RegExp(`</${name}|$`, 'gi');
    end.lastIndex = at;
    const rawText = source.slice(at, (at = end.exec(source)!.index));
    yield { ...tag, rawText };
  }
}
