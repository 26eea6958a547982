import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { idOf, relink } from '../../stories/catalogue/plugin/manualLinks';

test('links become those of the catalogue, and code stays as it is', () => {
  const text =
    '[a](views.md#keys) [b](../README.md) [c](../LICENSE) [d](https://example.org) ![e](shot.png) `f[0](x.md)`';
  expect(relink('docs/models.md', text)).toEqual({
    markdown:
      '[a](?path=/docs/manual-views--docs#keys) [b](?path=/docs/welcome--docs) c ' +
      '[d](https://example.org) ![e](image:0) `f[0](x.md)`',
    images: ['shot.png'],
  });
});

test('the front page leads to every page of the manual', () => {
  const pages = readdirSync('docs').filter((name) => name.endsWith('.md'));
  const { markdown } = relink('README.md', readFileSync('README.md', 'utf8'));
  expect(pages.filter((name) => !markdown.includes(`/${idOf(name)}--docs`))).toEqual([]);
});
