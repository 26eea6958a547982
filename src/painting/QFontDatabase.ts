import type { Enum } from '../core/enumeration';
import { QFont } from '../core/QFont';
import type { Const } from '../core/readOnly';
import { cssUrl } from '../qss/brushCss';
import {
  facesOf,
  familyOf,
  GENERIC_FAMILIES,
  hasFamily,
  installedFamilies,
  isFixedPitch,
  pageFonts,
} from './installedFonts';
import type { QFontInfo } from './QFontInfo';
import { reader } from './Reader';
import { watchFonts } from './webFonts';

const STANDARD_SIZES = [6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 24, 26, 28, 36, 48, 72];
// prettier-ignore
const WEIGHT_NAMES = ['Thin', 'Extra Light', 'Light', 'Normal', 'Medium', 'Demi Bold', 'Bold', 'Extra Bold', 'Black'];

/** By id. A font that was removed leaves a hole. */
const applicationFonts: (FontFace | undefined)[] = [];

function styleName(weight: number, isItalic: boolean): string {
  const name = WEIGHT_NAMES[Math.round(weight / 100) - 1] ?? 'Normal';
  return !isItalic ? name : name === 'Normal' ? 'Italic' : `${name} Italic`;
}

function weightOf(style: string): QFont.Weight {
  const plain = (name: string): string => name.replaceAll(' ', '').toLowerCase();
  const wanted = plain(style)
    .replace(/italic|oblique/, '')
    .replace('semi', 'demi');
  return (WEIGHT_NAMES.map(plain).indexOf(wanted) + 1) * 100 || QFont.Normal;
}

/** The weights that a web font declares: one, or those within the range of a variable font. */
function weightsOf(face: FontFace): number[] {
  const [least, most = least] = face.weight
    .split(' ')
    .map((word) => Number(word) || weightOf(word));
  return least === most
    ? [least!]
    : WEIGHT_NAMES.map((_, at) => (at + 1) * 100).filter(
        (weight) => weight >= least! && weight <= most!,
      );
}

function addFont(source: string | BufferSource, family: string): number {
  if (!family) throw new TypeError("QFontDatabase needs a name for the font's family.");
  if (!globalThis.FontFace) return -1;
  const face = new FontFace(family, source);
  document.fonts.add(face);
  watchFonts();
  face.load().catch(() => {
    document.fonts.delete(face);
    console.warn(`QFontDatabase could not load the font "${family}".`);
  });
  return face.status === 'error' ? -1 : applicationFonts.push(face) - 1;
}

/** The fonts that the page can use. All members are static. */
export abstract class QFontDatabase {
  static readonly GeneralFont: QFontDatabase.SystemFont = 0;
  static readonly FixedFont: QFontDatabase.SystemFont = 1;
  static readonly TitleFont: QFontDatabase.SystemFont = 2;
  static readonly SmallestReadableFont: QFontDatabase.SystemFont = 3;

  /** In alphabetical order: the page's web fonts, the generic families, and the common fonts that are installed. */
  static families(): string[] {
    const all = new Set([
      ...GENERIC_FAMILIES,
      ...installedFamilies(),
      ...pageFonts().map(familyOf),
    ]);
    return [...all].sort((a, b) => a.localeCompare(b, 'en'));
  }
  /** Whether a family is there. This also finds those that `families()` does not list. */
  static hasFamily(family: string): boolean {
    return hasFamily(family);
  }
  static isFixedPitch(family: string, _style?: string): boolean {
    return isFixedPitch(family);
  }
  static systemFont(type: QFontDatabase.SystemFont): QFont {
    const usual = new QFont();
    return new QFont(
      type === QFontDatabase.FixedFont ? 'monospace' : usual.family(),
      usual.pointSize(),
    );
  }

  static standardSizes(): number[] {
    return [...STANDARD_SIZES];
  }
  /** The standard sizes if the family is there, since all of a browser's fonts scale. */
  static pointSizes(family: string, _style?: string): number[] {
    return hasFamily(family) ? [...STANDARD_SIZES] : [];
  }
  static smoothSizes(family: string, style: string): number[] {
    return QFontDatabase.pointSizes(family, style);
  }
  static isScalable(family: string, _style?: string): boolean {
    return hasFamily(family);
  }
  static isSmoothlyScalable(family: string, _style?: string): boolean {
    return hasFamily(family);
  }

  /** Normal and bold, upright and italic, which a browser can always make, and those that a web font declares. */
  static styles(family: string): string[] {
    if (!hasFamily(family)) return [];
    const weights = [QFont.Normal, QFont.Bold, ...facesOf(family).flatMap(weightsOf)].sort(
      (a, b) => a - b,
    );
    return [
      ...new Set(weights.flatMap((weight) => [styleName(weight, false), styleName(weight, true)])),
    ];
  }
  /** A name such as `Bold Italic`. */
  static styleString(font: Const<QFont> | QFontInfo): string {
    return styleName(font.weight(), font.italic());
  }
  static font(family: string, style: string, pointSize: number): QFont {
    const font = new QFont([family], pointSize, weightOf(style));
    font.setItalic(QFontDatabase.italic(family, style));
    return font;
  }
  static weight(_family: string, style: string): QFont.Weight {
    return weightOf(style);
  }
  static bold(_family: string, style: string): boolean {
    return weightOf(style) >= QFont.Bold;
  }
  static italic(_family: string, style: string): boolean {
    return /italic|oblique/i.test(style);
  }

  /**
   * Starts loading a font file, and gives its id, or -1 on a server. Browsers do not tell the name within a
   * file, so the family is `family`, or else the file's name without its extension.
   */
  static addApplicationFont(
    url: string,
    family = /([^/]*?)(\.\w+)?($|[?#])/.exec(url)![1]!,
  ): number {
    const resolved = reader().resolve(url);
    return resolved ? addFont(cssUrl(resolved), family) : -1;
  }
  static addApplicationFontFromData(data: BufferSource, family: string): number {
    return addFont(data, family);
  }
  static applicationFontFamilies(id: number): string[] {
    const face = applicationFonts[id];
    return face && face.status !== 'error' ? [familyOf(face)] : [];
  }
  static removeApplicationFont(id: number): boolean {
    const face = applicationFonts[id];
    if (!face) return false;
    applicationFonts[id] = undefined;
    document.fonts.delete(face);
    watchFonts();
    return true;
  }
  static removeAllApplicationFonts(): boolean {
    return applicationFonts.filter((_, id) => QFontDatabase.removeApplicationFont(id)).length > 0;
  }
}

export declare namespace QFontDatabase {
  type SystemFont = Enum<'SystemFont'>;
}
