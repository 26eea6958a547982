import type { CommitRef, LogCommit } from 'react-qwidgets/git';

export interface SampleCommit extends LogCommit {
  readonly time: number;
}

const VERBS = ['Speed up', 'Document', 'Test', 'Simplify', 'Mend'];
const THINGS = ['the parser', 'the cache', 'the settings page', 'the importer', 'search', 'undo'];
const REFS: Record<number, CommitRef[]> = {
  0: [
    { name: 'origin/main', kind: 'remote' },
    { name: 'main', kind: 'branch', current: true },
  ],
  3: [
    { name: 'feature/a-name-that-is-far-too-long-to-be-shown-in-full', kind: 'branch' },
    { name: 'origin/feature/a-name-that-is-far-too-long-to-be-shown-in-full', kind: 'remote' },
  ],
  7: Array.from({ length: 9 }, (_, patch) => ({ name: `v2.4.${patch}`, kind: 'tag' })),
  12: [{ name: 'v2.3.0', kind: 'tag' }],
};

const idOf = (row: number): string => row.toString(16).padStart(8, '0').repeat(5);

/** `count` commits of an endless history, from row `first` on. Some rows of each dozen are side branches. */
export function sampleHistory(first: number, count: number): SampleCommit[] {
  const steps = [[1, 2], [4, 3], [1], [7], [2], [2], [1], [1, 2], [3], [5], [1], [1]];
  return Array.from({ length: count }, (_, at) => {
    const row = first + at;
    const parents = steps[row % steps.length]!.map((step) => idOf(row + step));
    const thing = THINGS[(row * 5) % THINGS.length];
    return {
      id: idOf(row),
      parents,
      subject:
        parents.length > 1 ? `Merge the work on ${thing}` : `${VERBS[row % VERBS.length]} ${thing}`,
      refs: REFS[row],
      time: Date.UTC(2025, 0, 1) - row * 600_000,
    };
  });
}
