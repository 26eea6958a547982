import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** `GIT_SCALE=50` tries fifty times as many seeds. */
export const SCALE = Number(process.env.GIT_SCALE ?? 1);

/** A new repository that lasts for this test, whatever the user's own settings are. */
export function scratchRepository() {
  const folder = mkdtempSync(join(tmpdir(), 'qwidgets-git-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const env = {
    PATH: process.env.PATH,
    GIT_CONFIG_GLOBAL: devNull,
    GIT_CONFIG_NOSYSTEM: '1',
  };
  const identity = ['-c', 'user.name=A', '-c', 'user.email=a@example.invalid'];
  const git = (args: string[], input?: string | Uint8Array) =>
    execFileSync('git', [...identity, ...args], {
      cwd: folder,
      env,
      input,
      stdio: 'pipe',
      maxBuffer: 2 ** 28,
    });
  git(['init', '-q', '--initial-branch=main']);
  return { folder, git };
}

/** Gives whole numbers below its argument. */
export function seeded(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b9);
  return (below: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}
