/**
 * One change of a document's text, with a link to the next. Cursors and blocks hold the last link that
 * they know, and catch up when they are asked. So a document keeps no list of them, an edit costs the
 * same however many there are, and links that nobody holds are collected.
 */
export interface Trail {
  readonly from: number;
  readonly removed: number;
  readonly added: number;
  /** The first block that came or went, and how many. */
  readonly block: number;
  readonly removedBlocks: number;
  readonly addedBlocks: number;
  /** Whether the text of the last block that went lives on, in the block before them. */
  readonly joins: boolean;
  /** Whether cursors at `from` stay before what is added. */
  readonly keepsCursors: boolean;
  next: Trail | undefined;
}

export function positionAfter(change: Trail, position: number, staysOnInsert: boolean): number {
  const { from, removed, added } = change;
  if (position < from || (position === from && staysOnInsert)) return position;
  return Math.max(from, position - removed) + added;
}

/** -1 for a block that is gone. */
export function blockAfter(change: Trail, number: number): number {
  const { block, removedBlocks, addedBlocks, joins } = change;
  if (number < block) return number;
  if (number >= block + removedBlocks) return number + addedBlocks - removedBlocks;
  return joins && number === block + removedBlocks - 1 ? block - 1 : -1;
}
