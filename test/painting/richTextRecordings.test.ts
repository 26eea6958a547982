import { expect, test } from 'vitest';
import { QFont } from '../../src/core/QFont';
import { mightBeRichText } from '../../src/painting/richText/elements';
import { parseRichText } from '../../src/painting/richText/parseRichText';
import { RichTextLayout } from '../../src/painting/richText/RichTextLayout';
import autoText from '../probes/richText/autoText.json';
import fontSizes from '../probes/richText/fontSizes.json';
import freeWidths from '../probes/richText/freeWidth.json';

function layoutOf(html, pixels) {
  const font = new QFont();
  font.setPixelSize(pixels);
  return new RichTextLayout(parseRichText(html), font);
}

const { tags, ...leads } = autoText;
test.each(Object.entries(leads))('the texts after %j are rich where Qt says so', (lead, qts) => {
  expect(tags.map((tag) => +mightBeRichText(`${lead}${tag}z\n&amp;&amp;`)).join('')).toBe(qts);
});

test.each(Object.entries(fontSizes))("%s has Qt's width", (html, width) => {
  expect(Math.abs(layoutOf(html, 30).size().width() - width)).toBeLessThanOrEqual(1);
});

test("text with no given width comes close to Qt's size", () => {
  const words = 'the quick brown fox jumps over a lazy dog while seven wizards quietly box'.split(
    ' ',
  );
  const results = freeWidths.map(([pixels, paragraphs, count, width, height]) => {
    const text = Array.from({ length: count }, (_, at) => words[at % words.length]).join(' ');
    const size = layoutOf(`<p>${text}</p>`.repeat(paragraphs), pixels).pleasantSize();
    const isSame = Math.abs(size.width() - width) <= 1 && size.height() === height;
    return { isSame, error: Math.abs(size.width() / width - 1) };
  });
  expect(results.filter(({ isSame }) => isSame).length / results.length).toBeGreaterThan(0.8);
  expect(results.reduce((sum, { error }) => sum + error, 0) / results.length).toBeLessThan(0.016);
});
