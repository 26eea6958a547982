import { readdirSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { decodeSheet, parseStyleSheet } from '../qss/parseStyleSheet';
import type { Watcher } from './files';
import { ImageFinder, type Project } from './ImageFinder';
import { linkForm } from './linkForm';
import { linkSheet, type Linked } from './linkSheet';
import { moduleCode, type DeclareImage } from './moduleCode';
import type { Settings } from './options';

/** A diagnostic whose message starts with its place. */
export interface Problem {
  readonly message: string;
  readonly line: number;
  readonly column: number;
}

/** All that differs between bundlers. */
export interface Bundler extends Project {
  readonly watcher: Watcher;
  readonly declareImage: DeclareImage;
  warn(problem: Problem): void;
  fail(problem: Problem): never;
}

function createFinder(folder: string, settings: Settings, bundler: Bundler): ImageFinder {
  const finder = new ImageFinder(folder, bundler, settings.searchPaths, bundler.watcher);
  for (const name of readdirSync(folder).sort())
    if (/\.qrc$/i.test(name)) finder.addResourceFile(resolve(folder, name));
  for (const path of settings.resources.map((each) => resolve(bundler.root, each)))
    if (!finder.addResourceFile(path)) throw new Error(`The resource file ${path} was not found.`);
  return finder;
}

function linkSheetFile(bytes: Uint8Array, finder: ImageFinder): Linked {
  const { diagnostics } = parseStyleSheet(bytes);
  let text: string;
  try {
    [text] = decodeSheet(bytes);
  } catch {
    // The diagnostics already name the encoding.
    return { pieces: [''], diagnostics };
  }
  const linked = linkSheet(text, finder);
  return { pieces: linked.pieces, diagnostics: [...diagnostics, ...linked.diagnostics] };
}

function report(path: string, linked: Linked, { failOn }: Settings, bundler: Bundler): void {
  const fatal: Problem[] = [];
  for (const { severity, line, column, message } of linked.diagnostics) {
    const problem = { message: `${basename(path)}:${line}:${column}: ${message}`, line, column };
    if (failOn === 'warning' || severity === failOn) fatal.push(problem);
    else bundler.warn(problem);
  }
  if (fatal[0])
    bundler.fail({ ...fatal[0], message: fatal.map((each) => each.message).join('\n') });
}

/** Checks a sheet or a `.ui` form, and gives the module that stands for it. */
export function compileFile(
  path: string,
  bytes: Uint8Array,
  settings: Settings,
  bundler: Bundler,
): string {
  const finder = createFinder(dirname(path), settings, bundler);
  const linked = /\.ui$/i.test(path)
    ? linkForm(bytes, dirname(path), finder)
    : linkSheetFile(bytes, finder);
  report(path, linked, settings, bundler);
  return moduleCode(linked, bundler.declareImage, bundler.watcher.file);
}
