import { spawn } from 'node:child_process';
import { lstatSync, statSync, type Stats } from 'node:fs';
import type { Socket } from 'node:net';
import { RepositoryError } from '../repository/RepositoryError';
import type { GitPath } from '../repository/types';
import { decodeBytes, encodeBytes } from './pathBytes';

/** How to run one command. */
export interface RunOptions {
  input?: string | Buffer;
  /** Exit code 1 is an answer, not a failure. */
  mayExitOne?: boolean;
  /** The command is stopped once its output is longer than this. */
  maxBytes?: number;
  env?: NodeJS.ProcessEnv;
}

// These would lead git to another repository, or change what a path or a patch means.
const IGNORED_VARIABLES =
  /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|PREFIX|NAMESPACE|DIFF_OPTS|\w+_PATHSPECS)$/;

/** How long after git's exit its output may still arrive. */
const DRAIN_MS = 100;

function environment(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) => !IGNORED_VARIABLES.test(name));
  // Without optional locks, reading the status never takes the index from the user's own git.
  return {
    ...Object.fromEntries(kept),
    GIT_OPTIONAL_LOCKS: '0',
    GIT_TERMINAL_PROMPT: '0',
    GIT_EDITOR: 'true',
  };
}

/** The git program in one folder, run with no shell. */
export class Git {
  readonly root: string;

  constructor(root: string) {
    this.root = root;
  }

  /** The working tree that holds a folder. */
  static async open(folder: string): Promise<Git> {
    try {
      if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
        throw new Error('there is no such folder');
      return new Git(await new Git(folder).line(['rev-parse', '--show-toplevel']));
    } catch (error) {
      throw new RepositoryError(
        'git',
        `Cannot open ${folder} as a Git repository: ${(error as Error).message}`,
      );
    }
  }

  /** A command's output. A failure rejects with git's own message. */
  run(
    args: string[],
    { input = '', mayExitOne, maxBytes = Infinity, env }: RunOptions = {},
  ): Promise<Buffer> {
    return new Promise((resolve, reject) => {
      const child = spawn('git', args, { cwd: this.root, env: { ...environment(), ...env } });
      const output: Buffer[] = [];
      const errors: Buffer[] = [];
      let size = 0;
      child.stdout.on('data', (chunk: Buffer) => {
        output.push(chunk);
        size += chunk.length;
        if (size > maxBytes) child.kill();
      });
      child.stderr.on('data', (chunk: Buffer) => errors.push(chunk));
      child.on('error', ({ message }) => {
        reject(new RepositoryError('git', `Cannot run git in ${this.root} (${message}).`));
      });
      // A job that a hook leaves behind holds the pipes open. It may go on writing, but nothing waits for it.
      child.on('exit', () => {
        const timer = setTimeout(() => setImmediate(finish), DRAIN_MS);
        child.on('close', () => (clearTimeout(timer), finish()));
      });
      function finish(): void {
        const { exitCode: code, signalCode: signal } = child;
        for (const pipe of [child.stdout, child.stderr] as Socket[])
          if (!pipe.destroyed) pipe.removeAllListeners('data').unref();
        if (code === 0 || (code === 1 && mayExitOne) || size > maxBytes)
          return resolve(Buffer.concat(output));
        const message = Buffer.concat([...errors, ...output])
          .toString()
          .trim();
        reject(
          new RepositoryError(
            'git',
            message || `git ${args.join(' ')} failed (${signal ?? `exit code ${code}`}).`,
          ),
        );
      }
      // Git may stop before it has read its input; its exit code tells why.
      child.stdin.on('error', () => undefined);
      child.stdin.end(typeof input === 'string' ? encodeBytes(input) : input);
    });
  }

  /** The output as text, without the last line feed. */
  async line(args: string[], options?: RunOptions): Promise<string> {
    return decodeBytes(await this.run(args, options)).replace(/\n$/, '');
  }

  /** The output's NUL-terminated records. */
  async records(args: string[], options?: RunOptions): Promise<string[]> {
    return decodeBytes(await this.run(args, options))
      .split('\0')
      .slice(0, -1);
  }

  /** Runs a command on NUL-terminated records, if there are any. Their number has no limit. */
  async feed(args: string[], records: string[]): Promise<void> {
    if (records.length > 0) await this.run(args, { input: `${records.join('\0')}\0` });
  }

  /** HEAD's commit; null before the first one. */
  async head(): Promise<string | null> {
    return (
      (await this.line(['rev-parse', '--quiet', '--verify', 'HEAD'], { mayExitOne: true })) || null
    );
  }

  /** The id of the tree with no files, which depends on the repository's hash function. */
  emptyTree(): Promise<string> {
    return this.line(['hash-object', '-t', 'tree', '--stdin']);
  }

  /** Where a file of the working tree is, for `node:fs`. */
  locate(path: GitPath): Buffer {
    return encodeBytes(`${this.root}/${path}`);
  }

  /** Describes a file of the working tree, if it is there, without following a link. */
  stat(path: GitPath): Stats | undefined {
    try {
      return lstatSync(this.locate(path), { throwIfNoEntry: false });
    } catch {
      // One of its folders has become a file, or may not be read.
      return undefined;
    }
  }
}
