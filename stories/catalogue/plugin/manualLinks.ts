import { posix } from 'node:path';

/** The catalogue's title for a file of the manual, by its path from the project's root. */
export function titleOf(path: string, text: string): string {
  return path === 'README.md' ? 'Welcome' : `Manual/${/^# (.*)/m.exec(text)?.[1] ?? path}`;
}

/** The id of its page. */
export const idOf = (path: string): string =>
  path === 'README.md' ? 'welcome' : `manual-${posix.basename(path, '.md')}`;

const CODE_OR_LINK = /```[^]*?```|`[^`\n]*`|(!?)\[([^\]]*)\]\(([^)\s#]*)(#[^)\s]*)?\)/g;

/**
 * A page's Markdown with links that work in the catalogue. Each image becomes `image:N`, where N is its place
 * in `images`. A link to a file that is no page keeps only its text.
 */
export function relink(path: string, text: string): { markdown: string; images: string[] } {
  const images: string[] = [];
  const markdown = text.replace(CODE_OR_LINK, (all, isImage, label, target, anchor = '') => {
    if (!target || /^\w+:/.test(target)) return all;
    if (isImage) return `![${label}](image:${images.push(target) - 1})`;
    const file = posix.join(posix.dirname(path), target);
    return file.endsWith('.md') ? `[${label}](?path=/docs/${idOf(file)}--docs${anchor})` : label;
  });
  return { markdown, images };
}
