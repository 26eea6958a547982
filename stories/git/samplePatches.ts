import { createTwoFilesPatch } from 'diff';

const helpers = Array.from(
  { length: 9 },
  (_, at) => `export const column${at + 1} = (row: Row): string => row[${at}] ?? '';\n`,
).join('\n');

export const PATH = 'src/import/csv/reader.ts';

export const OLD_TEXT = `import { unquote } from './quoting';

export type Row = string[];

/** Reads rows of comma-separated values. */
export function readRows(text: string): Row[] {
  const rows = [];
  for (const line of text.split('\\n')) {
    if (line === '') continue;
    rows.push(line.split(',').map(unquote));
  }
  return rows;
}

${helpers}
${helpers.replaceAll('column', 'field')}
export function widthOf(rows: Row[]): number {
  let width = 0;
  for (const row of rows) if (row.length > width) width = row.length;
  return width;
}

${helpers.replaceAll('column', 'cell')}`;

export const NEW_TEXT = OLD_TEXT.replace(
  'comma-separated values. */',
  'values that a comma, a semicolon or a tab separates, and passes over lines that are blank or begin with a hash sign. */',
)
  .replace('(text: string)', "(text: string, separator = ',')")
  .replace("text.split('\\n')", 'text.split(/\\r?\\n/)')
  .replace(
    "line === '') continue;",
    "line.trim() === '') continue;\n    if (line.startsWith('#')) continue;",
  )
  .replace("split(',').map", 'split(separator).map')
  .replace(
    / {2}let width[^]*return width;/,
    '  return Math.max(0, ...rows.map((row) => row.length));',
  );

/** What `git diff` would write for two texts of the sample file. */
export function patchBetween(old: string, next: string): string {
  if (old === next) return '';
  return createTwoFilesPatch(`a/${PATH}`, `b/${PATH}`, old, next, '', '', { context: 3 });
}

export const MANY_KINDS = `diff --git a/notes.txt b/docs/notes.txt
similarity index 80%
rename from notes.txt
rename to docs/notes.txt
--- a/notes.txt
+++ b/docs/notes.txt
@@ -1,3 +1,3 @@
 Release on a Tuesday.
-Write the notes first.\r
-Tag it.
\\ No newline at end of file
+Write the notes first.
+Tag it.
diff --git a/build.sh b/build.sh
old mode 100644
new mode 100755
diff --git a/logo.png b/logo.png
index 3f2a1c9..8be04d7 100644
Binary files a/logo.png and b/logo.png differ
diff --cc settings.json
index 1a2b3c4,5d6e7f8..0000000
--- a/settings.json
+++ b/settings.json
@@@ -1,3 -1,3 +1,7 @@@
  {
++<<<<<<< HEAD
 +  "theme": "dark"
++=======
+   "theme": "light"
++>>>>>>> topic
  }
`;

export function logoUrl(side: 'old' | 'new'): string {
  const shape =
    side === 'old' ? 'rect x="20" y="20" width="80" height="80"' : 'circle cx="60" cy="60" r="46"';
  return `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="120" height="120"><${shape} fill="teal"/></svg>`)}`;
}

/** Hunks of ten lines each. */
export function largePatch(lineCount: number): string {
  const hunks = Array.from({ length: lineCount / 10 }, (_, hunk) => {
    const first = 1 + hunk * 20;
    const line = (sign: string, at: number, call = 'read'): string =>
      `${sign}const value${first + at} = ${call}(source, ${first + at}, 'name');\n`;
    const context = (from: number): string => [0, 1, 2].map((at) => line(' ', from + at)).join('');
    const change = line('-', 3) + line('-', 4) + line('+', 3, 'parse') + line('+', 4, 'parse');
    return `@@ -${first},8 +${first},8 @@\n${context(0)}${change}${context(5)}`;
  });
  return `--- a/values.js\n+++ b/values.js\n${hunks.join('')}`;
}
