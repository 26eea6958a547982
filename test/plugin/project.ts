import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'qwidgets-plugin-')));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

export const svg = (name) => `<svg xmlns="http://www.w3.org/2000/svg" id="${name}"/>`;

/** A temporary folder with these files. */
export function folderWith(files) {
  const root = mkdtempSync(join(scratch, 'project-'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}
