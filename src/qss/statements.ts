import type { Report } from './diagnostics';
import { isString, STRING } from './terms';

/** Takes a statement: its trimmed text with comments blanked out, its offset, and what ended it. True stops the reading. */
export type StatementReader = (
  text: string,
  offset: number,
  end: string,
  endOffset: number,
) => true | void;

const LANDMARK = `[{};]|/\\*|//[^\\r\\n]*|${STRING}|url\\((?!\\s*["'])[^)\\r\\n]*`;

function isClosed(token: string): boolean {
  let escapes = 0;
  while (token.at(-2 - escapes) === '\\') escapes++;
  return token.length > 1 && token.endsWith(token[0]!) && escapes % 2 === 0;
}

/**
 * Cuts a sheet at each `{`, `}` and `;` outside strings, URLs and comments; the last end is `''`.
 * What a statement is follows from its end alone, so reading goes on after any fault.
 */
export function readStatements(source: string, report: Report, read: StatementReader): void {
  const landmark = new RegExp(LANDMARK, 'gi');
  let [text, copied] = ['', 0];
  const finish = (end: string, at: number): true | void => {
    const statement = (text + source.slice(copied, at)).trimStart();

    text = '';
    copied = at + 1;
    return read(statement.trimEnd(), at - statement.length, end, at);
  };
  for (let match; (match = landmark.exec(source));) {
    const token = match[0];
    const at = match.index;
    if (token[0] === '/') {
      if (token === '/*') {
        const close = source.indexOf('*/', at + 2);
        if (close < 0) report('error', at, 'This comment is never closed.');
        landmark.lastIndex = close < 0 ? source.length : close + 2;
      } else report('error', at, 'A style sheet has no // comments: write /* ... */.');
      text += source.slice(copied, at) + ' '.repeat(landmark.lastIndex - at);
      copied = landmark.lastIndex;
    } else if (
      isString(token) ? !isClosed(token) : token[1] && source[landmark.lastIndex] !== ')'
    ) {
      report('error', at, `This ${isString(token) ? 'string' : 'url('} is not closed on its line.`);
      // Drop the statement, but keep a block's end that the open token swallowed.
      text = '';
      copied = landmark.lastIndex;
      if (token.trimEnd().endsWith('}')) read('', copied, '}', copied - 1);
    } else if (!isString(token) && !token[1] && finish(token, at)) return;
  }
  finish('', source.length);
}
