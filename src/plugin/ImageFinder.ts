import { readFileSync, statSync } from 'node:fs';
import { dirname, posix, resolve } from 'node:path';
import { FormFault } from '../designer/diagnostics';
import { childrenOf, parseXml } from '../designer/xml';
import { decodeText } from '../qss/decodeText';
import { locator } from '../qss/diagnostics';

/** Folders by the prefix that stands for them, as in `QDir::setSearchPaths`. */
export type SearchPaths = Readonly<Record<string, string | readonly string[]>>;

const RESOURCE = /^(qrc)?:/i;
const BROWSER_URL = /^(https?:|data:|blob:|\/\/)/i;

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

const slashed = (path: string): string => path.replaceAll('\\', '/');

/** The files of a `.qrc`, by their resource paths. Throws an error that names the place of a fault. */
function readResourceFile(path: string): [resource: string, file: string][] {
  let text = '';
  try {
    text = decodeText(readFileSync(path)).replace(/\r\n?/g, '\n');
    const root = parseXml(text);
    if (root.tag !== 'rcc') throw new FormFault(root.offset, 'A resource file starts with <RCC>.');
    // Sections for one language come first, so that the general ones replace them.
    const sections = childrenOf(root, 'qresource').sort(
      (a, b) => Number(b.attributes.has('lang')) - Number(a.attributes.has('lang')),
    );
    return sections.flatMap((section) =>
      childrenOf(section, 'file').map(({ attributes, text: content }): [string, string] => {
        const file = slashed(content.trim());
        const name = posix.join('/', attributes.get('alias') || file);
        return [
          posix.join('/', section.attributes.get('prefix') ?? '', name),
          resolve(dirname(path), file),
        ];
      }),
    );
  } catch (error) {
    const place = error instanceof FormFault && locator(text)(error.offset);
    throw new Error(
      `${path}${place ? `:${place.line}:${place.column}` : ''}: ${(error as Error).message}`,
      { cause: error },
    );
  }
}

/** Finds the file that Qt would open for a path in a sheet or a form. */
export class ImageFinder {
  private readonly resourceFiles: string[] = [];
  private resources: Map<string, string> | undefined;

  /** Relative paths are tried in each of `folders`; the last is the project's root. */
  constructor(
    private readonly folders: readonly string[],
    private readonly searchPaths: SearchPaths,
    private readonly watch: (file: string) => void,
  ) {}

  /** Adds a `.qrc` file, whose entries replace those of earlier ones. It is read when first needed. */
  addResourceFile(path: string): void {
    this.resourceFiles.push(path);
    this.resources = undefined;
  }

  /** Whether a browser can load the URL as it is. */
  static isBrowserUrl(url: string): boolean {
    return !url || BROWSER_URL.test(url);
  }

  find(url: string): string | undefined {
    const path = slashed(url);
    const [, prefix = '', rest = ''] = /^(\w{2,}):\/*(.*)/s.exec(path) ?? [];
    if (!Object.hasOwn(this.searchPaths, prefix)) return this.findIn(this.folders, path);
    for (const folder of [this.searchPaths[prefix]!].flat()) {
      const file = this.findIn(this.folders.slice(-1), `${folder}/${rest}`);
      if (file) return file;
    }
  }

  private findIn(folders: readonly string[], path: string): string | undefined {
    if (!RESOURCE.test(path)) return folders.map((folder) => resolve(folder, path)).find(isFile);
    if (!this.resources) {
      this.resourceFiles.forEach((file) => this.watch(file));
      this.resources = new Map(this.resourceFiles.flatMap(readResourceFile));
    }
    const file = this.resources.get(posix.join('/', path.replace(RESOURCE, '')));
    return file && isFile(file) ? file : undefined;
  }
}
