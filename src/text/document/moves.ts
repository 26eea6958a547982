// Where a cursor's moves lead. test/conformance/documents.mjs holds them against Qt.
import { findClusterBreak, type Line, type Text } from '@codemirror/state';
import { enumeration } from '../../core/enumeration';

// prettier-ignore
export const Move = /* @__PURE__ */ enumeration('MoveOperation', {
  NoMove: 0, Start: 1, Up: 2, StartOfLine: 3, StartOfBlock: 4, StartOfWord: 5, PreviousBlock: 6, PreviousCharacter: 7,
  PreviousWord: 8, Left: 9, WordLeft: 10, End: 11, Down: 12, EndOfLine: 13, EndOfWord: 14, EndOfBlock: 15,
  NextBlock: 16, NextCharacter: 17, NextWord: 18, Right: 19, WordRight: 20,
});

/** What only a view knows: where lines wrap, and what lies above and below. It gives undefined if it cannot tell. */
export interface LineLayout {
  lineEdge(position: number, isEnd: boolean): number | undefined;
  /** `x` is where the first of several such moves began. */
  lineBeside(
    position: number,
    isBelow: boolean,
    x: number | undefined,
  ): [position: number, x: number] | undefined;
}

/** What a cursor keeps from one move up or down to the next, so that a short line does not pull it sideways. */
export interface Goal {
  x?: number | undefined;
  column?: number | undefined;
}

interface Place {
  readonly text: Text;
  readonly line: Line;
  readonly position: number;
  /** The other end of a selection that the move gives up; else the position. */
  readonly anchor: number;
  readonly layout: LineLayout | undefined;
  readonly goal: Goal;
  isHidden(line: number): boolean;
}

/** Gives undefined if there is no such place; the cursor then keeps even its selection. */
type Mover = (place: Place) => number | undefined;

const PUNCTUATION = /[!-/:-@[-^`{-~]/;
const RIGHT_TO_LEFT = /^\P{L}*[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u;

/** A word is a run of characters of one kind, other than spaces. */
function kindAt({ text, from }: Line, position: number): 'space' | 'mark' | 'letter' | undefined {
  const character = text[position - from];
  if (character === undefined) return undefined;
  return /\s/.test(character) ? 'space' : PUNCTUATION.test(character) ? 'mark' : 'letter';
}

/** Passes the characters of one kind, forwards or backwards. */
function pass(line: Line, start: number, step: 1 | -1, kind: ReturnType<typeof kindAt>): number {
  let position = start;
  while (kind && kindAt(line, step > 0 ? position : position - 1) === kind) position += step;
  return position;
}

function wordEnd(line: Line, position: number): number {
  const kind = kindAt(line, position);
  return kind === 'space' ? position : pass(line, position, 1, kind);
}

function wordStartBefore(line: Line, position: number): number {
  const end = pass(line, position, -1, 'space');
  return pass(line, end, -1, kindAt(line, end - 1));
}

/** The next block up or down that is not hidden. */
function neighbour({ text, line, isHidden }: Place, step: 1 | -1): Line | undefined {
  for (let number = line.number + step; number >= 1 && number <= text.lines; number += step)
    if (!isHidden(number)) return text.line(number);
  return undefined;
}

/** A move that stays within a block, but from its edge goes into the next. */
const across =
  (step: 1 | -1, within: (line: Line, position: number) => number): Mover =>
  ({ text, line, position }) => {
    if (position !== (step > 0 ? line.to : line.from)) return within(line, position);
    return position === (step > 0 ? text.length : 0) ? position : position + step;
  };

/** A selection that is given up leaves the cursor at that end of it. */
function byCharacter(step: 1 | -1): Mover {
  const move = across(
    step,
    ({ text, from }, at) => from + findClusterBreak(text, at - from, step > 0),
  );
  return (place) =>
    place.anchor === place.position
      ? move(place)
      : (step > 0 ? Math.max : Math.min)(place.anchor, place.position);
}

const nextWord = /* @__PURE__ */ across(1, (line, at) => pass(line, wordEnd(line, at), 1, 'space'));
const previousWord = /* @__PURE__ */ across(-1, wordStartBefore);

const sideways =
  (usual: Mover, mirrored: Mover): Mover =>
  (place) =>
    (RIGHT_TO_LEFT.test(place.line.text) ? mirrored : usual)(place);

const vertically =
  (step: 1 | -1): Mover =>
  (place) => {
    const { layout, position, line, goal } = place;
    const laidOut = layout?.lineBeside(position, step > 0, goal.x);
    if (laidOut) {
      goal.x = laidOut[1];
      return laidOut[0] === position ? undefined : laidOut[0];
    }
    const next = neighbour(place, step);
    goal.column ??= position - line.from;
    if (!next || goal.column >= next.length) return next?.to;
    // The start of the character in that column, which may take several code units.
    return next.from + findClusterBreak(next.text, goal.column + 1, false);
  };

export const MOVERS = /* @__PURE__ */ ((): Readonly<Record<number, Mover>> => ({
  [Move.Start]: () => 0,
  [Move.End]: ({ text }) => text.length,
  [Move.StartOfBlock]: ({ line }) => line.from,
  [Move.EndOfBlock]: ({ line }) => line.to,
  [Move.StartOfLine]: ({ layout, line, position }) =>
    layout?.lineEdge(position, false) ?? line.from,
  [Move.EndOfLine]: ({ layout, line, position }) => layout?.lineEdge(position, true) ?? line.to,
  [Move.StartOfWord]({ line, position }) {
    if (position === line.from) return position;
    if (position === line.to && kindAt(line, position - 1) !== 'letter') return undefined;
    return wordStartBefore(line, Math.min(position + 1, line.to));
  },
  [Move.EndOfWord]: ({ line, position }) =>
    position === line.to ? undefined : wordEnd(line, position),
  [Move.PreviousBlock]: (place) => neighbour(place, -1)?.from,
  [Move.NextBlock]: (place) => neighbour(place, 1)?.from,
  [Move.PreviousCharacter]: byCharacter(-1),
  [Move.NextCharacter]: byCharacter(1),
  [Move.PreviousWord]: previousWord,
  [Move.NextWord]: nextWord,
  [Move.Left]: sideways(byCharacter(-1), byCharacter(1)),
  [Move.Right]: sideways(byCharacter(1), byCharacter(-1)),
  [Move.WordLeft]: sideways(previousWord, nextWord),
  [Move.WordRight]: sideways(nextWord, previousWord),
  [Move.Up]: vertically(-1),
  [Move.Down]: vertically(1),
}))();

/** The moves that are made once, whatever the count. */
export const ABSOLUTE_MOVES: readonly number[] = /* @__PURE__ */ (() => [
  Move.Start,
  Move.End,
  Move.StartOfLine,
  Move.EndOfLine,
])();
