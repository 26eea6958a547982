import { isUtf8 } from 'node:buffer';
import type { GitPath } from '../repository/types';

const RAW_BYTE = /([\udc80-\udcff])/u;
const SURROGATE_BASE = 0xdc00;
const C_ESCAPES = new Map(
  [...'\x07\b\t\n\v\f\r"\\'].map((character, at) => [character, 'abtnvfr"\\'[at]]),
);

/** Reads UTF-8, and keeps each other byte as a lone surrogate. */
export function decodeBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let text = '';
  for (let at = 0; at < bytes.length;) {
    const first = bytes.readUInt8(at);
    const length = first < 0x80 ? 1 : [2, 3, 4].find((n) => isUtf8(bytes.subarray(at, at + n)));
    text += length
      ? bytes.toString('utf8', at, at + length)
      : String.fromCharCode(SURROGATE_BASE + first);
    at += length ?? 1;
  }
  return text;
}

/** The reverse of `decodeBytes`. */
export function encodeBytes(text: string): Buffer {
  const parts = text.split(RAW_BYTE);
  return Buffer.concat(
    parts.map((part, at) =>
      at % 2 ? Buffer.of(part.charCodeAt(0) - SURROGATE_BASE) : Buffer.from(part),
    ),
  );
}

/** A path as git writes it in a patch. */
export function quotePath(path: GitPath): string {
  const quoted = encodeBytes(path)
    .toString('latin1')
    .replace(
      /[^ -~]|["\\]/g,
      (byte) => `\\${C_ESCAPES.get(byte) ?? byte.charCodeAt(0).toString(8).padStart(3, '0')}`,
    );
  return quoted === path ? path : `"${quoted}"`;
}

/**
 * A path as an argument of a command that only reads. Node cannot pass a byte that is not UTF-8,
 * so a wildcard stands in for it: pick the exact path from the output.
 */
export function pathspec(path: GitPath): string {
  if (!RAW_BYTE.test(path)) return `:(literal)${path}`;
  return `:(glob)${path.replace(/[\\*?[]/g, '\\$&').replace(new RegExp(RAW_BYTE, 'gu'), '?')}`;
}
