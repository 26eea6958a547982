// Where a text may be cut, and where its lines may break. The probe itemviews/text has Qt's answers.

const segmenters: Partial<Record<string, Intl.Segmenter>> = {};

function segmentsOf(text: string, granularity: 'grapheme' | 'word'): string[] {
  const segmenter = (segmenters[granularity] ??= new Intl.Segmenter('en', { granularity }));
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** What a reader takes for the single characters of a text. */
export const graphemesOf = (text: string): string[] =>
  /[^ -~]/.test(text) ? segmentsOf(text, 'grapheme') : [...text];

export const RIGHT_TO_LEFT_LETTER = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Whether an Arabic letter that is cut off would join its neighbour, which then keeps its joined form. */
export const joinsAt = (cut = '', side: 'start' | 'end'): boolean =>
  /^[\u0622-\u064a\u066e-\u06d3]/.test(cut) && (side === 'start' || !/^[آ-إاةد-زوژ]/.test(cut));

// No standard API finds line breaks, so these are the common classes of Unicode's rules for them.
const WIDE = '\u2e80-\ud7ff\uf900-\ufaff\uff00-\uffef\u{1f300}-\u{1faff}\u{20000}-\u{3ffff}—';
const OPENING = '(\\[{「『（【《〈';
const CLOSING = '!),./:;?\\]}。、」』）】》〉，．！？：；\u200b\u2060';
const GLUE = '"\'‘’“”«»\u00a0\u202f\u2060\u200d';
const DASH = '\\-|–\u00ad\t';
const PREFIX = '$+\\\\€£¥';
const TRAILING = `${DASH}…ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ\\p{M}\\p{EMod}`;
const FLAG = '\\p{RI}{2}';

const CHANCES = [
  `(?<=[${WIDE}][\\p{M}]*|(?<!\\p{RI})(?:${FLAG})+)(?![%°])`,
  '(?<=[!?…ー|–}。、」っ\u00ad\t])',
  '(?<=—)(?!—)',
  '(?<=-)(?!\\d)',
  '(?<=(?<!\\d)/)|(?<=/)(?!\\d)',
  '(?<=(?<!\\d)[,.:;])(?=\\d)',
  `(?<![${PREFIX}])(?=[${WIDE}])|(?=—)`,
  `(?<=[${PREFIX}%°)\\],.:;])(?=[${PREFIX}%°${OPENING}])`,
];
const LINE_BREAK = /* @__PURE__ */ new RegExp(
  `(?! )(?:(?<=\u200b *)(?!\u200b)|(?![${CLOSING}])(?<![${OPENING}] *)(?:(?<= )|(?<=[${DASH}])(?=\u00a0)|` +
    `(?<![${GLUE}])(?![${GLUE}]|[${TRAILING}])(?!(?<=—)—)(?:${CHANCES.join('|')})))`,
  'u',
);
/** Thai, Lao, Burmese and Khmer put no spaces between words. */
const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/;

/** A paragraph in the pieces between which a line may break. Each has the spaces that follow it. */
export function unbreakablePieces(text: string): string[] {
  const pieces = text.split(LINE_BREAK);
  if (!UNSPACED.test(text)) return pieces;
  return pieces.flatMap((piece) => {
    const words: string[] = [];
    for (const word of segmentsOf(piece, 'word'))
      words.push(UNSPACED.test(word) ? word : (words.pop() ?? '') + word);
    return words;
  });
}
