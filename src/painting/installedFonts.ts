// A page cannot list the system's fonts without a permission, but it can tell whether a given one is there.
import { cssFamily, GENERIC_FAMILY } from './fontCss';
import { reader } from './Reader';

// prettier-ignore
const COMMON_FAMILIES = [
  'American Typewriter', 'Andale Mono', 'Arial', 'Arial Black', 'Avenir', 'Avenir Next', 'Bahnschrift', 'Baskerville',
  'Calibri', 'Cambria', 'Candara', 'Cantarell', 'Cascadia Code', 'Cascadia Mono', 'Comic Sans MS', 'Consolas',
  'Constantia', 'Corbel', 'Courier New', 'DejaVu Sans', 'DejaVu Sans Mono', 'DejaVu Serif', 'Didot',
  'Droid Sans', 'Droid Sans Mono', 'Fira Code', 'Fira Sans', 'Futura', 'Geneva', 'Georgia', 'Gill Sans', 'Hack',
  'Helvetica', 'Helvetica Neue', 'Impact', 'Inter', 'JetBrains Mono', 'Liberation Mono', 'Liberation Sans',
  'Liberation Serif', 'Lucida Console', 'Lucida Grande', 'Menlo', 'Monaco', 'Noto Sans', 'Noto Sans Mono',
  'Noto Serif', 'Open Sans', 'Optima', 'Palatino', 'Palatino Linotype', 'Roboto', 'Roboto Mono', 'Segoe UI',
  'Source Code Pro', 'Tahoma', 'Times New Roman', 'Trebuchet MS', 'Ubuntu', 'Ubuntu Mono', 'Verdana',
];

/** Qt's names for the families that every browser has. */
export const GENERIC_FAMILIES = ['Monospace', 'Sans Serif', 'Serif'];

let context: OffscreenCanvasRenderingContext2D | null | undefined;
let installed: string[] | undefined;

/** Whether fonts can be asked about: not on a server, and not while its HTML hydrates. */
function canMeasure(): boolean {
  if (reader().isServerRender || !globalThis.OffscreenCanvas) return false;
  return !!(context ??= new OffscreenCanvas(1, 1).getContext('2d'));
}

function widthOf(text: string, families: string): number {
  context!.font = `64px ${families}`;
  return context!.measureText(text).width;
}

/** The web fonts that the page declares, loaded or not. */
export const pageFonts = (): FontFace[] =>
  canMeasure() ? [...(globalThis.document?.fonts ?? [])] : [];

export const familyOf = (face: FontFace): string => face.family.replace(/^["']|["']$/g, '');

export const facesOf = (family: string): FontFace[] =>
  pageFonts().filter((face) => familyOf(face).toLowerCase() === family.toLowerCase());

/** A family is there if text in it does not change with what follows it in the list. */
function isInstalled(family: string): boolean {
  const [first, second] = ['monospace', 'serif'].map((next) =>
    widthOf('illi Wm', `${cssFamily(family)},${next}`),
  );
  return first === second;
}

/** Where nothing can be measured, text has the metrics of DejaVu Sans, so that counts as present. */
export const hasFamily = (family: string): boolean =>
  GENERIC_FAMILY.test(family) ||
  (canMeasure() ? facesOf(family).length > 0 || isInstalled(family) : family === 'DejaVu Sans');

export const installedFamilies = (): string[] =>
  canMeasure() ? (installed ??= COMMON_FAMILIES.filter(isInstalled)) : ['DejaVu Sans'];

export function isFixedPitch(family: string): boolean {
  if (!canMeasure()) return /mono|courier|consol/i.test(family);
  const families = `${cssFamily(family)},serif`;
  return widthOf('iiii', families) === widthOf('WWWW', families);
}
