import { bytesFromText, textFromBytes } from './bytes';

const ESCAPED = '\x07\b\t\n\v\f\r"\\';
const LETTERS = 'abtnvfr"\\';

/** A path on one line, with control characters and bytes that are not UTF-8 written as escapes. */
export function displayPath(path: string): string {
  return path.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, (character) => {
    const code = character.charCodeAt(0);
    if (code > 0xff && (code < 0xdc80 || code > 0xdcff))
      return `\\u${code.toString(16).padStart(4, '0')}`;
    return `\\${LETTERS[ESCAPED.indexOf(character)] ?? `x${(code & 0xff).toString(16).padStart(2, '0')}`}`;
  });
}

/** A path as git writes it in a patch: in quotes and with escapes, unless it is plain ASCII. */
export function quotePath(path: string): string {
  if (!/[^ -~]|["\\]/.test(path)) return path;
  const characters = Array.from(bytesFromText(path), (byte) => {
    const character = String.fromCharCode(byte);
    const letter = LETTERS[ESCAPED.indexOf(character)];
    if (letter) return `\\${letter}`;
    return byte < 0x20 || byte > 0x7e ? `\\${byte.toString(8).padStart(3, '0')}` : character;
  });
  return `"${characters.join('')}"`;
}

/** The reverse of `quotePath`. With `core.quotePath=false`, git leaves other letters than ASCII as they are. */
export function unquotePath(written: string): string {
  if (!/^".*"$/s.test(written)) return written;
  const raw = written.slice(1, -1).replace(/\\([0-3][0-7]{2}|.)/gs, (_, escape: string) => {
    if (escape.length < 3) return ESCAPED[LETTERS.indexOf(escape)] ?? escape;
    const byte = parseInt(escape, 8);
    return String.fromCharCode(byte < 0x80 ? byte : 0xdc00 + byte);
  });
  return textFromBytes(bytesFromText(raw));
}
