import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import {
  SAMPLE_AUTHOR,
  sampleProject,
  type SampleProject,
  type Tree,
} from '../repository/sample/sampleProject';
import { Git } from './Git';

// The user's own settings may lack an identity, or ask for a signing key or hooks.
const SETTINGS = {
  'user.name': SAMPLE_AUTHOR.name,
  'user.email': SAMPLE_AUTHOR.email,
  'commit.gpgSign': 'false',
  'core.autocrlf': 'false',
  'core.hooksPath': '.git/hooks',
};

function importStream({ commits, refs }: SampleProject): string {
  const data = (text: string): string => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const commands = commits.flatMap(({ message, parents, time, tree }, at) => [
    `commit refs/heads/main\nmark :${at + 1}\n`,
    `committer ${SAMPLE_AUTHOR.name} <${SAMPLE_AUTHOR.email}> ${time / 1000} +0000\n`,
    data(`${message}\n`),
    ...parents.map((parent, nth) => `${nth === 0 ? 'from' : 'merge'} :${parent + 1}\n`),
    'deleteall\n',
    ...[...tree].map(([path, text]) => `M 100644 inline ${path}\n${data(text)}`),
  ]);
  for (const [name, at] of refs) commands.push(`reset ${name}\nfrom :${at + 1}\n`);
  return commands.join('');
}

async function writeTree(folder: string, tree: Tree): Promise<void> {
  for (const [path, text] of tree) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), text);
  }
}

/** Makes a repository with no commit, which works whatever the user's git settings are. */
export async function initRepository(folder: string): Promise<Git> {
  await mkdir(folder, { recursive: true });
  const git = new Git(folder);
  await git.run(['init', '--quiet', '--initial-branch=main']);
  for (const setting of Object.entries(SETTINGS)) await git.run(['config', ...setting]);
  return git;
}

/** Makes a real repository of the sample project. */
export async function createScratchRepository(folder: string): Promise<void> {
  const project = sampleProject();
  const git = await initRepository(folder);
  await git.run(['fast-import', '--quiet'], { input: importStream(project) });
  await writeTree(folder, project.index);
  await git.run(['add', '--all', '--force']);
  for (const path of project.index.keys())
    if (!project.workingTree.has(path)) await rm(join(folder, path));
  await writeTree(folder, project.workingTree);
}
