import { statSync, type Stats } from 'node:fs';

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => statsOf(path)?.isFile() ?? false;

export const isFolder = (path: string): boolean => statsOf(path)?.isDirectory() ?? false;

export const slashed = (path: string): string => path.replaceAll('\\', '/');

/** Tells a bundler what a result depends on, so that neither its watcher nor its cache keeps a stale one. */
export interface Watcher {
  file(path: string): void;
  folder?(path: string): void;
  /** A file that would change the result if it appeared. */
  missing?(path: string): void;
}
