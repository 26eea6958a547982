import { Text } from '@codemirror/state';
import { NO_PROPERTIES, type Properties } from '../formats/Properties';
import { NO_RUNS, type Runs } from '../formats/runs';

/** The most that a document holds. Browsers refuse strings of 2^29 characters, and run out of memory sooner. */
export const LIMITS = { characters: 200_000_000, blocks: 5_000_000 };

/** All the formats of one block. */
export interface BlockStyle {
  readonly runs: Runs;
  readonly block: Properties;
  /** The format of the separator before the block, which text gets that is typed into it while it is empty. */
  readonly separator: Properties;
}

export const NO_STYLE: BlockStyle = {
  runs: NO_RUNS,
  block: NO_PROPERTIES,
  separator: NO_PROPERTIES,
};

/** Text outside a document. */
export interface Piece {
  readonly text: Text;
  /** One for each line; none if nothing has a format. */
  readonly styles?: readonly BlockStyle[] | undefined;
}

export const isPlain = ({ runs, block, separator }: BlockStyle): boolean =>
  !block.values.size && !separator.values.size && runs.every((run) => !run.format.values.size);

export function checkSize(characters: number, blocks: number): void {
  const excess = characters > LIMITS.characters ? 'characters' : blocks > LIMITS.blocks && 'blocks';
  if (excess) {
    throw new RangeError(
      `A QTextDocument holds at most ${LIMITS[excess].toLocaleString('en')} ${excess}, so this text was refused. Show a part of it.`,
    );
  }
}

/** Splits the argument of `method` into blocks. */
export function textOf(given: string, method: string): Text {
  if (typeof given !== 'string')
    throw new TypeError(
      `${method}() needs a string, but got ${given === null ? null : typeof given}.`,
    );
  checkSize(given.length, 0);
  const separator = given.includes('\r') || given.includes('\u2029') ? /\r\n?|[\n\u2029]/ : '\n';
  const lines = given.split(separator, LIMITS.blocks + 1);
  checkSize(0, lines.length);
  return Text.of(lines);
}

/** `text` in one character format, with `block` for each block that it starts. */
export function pieceOf(text: Text, format: Properties, block: Properties): Piece {
  if (!format.values.size && !block.values.size) return { text };
  const styles = Array.from(text.iterLines(), ({ length }) => ({
    runs: length ? [{ length, format }] : NO_RUNS,
    block,
    separator: format,
  }));
  return { text, styles };
}

/** As in Qt's `toPlainText`, a line separator becomes a newline, and a no-break space a space. */
export const plainTextOf = (text: Text): string =>
  text.toString().replaceAll('\u2028', '\n').replaceAll('\u00a0', ' ');
