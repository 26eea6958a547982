import { quotePath } from '../paths/quoting';
import { rangeText, type FilePatch, type PatchHunk, type PatchLine } from './filePatch';

/** How `patchOfLines` makes its patch. */
export interface PatchOfLinesOptions {
  /**
   * Makes a patch that takes the lines back from the new file, to unstage or to discard them.
   * @default false
   */
  readonly reverse?: boolean;
}

interface Step {
  readonly sign: ' ' | '-' | '+';
  readonly text: string;
  readonly ending: string;
}

/** Links and submodules, whose one line cannot be there twice or not at all. */
export const isIndivisible = ({ oldMode, newMode }: FilePatch): boolean =>
  [oldMode, newMode].some((mode) => mode === '120000' || mode === '160000');

/** Whether `patchOfLines` can make a patch of it. */
export const isApplicable = (file: FilePatch): boolean => !file.isCombined && file.path !== '';

/**
 * In a run of changes, each line that comes takes the place of the next that goes: choosing the first of
 * two changed lines must not move it below the second.
 */
function pairedUp(run: readonly Step[]): readonly Step[] {
  const coming = run.filter(({ sign }) => sign === '+');
  const others = run.filter(({ sign }) => sign !== '+');
  const lastGoing = others.findLastIndex(({ sign }) => sign === '-');
  if (lastGoing < 0 || !coming.length || others.every(({ sign }) => sign === '-'))
    return lastGoing < 0 ? run : [...others, ...coming];
  let next = 0;
  return others.flatMap((step, at) => {
    if (step.sign === ' ') return step;
    return [step, ...coming.slice(next++, at === lastGoing ? undefined : next)];
  });
}

/** Only the last line of the result may lack its newline. */
function withNewlines(steps: readonly Step[]): Step[] {
  const last = steps.findLastIndex(({ sign }) => sign !== '-');
  const ending = steps.find((step) => step.ending)?.ending ?? '\n';
  return steps.flatMap((step, at): Step | Step[] => {
    if (step.ending || step.sign === '-' || at === last) return step;
    const ended: Step = { sign: '+', text: step.text, ending };
    return step.sign === '+' ? ended : [{ ...step, sign: '-' }, ended];
  });
}

function stepsOf(
  { lines }: PatchHunk,
  isChosen: (line: PatchLine) => boolean,
  reverse: boolean,
): Step[] {
  const parts: (readonly Step[])[] = [];
  let run: Step[] = [];
  for (const line of lines) {
    const { kind, text, ending } = line;
    if (kind === 'context') {
      parts.push(pairedUp(run), [{ sign: ' ', text, ending }]);
      run = [];
    } else if (kind === (reverse ? 'added' : 'removed'))
      run.push({ sign: isChosen(line) ? '-' : ' ', text, ending });
    else if (isChosen(line)) run.push({ sign: '+', text, ending });
  }
  return withNewlines([...parts, pairedUp(run)].flat());
}

function headerOf(file: FilePatch, reverse: boolean, leavesNothing: boolean): string {
  const creates = file.status === (reverse ? 'deleted' : 'added');
  const deletes = file.status === (reverse ? 'added' : 'deleted') && leavesNothing;
  // Lines go into the file that is there, and leave its name and mode alone. A copy's must not change its source.
  const copies = file.status === 'copied' && !reverse;
  const from = reverse ? file.path : file.oldPath;
  const to = copies ? file.path : from;
  const mode = file.newMode ?? file.oldMode ?? '100644';
  const [a, b] = [quotePath(`a/${from}`), quotePath(`b/${to}`)];
  const ended = (name: string): string => (name.includes(' ') ? `${name}\t` : name);
  return (
    `diff --git ${a} ${b}\n` +
    (creates || deletes ? `${creates ? 'new' : 'deleted'} file mode ${mode}\n` : '') +
    (copies ? `copy from ${quotePath(from)}\ncopy to ${quotePath(to)}\n` : '') +
    `--- ${creates ? '/dev/null' : ended(a)}\n+++ ${deletes ? '/dev/null' : ended(b)}\n`
  );
}

/**
 * A patch of only those changed lines that `isChosen` accepts, or '' for none. It is for `git apply`, and never
 * needs `--reverse`. A link or a submodule changes whole if any of its lines is chosen.
 */
export function patchOfLines(
  file: FilePatch,
  isChosen: (line: PatchLine) => boolean,
  { reverse = false }: PatchOfLinesOptions = {},
): string {
  if (!isApplicable(file))
    throw new RangeError(
      file.isCombined
        ? `patchOfLines() got a combined diff of ${file.path}, which git cannot apply.`
        : 'patchOfLines() got hunks without the header that names their file.',
    );
  let [body, growth, leavesNothing] = ['', 0, true];
  for (const hunk of file.hunks) {
    const isWhole =
      isIndivisible(file) && hunk.lines.some((line) => line.kind !== 'context' && isChosen(line));
    const steps = stepsOf(hunk, isWhole ? () => true : isChosen, reverse);
    const [before, after] = ['+', '-'].map(
      (other) => steps.filter(({ sign }) => sign !== other).length,
    ) as [number, number];
    leavesNothing &&= !after;
    if (steps.every(({ sign }) => sign === ' ')) continue;
    const start = reverse ? hunk.newStart : hunk.oldStart;
    body += `@@ -${rangeText(start, before)} +${rangeText(start + growth, after)} @@\n`;
    for (const { sign, text, ending } of steps)
      body += sign + text + (ending || '\n\\ No newline at end of file\n');
    growth += after - before;
  }
  return body && headerOf(file, reverse, leavesNothing) + body;
}
