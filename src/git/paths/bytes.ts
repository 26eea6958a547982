// Git's paths and patches are bytes in no known encoding. These two carry them through strings unharmed.

const RAW_BYTE = /([\udc80-\udcff])/u;
const RAW_BASE = 0xdc00;

/** The length of the UTF-8 sequence at `at`, or 0 if there is no valid one. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const first = bytes[at]!;
  if (first < 0x80) return 1;
  const length = first < 0xc2 || first > 0xf4 ? 0 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
  // Narrower after four first bytes, which rules out overlong forms, surrogates and what is past U+10FFFF.
  const least = first === 0xe0 ? 0xa0 : first === 0xf0 ? 0x90 : 0x80;
  const most = first === 0xed ? 0x9f : first === 0xf4 ? 0x8f : 0xbf;
  for (let next = 1; next < length; next++) {
    const byte = bytes[at + next] ?? 0;
    if (byte < (next > 1 ? 0x80 : least) || byte > (next > 1 ? 0xbf : most)) return 0;
  }
  return length;
}

/** Reads git's output as UTF-8, and keeps each byte that is not as a lone surrogate, U+DC80 to U+DCFF. */
export function textFromBytes(bytes: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const whole = decoder.decode(bytes);
  if (!whole.includes('\ufffd')) return whole;
  let text = '';
  let start = 0;
  for (let at = 0; at < bytes.length;) {
    const length = sequenceLength(bytes, at);
    if (!length) {
      text +=
        decoder.decode(bytes.subarray(start, at)) + String.fromCharCode(RAW_BASE + bytes[at]!);
      start = at + 1;
    }
    at += length || 1;
  }
  return text + decoder.decode(bytes.subarray(start));
}

/** The bytes that `textFromBytes` was given. */
export function bytesFromText(text: string): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder();
  const bytes = new Uint8Array(3 * text.length);
  let length = 0;
  text.split(RAW_BYTE).forEach((part, at) => {
    if (at % 2) bytes[length++] = part.charCodeAt(0) - RAW_BASE;
    else length += encoder.encodeInto(part, bytes.subarray(length)).written;
  });
  return bytes.slice(0, length);
}
