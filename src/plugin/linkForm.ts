import { resolve } from 'node:path';
import { Diagnostics } from '../designer/diagnostics';
import { readSource } from '../designer/readSource';
import { childOf, childrenOf, XmlFault, type XmlElement } from '../core/xml';
import { locator, type StyleSheetDiagnostic } from '../qss/diagnostics';
import { parseText } from '../qss/parse';
import { ImageFinder } from './ImageFinder';
import { linkSheet, missingImage, type ImageSlot, type Linked } from './linkSheet';

const IMAGE_TAG = /^(pixmap|iconset|(normal|disabled|active|selected)(on|off))$/;

const escapeXml = (text: string): string =>
  text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** Finds the images of a Designer form, also in its style sheets, and checks those sheets. */
export function linkForm(bytes: Uint8Array, folder: string, finder: ImageFinder): Linked {
  const found = new Diagnostics();
  let ui: XmlElement;
  try {
    ui = readSource(bytes, found);
  } catch (error) {
    if (!(error instanceof XmlFault)) throw error;
    found.add('error', error.offset, error.message);
    return { pieces: [found.text], diagnostics: found.list() };
  }
  for (const { attributes, offset } of childrenOf(childOf(ui, 'resources'), 'include')) {
    const location = attributes.get('location') ?? '';
    if (!finder.addResourceFile(resolve(folder, location)))
      found.warn(offset, `The resource file "${location}" was not found.`);
  }

  const { text } = found;
  const locate = locator(text);
  const pieces: (string | ImageSlot)[] = [];
  const sheetDiagnostics: StyleSheetDiagnostic[] = [];
  let copied = 0;
  const contentStart = (element: XmlElement): number => text.indexOf('>', element.offset) + 1;
  const replaceContent = (element: XmlElement, content: Linked['pieces']): void => {
    const start = contentStart(element);
    pieces.push(text.slice(copied, start));
    for (const piece of content) pieces.push(typeof piece === 'string' ? escapeXml(piece) : piece);
    const endTag = new RegExp(`</${element.tag}`, 'gi');
    endTag.lastIndex = start;
    copied = endTag.exec(text)!.index;
  };
  const linkImage = (element: XmlElement): void => {
    const url = element.text.trim();
    if (url === '.' || ImageFinder.isBrowserUrl(url)) return;
    const file = finder.find(url);
    if (file) replaceContent(element, [{ file, syntax: 'xml' }]);
    else found.warn(element.offset, missingImage(url));
  };
  const linkStyleSheet = (element: XmlElement): void => {
    const linked = linkSheet(element.text, finder);
    const origin = locate(contentStart(element));
    for (const { line, column, ...rest } of [
      ...parseText(element.text).diagnostics,
      ...linked.diagnostics,
    ])
      sheetDiagnostics.push({
        ...rest,
        line: origin.line + line - 1,
        column: line > 1 ? column : origin.column + column - 1,
      });
    if (linked.pieces.length > 1) replaceContent(element, linked.pieces);
  };
  const visit = (element: XmlElement): void => {
    const sheet = element.attributes.get('name') === 'styleSheet' && childOf(element, 'string');
    if (sheet) linkStyleSheet(sheet);
    else if (element.children.length) element.children.forEach(visit);
    else if (IMAGE_TAG.test(element.tag)) linkImage(element);
  };
  visit(ui);
  return {
    pieces: [...pieces, text.slice(copied)],
    diagnostics: [...found.list(), ...sheetDiagnostics],
  };
}
