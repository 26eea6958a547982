/** The bytes of a file. */
export type Bytes = ArrayBuffer | ArrayBufferView;

// What Windows-1252 has at 0x80 to 0x9f. Some Node versions decode that code page as Latin-1.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SNIFFED_BYTES = 512;

/** The Unicode encoding that a byte-order mark, or the zero bytes of ASCII characters, give away. */
function evidentEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third, fourth] = bytes;
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return 'utf-32';
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const isMostlyZero = (parity: number): boolean =>
    start.filter((byte, at) => !byte && at % 2 === parity).length > start.length / 4;
  return isMostlyZero(1) ? 'utf-16le' : isMostlyZero(0) ? 'utf-16be' : undefined;
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new RangeError(`The encoding "${encoding}" is not supported. Save the file as UTF-8.`);
  }
  try {
    const text = decoder.decode(bytes);
    return decoder.encoding === 'windows-1252'
      ? text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]!)
      : text;
  } catch {
    return undefined;
  }
}

/**
 * The text of a file, without a byte-order mark. UTF-16 and marked UTF-8 are recognised; otherwise the
 * `declared` encoding counts, or UTF-8. Bytes that are not UTF-8 are read as Windows-1252 (which includes
 * Latin-1), and `onGuess` is called with that text.
 * Throws a RangeError for an unsupported encoding, or for bytes that do not fit a known one.
 */
export function decodeText(
  source: string | Bytes,
  declared?: string,
  onGuess?: (text: string) => void,
): string {
  if (typeof source === 'string') return source.replace(/^\ufeff/, '');
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  const known = evidentEncoding(bytes) ?? (/^utf/i.test(declared ?? 'utf') ? undefined : declared);
  const text = decodeAs(known ?? 'utf-8', bytes);
  if (text !== undefined) return text;
  if (known) throw new RangeError(`The file is not valid ${known}. Save it as UTF-8.`);
  const guess = decodeAs('windows-1252', bytes)!;
  onGuess?.(guess);
  return guess;
}
