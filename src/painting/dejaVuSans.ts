// Metrics of DejaVu Sans in 2048ths of an em, for U+0020 to U+007E and then the ellipsis.

const REGULAR_ADVANCES = [
  651, 821, 942, 1716, 1303, 1946, 1597, 563, 799, 799, 1024, 1716, 651, 739, 651, 690, 1303, 1303,
  1303, 1303, 1303, 1303, 1303, 1303, 1303, 1303, 690, 690, 1716, 1716, 1716, 1087, 2048, 1401,
  1405, 1430, 1577, 1294, 1178, 1587, 1540, 604, 604, 1343, 1141, 1767, 1532, 1612, 1235, 1612,
  1423, 1300, 1251, 1499, 1401, 2025, 1403, 1251, 1403, 799, 690, 799, 1716, 1024, 1024, 1255, 1300,
  1126, 1300, 1260, 721, 1300, 1298, 569, 569, 1186, 569, 1995, 1298, 1253, 1300, 1300, 842, 1067,
  803, 1298, 1212, 1675, 1212, 1212, 1075, 1303, 690, 1303, 1716, 2048,
];
const REGULAR_RIGHT_BEARINGS = [
  0, 309, 197, 157, 170, 113, 63, 196, 164, 176, 61, 217, 200, 100, 221, 0, 136, 189, 205, 164, 115,
  179, 129, 175, 140, 144, 239, 239, 217, 217, 217, 143, 143, 17, 145, 111, 121, 131, 119, 168, 201,
  201, 201, -43, 11, 200, 201, 115, 70, 115, 59, 114, -6, 178, 17, 67, 64, -4, 92, 199, 0, 176, 217,
  -20, 375, 186, 112, 127, 186, 109, -39, 186, 174, 192, 192, 6, 192, 174, 174, 112, 112, 186, 0,
  100, 49, 186, 61, 86, 67, 61, 88, 256, 260, 256, 217, 236,
];
const BOLD_ADVANCES = [
  713, 934, 1067, 1716, 1425, 2052, 1786, 627, 936, 936, 1071, 1716, 778, 850, 778, 748, 1425, 1425,
  1425, 1425, 1425, 1425, 1425, 1425, 1425, 1425, 819, 819, 1716, 1716, 1716, 1188, 2048, 1585,
  1561, 1503, 1700, 1399, 1399, 1681, 1714, 762, 762, 1587, 1305, 2038, 1714, 1741, 1501, 1741,
  1577, 1475, 1397, 1663, 1585, 2259, 1579, 1483, 1485, 936, 748, 936, 1716, 1024, 1024, 1382, 1466,
  1214, 1466, 1389, 891, 1466, 1458, 702, 702, 1362, 702, 2134, 1458, 1407, 1466, 1466, 1010, 1219,
  979, 1458, 1335, 1892, 1321, 1335, 1192, 1458, 748, 1458, 1716, 2048,
];
const BOLD_RIGHT_BEARINGS = [
  0, 287, 195, 139, 139, 65, 86, 195, 164, 176, 41, 217, 209, 111, 209, 0, 98, 141, 178, 163, 94,
  143, 110, 163, 127, 131, 229, 229, 217, 217, 217, 133, 145, 10, 144, 131, 107, 150, 172, 151, 188,
  189, 189, -62, 56, 189, 188, 103, 84, 103, 41, 150, 11, 188, 10, 64, 41, -20, 92, 139, 0, 176,
  207, 0, 365, 161, 92, 137, 172, 99, -18, 172, 160, 172, 172, -39, 172, 162, 160, 88, 92, 172, 6,
  97, 47, 172, 30, 71, 31, 37, 98, 256, 261, 256, 217, 162,
];

// Each word has a character, and then groups of those that may follow it, each with its step of kerning.
const KERNING =
  '-J1GQ5O7o9y17A18v19B21W22X24V26T33Y39 AA7.:CGOQcdeoqt17-18f21w22W25v26V27y28TY30 ' +
  'BCGOS17V20W21Y25 CY17 DAV17Y25 FST17o21eu25ir29:30Aay33.48 GT21Y24 H.17 JA17-21 ' +
  'KAa17U19WY21eou24CO25y29T30-36 LA8-eou17O21U24Wy33V37Y42T43 O-7:AV17.22Y25X27 ' +
  'Pnrsu17-Yi18eo21a23A27.47 Q-7 Ra18:20.21-AW22eou23C24Vy25Y27T29 SA9 ' +
  'TT17i20C26A30-33:37.39r45u46y47asw49ceo50 UZ17 VO17i18y19-26A27u28aeo30:31.41 ' +
  'Wy17i18u21-22r23A25:eo26a27.38 XT17e23-24O27C29 Yi21CO25A30u38-39:eo42a43.57 Z-17 ex17 ' +
  'ff16twy17:21-25.29 ka17u20eoy21 o-9.17x20 r:dghmnqr17ceo18x19-27.33 v-19:25.30 w:25.33 ' +
  'xc17eo20 y-17:29.44';
const KERNING_STEP = -9.35;
const UNKERNED_STEP = 13;

export const UNITS_PER_EM = 2048;
export const ASCENT = 1901;
export const DESCENT = 483;
/** The mean and the widest advance that the font states: regular, and bold. */
export const STATED_ADVANCES = [
  [1038, 3838],
  [1173, 4129],
] as const;

const ELLIPSIS_AT = 95;
const FIRST_WIDE_CHARACTER = 0x2e80;

/** A character's advance and the right edge of its ink. Those outside the table are estimated. */
export function tabulatedGlyph(character: string, bold: boolean): [advance: number, right: number] {
  // An accented letter is as wide as its base.
  const code = character.normalize('NFD').codePointAt(0)!;
  if (code >= FIRST_WIDE_CHARACTER) return [UNITS_PER_EM, 0];
  if (code < 32 || /[\p{M}\p{Cf}]/u.test(character)) return [0, 0];
  const at = character === '…' ? ELLIPSIS_AT : (code < 127 ? code : 'n'.charCodeAt(0)) - 32;
  const advance = (bold ? BOLD_ADVANCES : REGULAR_ADVANCES)[at]!;
  return [advance, advance - (bold ? BOLD_RIGHT_BEARINGS : REGULAR_RIGHT_BEARINGS)[at]!];
}

let pairs: Map<string, number> | undefined;

function parseKerning(): Map<string, number> {
  const parsed = new Map<string, number>();
  for (const word of KERNING.split(' ')) {
    for (const [, followers, step] of word.slice(1).matchAll(/(\D+)(\d+)/g)) {
      for (const follower of followers!)
        parsed.set(word[0] + follower, (+step! - UNKERNED_STEP) * KERNING_STEP);
    }
  }
  return parsed;
}

/** What kerning adds to the width of a text. The regular face's stands for the bold one's, which is much alike. */
export function tabulatedKerning(text: string): number {
  pairs ??= parseKerning();
  let sum = 0;
  for (let at = 1; at < text.length; at++) sum += pairs.get(text.slice(at - 1, at + 1)) ?? 0;
  return sum;
}
