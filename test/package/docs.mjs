// Type-checks every example of the README and docs/ against the built package, and follows their links.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { examplesIn } from './docExamples.mjs';

const FOLDER = '.cache/doc-examples';
const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
const places = new Map();
for (const page of pages) {
  for (const { code, line } of examplesIn(page)) {
    const file = resolve(FOLDER, `${places.size}.tsx`);
    writeFileSync(file, `${code}\nexport {};\n`);
    places.set(file, { page, line });
  }
}

// The examples lie inside the package, so `react-qwidgets` resolves through its own exports.
const program = ts.createProgram([...places.keys(), 'dist/modules.d.ts'], {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  target: ts.ScriptTarget.ES2023,
  jsx: ts.JsxEmit.ReactJSX,
  types: ['vite/client'],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
});
const problems = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
  const place = file && places.get(resolve(file.fileName));
  const where = place
    ? `${place.page}:${place.line + file.getLineAndCharacterOfPosition(start).line}`
    : file?.fileName;
  return `${where}: ${ts.flattenDiagnosticMessageText(messageText, '\n  ')}`;
});
for (const page of pages) {
  for (const [, target] of readFileSync(page, 'utf8').matchAll(
    /\]\((?!https?:|#)([\w./-]+)(?:#[\w-]*)?\)/g,
  )) {
    if (!existsSync(join(dirname(page), target)))
      problems.push(`${page}: the link to ${target} leads nowhere.`);
  }
}
console.log(
  problems.length
    ? problems.join('\n')
    : `All ${places.size} examples of ${pages.length} pages type-check.`,
);
process.exitCode = problems.length ? 1 : 0;
