// The browser's own dialogs for files. Each must be called soon after a click or a key press.
import { localDirectory, uploadedDirectory, type LocalDirectory } from './fileProviders';
import { descriptionOf, patternsOf, splitFilters, suffixesOf } from './nameFilters';

/** Where the user wants a file to be saved. */
export interface SaveTarget {
  /** The file's name, without its directory. */
  readonly name: string;
  /** Replaces the file's contents. In a browser without a picker for saving, it starts a download. */
  write(contents: BlobPart): Promise<void>;
}

interface Pickers {
  showSaveFilePicker?(options: object): Promise<FileSystemFileHandle>;
  showDirectoryPicker?(): Promise<FileSystemDirectoryHandle>;
}

const DOWNLOAD_LIFETIME = 60_000;

/** The window's pickers, which a frame may not use. */
const pickersOf = ({ defaultView: view }: Document): Pickers => {
  try {
    return view?.top?.origin === view?.origin ? ((view ?? {}) as Pickers) : {};
  } catch {
    return {};
  }
};

function unlessCancelled(failure: unknown): undefined {
  if ((failure as Error | undefined)?.name !== 'AbortError') throw failure;
}

function pickWithInput(page: Document, settings: object): Promise<File[]> {
  const input = Object.assign(
    page.createElement('input'),
    { type: 'file', hidden: true },
    settings,
  );
  return new Promise<File[]>((resolve) => {
    input.addEventListener('change', () => resolve([...input.files!]));
    input.addEventListener('cancel', () => resolve([]));
    // Safari tells nothing of an input that is not in the page.
    page.body.append(input);
    // Unlike a click, this throws when the browser refuses.
    input.showPicker();
  }).finally(() => input.remove());
}

export function pickFiles(page: Document, filters: string, multiple: boolean): Promise<File[]> {
  const accept = suffixesOf(splitFilters(filters).flatMap(patternsOf))?.join() ?? '';
  return pickWithInput(page, { accept, multiple });
}

export async function pickDirectory(page: Document): Promise<LocalDirectory | undefined> {
  const pickers = pickersOf(page);
  if (pickers.showDirectoryPicker)
    return pickers.showDirectoryPicker().then(localDirectory, unlessCancelled);
  const files = await pickWithInput(page, { webkitdirectory: true });
  return files.length ? uploadedDirectory(files) : undefined;
}

export function download(page: Document, contents: BlobPart, name: string): void {
  // Never a type that the browser would show as a page of this origin.
  const href = URL.createObjectURL(new Blob([contents], { type: 'application/octet-stream' }));
  Object.assign(page.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME);
}

export async function pickSaveTarget(
  page: Document,
  name: string,
  filters: string,
): Promise<SaveTarget | undefined> {
  const types = splitFilters(filters).flatMap((filter) => {
    const suffixes = suffixesOf(patternsOf(filter));
    return suffixes
      ? { description: descriptionOf(filter), accept: { 'application/x-file': suffixes } }
      : [];
  });
  const pickers = pickersOf(page);
  if (!pickers.showSaveFilePicker) {
    const fallback = name || `download${types[0]?.accept['application/x-file'][0] ?? ''}`;
    return { name: fallback, write: async (contents) => download(page, contents, fallback) };
  }
  const handle = await pickers
    .showSaveFilePicker({ suggestedName: name, types })
    .catch(unlessCancelled);
  return (
    handle && {
      name: handle.name,
      write: async (contents) =>
        new Blob([contents]).stream().pipeTo(await handle.createWritable()),
    }
  );
}
