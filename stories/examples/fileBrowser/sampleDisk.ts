export interface FileInfo {
  name: string;
  isFolder: boolean;
  size: number;
}

const FOLDERS = ['Archive', 'Drafts', 'Invoices', 'Music', 'Photos', 'Projects', 'Travel'];
const STEMS = ['budget', 'cover', 'letter', 'notes', 'plan', 'report', 'sketch', 'summary'];
const ENDINGS = ['md', 'pdf', 'png', 'txt', 'csv'];
const MAX_DEPTH = 3;

/** Lists a folder of a made-up disk, as slowly as a server would. The path decides the contents. */
export async function listFolder(path: string): Promise<FileInfo[]> {
  await new Promise((resolve) => setTimeout(resolve, 150));
  let seed = [...path].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 65_521, 7);
  const below = (limit: number): number => (seed = (seed * 75 + 74) % 65_537) % limit;
  const folders = path.split('/').length > MAX_DEPTH ? [] : FOLDERS.filter(() => below(2));
  const files = Array.from({ length: 6 + below(30) }, (_, at) => ({
    name: `${STEMS[below(STEMS.length)]}-${at + 1}.${ENDINGS[below(ENDINGS.length)]}`,
    isFolder: false,
    size: (1 + below(999)) ** 2,
  }));
  return [...folders.map((name) => ({ name, isFolder: true, size: 0 })), ...files];
}
