import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, posix, resolve } from 'node:path';
import { childrenOf, parseXml, XmlFault } from '../core/xml';
import { decodeText } from '../qss/decodeText';
import { locator } from '../qss/diagnostics';
import { isFolder, slashed, type Watcher } from './files';

type Resource = [path: string, file: string];

/** The files at any depth that are not hidden. `seen` ends a loop of links. */
function filesBelow(folder: string, seen = new Set<string>()): string[] {
  const real = realpathSync(folder);
  if (seen.has(real)) return [];
  seen.add(real);
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.'))
    .sort()
    .map((name) => join(folder, name))
    .flatMap((path) => (isFolder(path) ? filesBelow(path, seen) : path));
}

function resourcesOf(path: string, source: string, watcher: Watcher): Resource[] {
  if (!isFolder(source)) return [[path, source]];
  watcher.folder?.(source);
  // rcc drops the names of subfolders, so every file lies directly under the entry's path.
  // Measured by test/probes/plugin/resourceFolders.py.
  return filesBelow(source).map((file) => [posix.join(path, basename(file)), file]);
}

/** The files of a `.qrc`, by their resource paths. Throws an error that names the place of a fault. */
export function readResourceFile(path: string, watcher: Watcher): Resource[] {
  watcher.file(path);
  let text = '';
  try {
    text = decodeText(readFileSync(path)).replace(/\r\n?/g, '\n');
    const root = parseXml(text);
    if (root.tag !== 'rcc') throw new XmlFault(root.offset, 'A resource file starts with <RCC>.');
    // Sections for one language come first, so that the general ones replace them.
    const sections = childrenOf(root, 'qresource').sort(
      (a, b) => Number(b.attributes.has('lang')) - Number(a.attributes.has('lang')),
    );
    return sections.flatMap((section) =>
      childrenOf(section, 'file').flatMap(({ attributes, text: content }) => {
        const file = slashed(content.trim());
        // An empty entry would otherwise stand for the whole folder of the .qrc.
        if (!file) return [];
        const name = posix.join('/', attributes.get('alias') || file);
        const resource = posix.join('/', section.attributes.get('prefix') ?? '', name);
        return resourcesOf(resource, resolve(dirname(path), file), watcher);
      }),
    );
  } catch (error) {
    const place = error instanceof XmlFault && locator(text)(error.offset);
    throw new Error(
      `${path}${place ? `:${place.line}:${place.column}` : ''}: ${(error as Error).message}`,
      { cause: error },
    );
  }
}
