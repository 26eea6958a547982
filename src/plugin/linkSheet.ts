import { locator, quote, type StyleSheetDiagnostic } from '../qss/diagnostics';
import { readStatements } from '../qss/statements';
import { splitTerms, urlOf } from '../qss/terms';
import { ImageFinder } from './ImageFinder';

/** The place of a bundled image's URL, and the syntax that the URL has to be escaped for. */
export interface ImageSlot {
  readonly file: string;
  readonly syntax: 'qss' | 'xml';
}

/** A file's text, cut at its images, and what is wrong with it. */
export interface Linked {
  readonly pieces: readonly (string | ImageSlot)[];
  readonly diagnostics: readonly StyleSheetDiagnostic[];
}

export function missingImage(url: string): string {
  const advice = /^(qrc)?:/i.test(url)
    ? 'Name its .qrc file in the "resources" option'
    : /^\w{2,}:/.test(url)
      ? 'Name its folder in the "searchPaths" option'
      : 'Correct the path';
  return `The image ${quote(url)} was not found. ${advice}, or map it with resolveUrl.`;
}

/** Finds the images of a sheet. Everything else, lines included, stays as it is written. */
export function linkSheet(source: string, finder: ImageFinder): Linked {
  const pieces: (string | ImageSlot)[] = [];
  const diagnostics: StyleSheetDiagnostic[] = [];
  const missing = new Set<string>();
  const locate = locator(source);
  let copied = 0;
  readStatements(
    source,
    () => undefined,
    (statement, statementOffset, end) => {
      if (end === '{' || statement[0] === '@') return;
      for (const { text, offset } of splitTerms(statement)) {
        const url = urlOf(text) ?? '';
        if (ImageFinder.isBrowserUrl(url) || missing.has(url)) continue;
        const start = statementOffset + offset;
        const file = finder.find(url);
        if (file) {
          pieces.push(`${source.slice(copied, start)}url("`, { file, syntax: 'qss' }, '")');
          copied = start + text.length;
        } else {
          missing.add(url);
          diagnostics.push({ severity: 'warning', ...locate(start), message: missingImage(url) });
        }
      }
    },
  );
  return { pieces: [...pieces, source.slice(copied)], diagnostics };
}
