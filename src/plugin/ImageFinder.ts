import { join, posix, resolve } from 'node:path';
import { unescape } from 'node:querystring';
import { isFile, slashed, type Watcher } from './files';
import { readResourceFile } from './readResourceFile';

/** Folders by the prefix that stands for them, as in `QDir::setSearchPaths`. */
export type SearchPaths = Readonly<Record<string, string | readonly string[]>>;

/** Where a project keeps its files. */
export interface Project {
  readonly root: string;
  /** The folder that is served as it is, if there is one. */
  readonly publicFolder?: string;
}

const RESOURCE = /^(qrc)?:/i;
const BROWSER_URL = /^(https?:|data:|blob:|\/\/)/i;

/** Finds the file that Qt would open for a path in a sheet or a form, or else the one that the site would serve. */
export class ImageFinder {
  private readonly resourceFiles: string[] = [];
  private resources: Map<string, string> | undefined;

  /** `folder` is that of the sheet or the form. */
  constructor(
    private readonly folder: string,
    private readonly project: Project,
    private readonly searchPaths: SearchPaths,
    private readonly watcher: Watcher,
  ) {}

  /** Adds a `.qrc` file, whose entries replace those of earlier ones. It is read when first needed. False if it is absent. */
  addResourceFile(path: string): boolean {
    if (!this.exists(path)) return false;
    this.resourceFiles.push(path);
    this.resources = undefined;
    return true;
  }

  /** Whether a browser can load the URL as it is. */
  static isBrowserUrl(url: string): boolean {
    return !url || BROWSER_URL.test(url);
  }

  find(url: string): string | undefined {
    return this.candidates(slashed(url)).find((file) => this.exists(file));
  }

  private exists(file: string): boolean {
    if (isFile(file)) return true;
    this.watcher.missing?.(file);
    return false;
  }

  private candidates(path: string): string[] {
    const { root, publicFolder } = this.project;
    const [, prefix = '', rest = ''] = /^(\w{2,}):\/*(.*)/s.exec(path) ?? [];
    if (Object.hasOwn(this.searchPaths, prefix))
      return [this.searchPaths[prefix]!]
        .flat()
        .map((folder) => `${folder}/${rest}`)
        .flatMap((each) => (RESOURCE.test(each) ? this.resource(each) : resolve(root, each)));
    if (RESOURCE.test(path)) return this.resource(path);
    const served = publicFolder ? [path, unescape(path)].map((url) => join(publicFolder, url)) : [];
    return [resolve(this.folder, path), resolve(root, path), ...served];
  }

  private resource(path: string): string[] {
    this.resources ??= new Map(
      this.resourceFiles.flatMap((file) => readResourceFile(file, this.watcher)),
    );
    const file = this.resources.get(posix.join('/', path.replace(RESOURCE, '')));
    return file ? [file] : [];
  }
}
