/** Files by path. */
export type Tree = ReadonlyMap<string, string>;

/** A commit of the sample. Its parents are places in the list of commits. */
export interface SampleCommit {
  message: string;
  parents: number[];
  time: number;
  tree: Tree;
}

/** The content of both the in-memory sample and the server's scratch repository. */
export interface SampleProject {
  /** Oldest first. */
  commits: SampleCommit[];
  /** By full name, a place in `commits`. HEAD is on `main`. */
  refs: Map<string, number>;
  index: Tree;
  workingTree: Tree;
}

/** The author of every sample commit. */
export const SAMPLE_AUTHOR = { name: 'Sample Author', email: 'sample@example.invalid' };

const START = Date.UTC(2025, 0, 6, 9);
const STEP_MS = 19 * 3_600_000;
const UNITS = { metre: 1, kilometre: 1000, inch: 0.0254, foot: 0.3048, yard: 0.9144, mile: 1609 };
const LENGTH = Object.entries(UNITS)
  .map(
    ([name, factor]) => `export const ${name} = {\n  name: '${name}',\n  factor: ${factor},\n};\n`,
  )
  .join('\n');

/** Changes a tree: a function edits a file, a text replaces it, and null deletes it. */
type Edits = Record<string, string | null | ((text: string) => string)>;

function edited(tree: Tree | undefined, edits: Edits): Tree {
  const result = new Map(tree);
  for (const [path, edit] of Object.entries(edits)) {
    if (edit === null) result.delete(path);
    else result.set(path, typeof edit === 'string' ? edit : edit(result.get(path) ?? ''));
  }
  return result;
}

const append = (line: string) => (text: string) => `${text}${line}\n`;
const unit = (name: string, factor: number) =>
  append(`export const ${name} = { name: '${name}', factor: ${factor} };`);

/** A small unit converter with merged and open branches, tags, and work in progress. */
export function sampleProject(): SampleProject {
  const commits: SampleCommit[] = [];
  const refs = new Map<string, number>();
  const tip = (branch: string): number => refs.get(`refs/heads/${branch}`) ?? -1;
  const treeOf = (branch: string): Tree | undefined => commits[tip(branch)]?.tree;
  const fork = (branch: string) => refs.set(`refs/heads/${branch}`, tip('main'));
  const tag = (name: string) => refs.set(`refs/tags/${name}`, tip('main'));

  function commit(branch: string, message: string, edits: Edits, ...merged: number[]): void {
    const parents = [tip(branch), ...merged].filter((at) => at >= 0);
    const time = START + commits.length * STEP_MS;
    commits.push({ message, parents, time, tree: edited(treeOf(branch), edits) });
    refs.set(`refs/heads/${branch}`, commits.length - 1);
  }
  function merge(branch: string, ...paths: string[]): void {
    const edits = Object.fromEntries(
      paths.map((path) => [path, treeOf(branch)?.get(path) ?? null]),
    );
    commit('main', `Merge branch '${branch}'`, edits, tip(branch));
  }

  commit('main', 'Start the unit converter', {
    'README.md': '# Unit converter\n\nConverts between units of measure.\n',
    'package.json': '{\n  "name": "unit-converter",\n  "type": "module"\n}\n',
    'docs/todo.txt': 'Mass\nTime\n',
  });
  commit('main', 'Add units of length', { 'src/units/length.ts': LENGTH });
  commit('main', 'Convert through the base unit\n\nOne factor for each unit is then enough.', {
    'src/convert.ts':
      'export function convert(value, from, to) {\n  return (value * from.factor) / to.factor;\n}\n',
    'src/util.ts': 'export const round = (value) => Number(value.toPrecision(6));\n',
  });
  tag('v0.1.0');
  fork('feature/mass');
  fork('feature/cli');
  commit('feature/mass', 'Add the kilogram', { 'src/units/mass.ts': unit('kilogram', 1) });
  commit('feature/cli', 'Read the arguments', {
    'src/cli.ts': append('const [value, from, to] = process.argv.slice(2);'),
  });
  commit('main', 'Write the guide', {
    'docs/guide.md': '# Guide\n\nPick two units of one kind.\n',
  });
  commit('feature/mass', 'Add the pound', { 'src/units/mass.ts': unit('pound', 0.4536) });
  commit('feature/cli', 'Print the result', {
    'src/cli.ts': append('console.log(convert(value, units[from], units[to]));'),
  });
  merge('feature/mass', 'src/units/mass.ts');
  fork('fix/negative');
  commit('fix/negative', 'Test negative values', {
    'test/convert.test.ts': append('assert.equal(convert(-1, kilometre, metre), -1000);'),
  });
  commit('main', 'Add an icon', { 'assets/icon.bin': '\0\x01\x02icon\0' });
  commit('feature/cli', 'Explain the usage', {
    'docs/cli.md': '# Command line\n\n    convert 3 mile metre\n',
  });
  merge('fix/negative', 'test/convert.test.ts');
  refs.delete('refs/heads/fix/negative');
  merge('feature/cli', 'src/cli.ts', 'docs/cli.md');
  tag('v1.0.0');
  fork('release/1.0');
  fork('feature/time');
  commit('feature/time', 'Add the second', { 'src/units/time.ts': unit('second', 1) });
  commit('release/1.0', 'Correct the mile', {
    'src/units/length.ts': (text) => text.replace('1609', '1609.344'),
  });
  commit('main', 'Add the ounce', { 'src/units/mass.ts': unit('ounce', 0.02835) });
  commit('feature/time', 'Add the hour', { 'src/units/time.ts': unit('hour', 3600) });
  fork('docs/examples');
  commit('main', 'Test the ounce', {
    'test/convert.test.ts': append('assert.equal(convert(16, ounce, pound), 1);'),
  });

  const index = edited(treeOf('main'), {
    'README.md': append('\nIt knows length, mass and volume.'),
    'src/units/volume.ts': unit('litre', 1),
    'src/util.ts': null,
    'src/rounding.ts': treeOf('main')?.get('src/util.ts') ?? '',
  });
  const workingTree = edited(index, {
    'assets/icon.bin': '\0\x03\x04icon\0',
    'docs/todo.txt': null,
    'docs/release notes.md': '# Release notes\n\n- Units of volume\n',
    'src/units/length.ts': (text) =>
      `// Factors are in metres.\n${text}\nexport const league = { name: 'league', factor: 4828 };\n`,
    'src/units/volume.ts': unit('gallon', 3.785),
    'test/volume.test.ts': append('assert.equal(convert(1, gallon, litre), 3.785);'),
  });
  return { commits, refs, index, workingTree };
}
