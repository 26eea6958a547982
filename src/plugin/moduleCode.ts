import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { repairSvg } from '../painting/repairSvg';
import type { Linked } from './linkSheet';

/** The statement that binds `name` to the URL of a bundled image, or nothing to have it inlined. */
export type DeclareImage = (name: string, file: string) => string | undefined;

// Source text for the generated module: what keeps a URL inside a QSS string, or inside XML text.
const ESCAPES = {
  qss: String.raw`(url) => url.replace(/["\\&<>]/g, (mark) => '\\0000' + mark.charCodeAt(0).toString(16))`,
  xml: `(url) => url.replace(/[&<>]/g, (mark) => '&#' + mark.charCodeAt(0) + ';')`,
};

const IMAGE_TYPES: Readonly<Record<string, string>> = {
  svg: 'svg+xml',
  jpg: 'jpeg',
  ico: 'x-icon',
};

/** Whether a bundler would take part of a path for a URL's fragment, query or escape, or for a loader. */
export const isMisread = (path: string): boolean => /[#%?!]/.test(path);

function dataUrl(file: string): string {
  const ending = extname(file).slice(1).toLowerCase();
  // A browser knows a bitmap by its content, so any image type serves for a name with no ending.
  const type = /^[a-z]+$/.test(ending) ? (IMAGE_TYPES[ending] ?? ending) : 'png';
  return `data:image/${type};base64,${readFileSync(file, 'base64')}`;
}

/** A module whose default export is the text of a file, with the URLs of its images. */
export function moduleCode(
  { pieces }: Linked,
  declare: DeclareImage,
  watch: (file: string) => void,
): string {
  const statementFor = (name: string, file: string): string => {
    watch(file);
    const repaired = /\.svg$/i.test(file) && repairSvg(readFileSync(file, 'utf8'));
    return (
      (!repaired && declare(name, file)) ||
      `const ${name} = ${JSON.stringify(repaired || dataUrl(file))};`
    );
  };
  const names = new Map<string, string>();
  const statements = new Set<string>();
  const parts = pieces.map((piece) => {
    if (typeof piece === 'string') return JSON.stringify(piece);
    if (!names.has(piece.file)) {
      names.set(piece.file, `image${names.size}`);
      statements.add(statementFor(names.get(piece.file)!, piece.file));
    }
    statements.add(`const ${piece.syntax} = ${ESCAPES[piece.syntax]};`);
    return `${piece.syntax}(${names.get(piece.file)})`;
  });
  const value = parts.length > 1 ? `[${parts.join(', ')}].join('')` : parts[0];
  return [...statements, `export default ${value};`, ''].join('\n');
}
