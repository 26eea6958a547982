import { useCallback, useState } from 'react';

/** The text of a file in UTF-8, marked UTF-16 or Windows-1252. */
function textOf(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

const dataUrlOf = (file: File): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });

export interface OpenedFiles {
  open(files: readonly File[]): Promise<void>;
  /** Finds an opened image by its file's name alone. */
  resolveUrl(url: string): string | undefined;
  /** What could not be opened. */
  notice: string;
}

/** Reads the user's sheets, forms and images. They stay in the page. */
export function useOpenedFiles(
  onSheet: (text: string) => void,
  onForm: (name: string, source: Uint8Array) => void,
): OpenedFiles {
  const [images, setImages] = useState<ReadonlyMap<string, string>>(new Map());
  const [notice, setNotice] = useState('');
  const resolveUrl = useCallback((url: string) => images.get(url.split(/[/:]/).at(-1)!), [images]);

  async function open(files: readonly File[]): Promise<void> {
    const added = new Map<string, string>();
    const faults: string[] = [];
    for (const file of files) {
      const bytes = async (): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());
      try {
        if (/\.(qss|css)$/i.test(file.name)) onSheet(textOf(await bytes()));
        else if (/\.ui$/i.test(file.name)) onForm(file.name, await bytes());
        else if (file.type.startsWith('image/')) added.set(file.name, await dataUrlOf(file));
        else faults.push(`${file.name} is no .qss file, .ui file or image.`);
      } catch (cause) {
        faults.push(`${file.name} could not be read: ${cause}`);
      }
    }
    if (added.size) setImages((known) => new Map([...known, ...added]));
    setNotice(faults.join(' '));
  }
  return { open, resolveUrl, notice };
}
