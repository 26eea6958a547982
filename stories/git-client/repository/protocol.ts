import { RepositoryError } from './RepositoryError';
import type { Operations } from './types';

/** An operation is a POST to `ENDPOINT/name`, with its arguments as a JSON array. */
export const ENDPOINT = '/__git';

/** The name of the `<meta>` element by which a page knows that it has a server. */
export const SERVER_META = 'git-client-server';

/** The name of an operation. */
export type OperationName = keyof Operations;

type Check = (value: unknown, place: string) => void;

const MAX_PAGE = 5000;
const COMMIT_ID = /^[0-9a-f]{40}([0-9a-f]{24})?$/;
// The rules of git-check-ref-format, and no leading dash.
const BAD_REF =
  /[\p{Cc}\p{Cs} ~^:?*[\\]|\.\.|@\{|^[-/]|\/\/|[/.]$|(^|\/)\.|\.lock(\/|$)|^(@|HEAD|)$/u;

function expecting(what: string, test: (value: unknown) => boolean): Check {
  return (value, place) => {
    if (test(value)) return;
    const given = JSON.stringify(value)?.slice(0, 200) ?? 'nothing';
    throw new RepositoryError('invalid', `${place} must be ${what}, but got ${given}.`);
  };
}

function textThat(what: string, test: (value: string) => boolean): Check {
  return expecting(
    what,
    (value) => typeof value === 'string' && !value.includes('\0') && test(value),
  );
}

function optional(check: Check): Check {
  return (value, place) => value === undefined || check(value, place);
}

function fields(checks: Record<string, Check>): Check {
  return (value, place) => {
    expecting('an object', () => typeof value === 'object' && !!value && !Array.isArray(value))(
      value,
      place,
    );
    for (const [key, check] of Object.entries(checks)) {
      check((value as Record<string, unknown>)[key], `${place} (${key})`);
    }
  };
}

/** Whether git takes a text as the name of a branch or a tag. */
export function isValidRefName(name: string): boolean {
  return !BAD_REF.test(name);
}

function oneOf(...names: string[]): Check {
  return textThat(`one of ${names.join(', ')}`, (value) => names.includes(value));
}

const text = textThat('text', () => true);
const flag = optional(expecting('true or false', (value) => typeof value === 'boolean'));
const commitId = textThat("an object's full id", (value) => COMMIT_ID.test(value));
const refName = textThat('a valid branch or tag name', isValidRefName);
const revision = textThat(
  "a ref's full name or a commit's id",
  (value) =>
    COMMIT_ID.test(value) || (/^refs\/(heads|tags|remotes)\//.test(value) && isValidRefName(value)),
);
const path = textThat('a path inside the working tree', (value) =>
  value.split('/').every((part) => !/^(\.{0,2}|\.git)$/.test(part)),
);
const paths: Check = (value, place) => {
  expecting('a list of paths', Array.isArray)(value, place);
  for (const item of value as unknown[]) path(item, place);
};
const diffTarget: Check = (value, place) => {
  fields({ area: oneOf('staged', 'unstaged', 'commit'), oldPath: optional(path) })(value, place);
  const inCommit = (value as { area: unknown }).area === 'commit';
  fields(inCommit ? { commit: commitId, path: optional(path) } : { path })(value, place);
};
const partialChange = fields({
  patch: expecting('a patch', (value) => typeof value === 'string'),
  version: text,
  to: oneOf('index', 'workingTree'),
});
const logQuery = fields({
  search: optional(text),
  cursor: optional(textThat("a page's `next`", (value) => /^\w+:\d+$/.test(value))),
  limit: optional(
    expecting(
      `a whole number from 1 to ${MAX_PAGE}`,
      (value) => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= MAX_PAGE,
    ),
  ),
});

const SIGNATURES: Record<OperationName, { args: Check[]; writes?: true }> = {
  describe: { args: [] },
  status: { args: [] },
  lastMessage: { args: [] },
  refs: { args: [] },
  fingerprint: { args: [] },
  diff: { args: [diffTarget] },
  log: { args: [optional(logQuery)] },
  commitDetails: { args: [commitId] },
  blob: { args: [commitId] },
  workingFile: { args: [path] },
  stashes: { args: [] },
  fileHistory: { args: [path, optional(commitId)] },
  blame: { args: [path, optional(commitId)] },
  stage: { args: [paths, optional(fields({ withMarkers: flag }))], writes: true },
  unstage: { args: [paths], writes: true },
  discard: { args: [paths], writes: true },
  applyPatch: { args: [diffTarget, partialChange], writes: true },
  takeSide: { args: [paths, oneOf('ours', 'theirs')], writes: true },
  proceed: { args: [oneOf('continue', 'skip', 'abort')], writes: true },
  applyCommit: { args: [oneOf('merge', 'cherry-pick', 'revert', 'reset'), revision], writes: true },
  stash: { args: [text], writes: true },
  unstash: { args: [oneOf('apply', 'pop', 'drop'), commitId], writes: true },
  commit: { args: [text, optional(fields({ amend: flag }))], writes: true },
  createBranch: {
    args: [refName, optional(fields({ start: optional(revision), switchTo: flag }))],
    writes: true,
  },
  createTag: { args: [refName, optional(fields({ start: optional(revision) }))], writes: true },
  switchTo: { args: [revision], writes: true },
};

/** Every operation. */
export const OPERATION_NAMES = Object.keys(SIGNATURES) as OperationName[];

/** Whether an operation changes the repository. */
export function isWrite(name: OperationName): boolean {
  return SIGNATURES[name].writes === true;
}

/** Runs an operation by name. */
export type Invoke = (name: OperationName, args: unknown[]) => Promise<unknown>;

/** Guards operations: each call has its arguments checked, and writes run one at a time. */
export function createInvoker(operations: Operations): Invoke {
  let lastWrite: Promise<unknown> = Promise.resolve();
  return async (name, args) => {
    SIGNATURES[name].args.forEach((check, at) => check(args[at], `Argument ${at + 1} of ${name}`));
    const run = (): Promise<unknown> => Reflect.apply(operations[name], operations, args);
    if (!isWrite(name)) return run();
    const result = lastWrite.then(run);
    lastWrite = result.catch(() => undefined);
    return result;
  };
}
