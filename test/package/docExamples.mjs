import { readFileSync } from 'node:fs';

/** The TypeScript blocks of a Markdown file, each with the line on which its code starts. */
export function examplesIn(path) {
  const text = readFileSync(path, 'utf8');
  return [...text.matchAll(/^```tsx?\n([^]*?)^```/gm)].map((match) => ({
    code: match[1],
    line: text.slice(0, match.index).split('\n').length + 1,
  }));
}

/** The JavaScript blocks of a Markdown file that start with a file's name in a comment, by that name. */
export function recipesIn(path) {
  const blocks = readFileSync(path, 'utf8').matchAll(/^```jsx?\n\/\/ (\S+)\n([^]*?)^```/gm);
  return Object.fromEntries([...blocks].map(([, name, code]) => [name, code]));
}
