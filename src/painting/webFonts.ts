import { spend, type Source } from './Subscription';

/** The web fonts that a list of families may use, as they are now. */
const sources = new Map<string, Source>();
let loaded = new Set<FontFace>();
let count: number | undefined;

/** What is spent when a web font of one of `families`, a CSS list, comes or goes. */
export function fontSource(families: string): Source {
  if (count === undefined) watchFonts();
  let source = sources.get(families);
  if (!source) sources.set(families, (source = {}));
  return source;
}

function compareFonts(): void {
  const before = loaded;
  loaded = new Set([...document.fonts].filter((face) => face.status === 'loaded'));
  const changed = [...before, ...loaded].filter((face) => before.has(face) !== loaded.has(face));
  const names = changed.map((face) => face.family.replace(/["']/g, '').toLowerCase());
  for (const [families, source] of sources) {
    if (!names.some((name) => families.toLowerCase().includes(name))) continue;
    sources.delete(families);
    spend(source);
  }
}

/** Notices web fonts. Call it in each commit: one that was loaded before it was added to the page sends no event. */
export function watchFonts(): void {
  const fonts = globalThis.document?.fonts;
  if (!fonts || fonts.size === count) return;
  if (count === undefined) fonts.addEventListener('loadingdone', compareFonts);
  count = fonts.size;
  compareFonts();
}
