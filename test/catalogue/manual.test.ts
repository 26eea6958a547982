import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { idOf, relink } from '../../stories/catalogue/plugin/manualLinks';

const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith('.md'),
);
const read = (path) => readFileSync(path, 'utf8');
const anchorsOf = (path) =>
  [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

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

test('every link and image of the manual leads somewhere, and the README lists every page', () => {
  const dead = PAGES.flatMap((path) => {
    const { markdown, images } = relink(path, read(path));
    const links = [...markdown.matchAll(/\]\((?:\?path=\/docs\/([\w-]+)--docs)?(?:#([\w-]+))?\)/g)];
    const isDead = ([, id = idOf(path), anchor]) => {
      const page = PAGES.find((each) => idOf(each) === id);
      return !page || (anchor && !anchorsOf(page).includes(anchor));
    };
    return [
      ...links.filter(isDead).map(([link]) => link),
      ...images.filter((image) => !existsSync(posix.join(posix.dirname(path), image))),
    ].map((link) => `${path}: ${link}`);
  });
  expect(dead).toEqual([]);
  expect(PAGES.slice(1).filter((path) => !read('README.md').includes(`(${path})`))).toEqual([]);
});
