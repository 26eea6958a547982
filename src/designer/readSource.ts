import { decodeText, type Bytes } from '../qss/decodeText';
import { type Diagnostics } from './diagnostics';
import { childOf, parseXml, XmlFault, type XmlElement } from '../core/xml';

/** The text of a `.ui` file, or its bytes. */
export type UiSource = string | Bytes;

const MAX_FORM_SIZE = 16 * 1024 * 1024;

function declaredEncoding(source: Bytes): string | undefined {
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  return /^\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']+)/i.exec(start)?.[1];
}

function decode(source: UiSource, onGuess: () => void): string {
  const size = typeof source === 'string' ? source.length : source?.byteLength;
  if (size === undefined)
    throw new XmlFault(0, 'The source must be the text or the bytes of a .ui file.');
  if (size > MAX_FORM_SIZE) throw new XmlFault(0, 'The form is larger than 16 MB.');
  try {
    const declared = typeof source === 'string' ? undefined : declaredEncoding(source);
    return decodeText(source, declared, onGuess);
  } catch (error) {
    throw error instanceof RangeError ? new XmlFault(0, error.message) : error;
  }
}

/** The `<ui>` element, which has a `<widget>`. Throws an XmlFault. */
export function readSource(source: UiSource, diagnostics: Diagnostics): XmlElement {
  let isGuess = false;
  const text = decode(source, () => (isGuess = true)).replace(/\r\n?/g, '\n');
  diagnostics.text = text;
  if (isGuess)
    diagnostics.warn(
      Math.max(0, text.search(/[\x80-\uffff]/)),
      'The file is not UTF-8 and names no other encoding, so it was read as Windows-1252.',
    );
  const ui = parseXml(text);
  if (ui.tag !== 'ui')
    throw new XmlFault(
      ui.offset,
      `This is no Designer form: it starts with <${ui.tag}>, not <ui>.`,
    );
  if (parseFloat(ui.attributes.get('version') ?? '4') < 4)
    throw new XmlFault(ui.offset, 'This form is for Qt 3. Convert it with "uic3 -convert".');
  if (!childOf(ui, 'widget')) throw new XmlFault(ui.offset, 'The form has no <widget>.');
  return ui;
}
