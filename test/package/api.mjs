// Keeps api-report.txt equal to the built types, so that any change to the public API shows in review,
// and fails for a public symbol or prop without a doc comment. `--write` updates the report.
import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const REPORT = new URL('api-report.txt', import.meta.url);
const ENTRIES = ['core', 'index', 'designer', 'text', 'git', 'themes', 'plugin', 'loader'];

const program = ts.createProgram(
  ENTRIES.map((entry) => `dist/${entry}.d.ts`),
  {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    strict: true,
    types: ['node'],
    noEmit: true,
  },
);
const checker = program.getTypeChecker();
const ownFiles = program
  .getSourceFiles()
  .filter(({ fileName }) => !fileName.includes('node_modules'));
const printer = ts.createPrinter({ removeComments: true });
const problems = new Set(
  ownFiles
    .flatMap((file) => program.getSemanticDiagnostics(file))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
);

const isDocumented = (symbol) =>
  symbol.getDocumentationComment(checker).length > 0 || symbol.getJsDocTags(checker).length > 0;

function checkDocs(name, symbol) {
  if (!isDocumented(symbol)) problems.add(`${name} has no doc comment.`);
  if (!name.endsWith('Props')) return;
  for (const prop of checker.getDeclaredTypeOfSymbol(symbol).getProperties()) {
    const isOwn = prop.declarations?.every((declaration) =>
      ownFiles.includes(declaration.getSourceFile()),
    );
    if (isOwn && !isDocumented(prop)) problems.add(`${name}.${prop.name} has no doc comment.`);
  }
}

function exportsOf(entry) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(`dist/${entry}.d.ts`));
  const exported = checker.getExportsOfModule(module);
  for (const each of exported)
    checkDocs(each.name, each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each);
  return [`// Entry: ${entry}`, ...exported.map(({ name }) => name).sort()].join('\n');
}

function findAny(node, owner) {
  if (node.kind === ts.SyntaxKind.AnyKeyword) problems.add(`${owner} uses the type any.`);
  node.forEachChild((child) => findAny(child, owner));
}

// Also the types that are not exported by name, because exported ones are made of them.
const declarations = ownFiles.flatMap((file) =>
  file.statements
    .filter((statement) => !ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement))
    .map((statement) => {
      const name = (statement.name ?? statement.declarationList?.declarations[0].name)?.text ?? '';
      findAny(statement, name);
      const text = printer.printNode(ts.EmitHint.Unspecified, statement, file);
      return `${name}\0${text.replace(/^ *private .*\n/gm, '')}`;
    }),
);
const report = `${[...ENTRIES.map(exportsOf), '// Declarations', ...declarations.sort().map((each) => each.split('\0')[1])].join('\n\n')}\n`;

if (process.argv.includes('--write')) writeFileSync(REPORT, report);
else if (readFileSync(REPORT, 'utf8') !== report)
  problems.add(
    'The public API changed. Run `npm run check:api -- --write`, and review the difference.',
  );
console.log(
  problems.size
    ? [...problems].join('\n')
    : 'The API report is current, and every public symbol is documented.',
);
process.exitCode = problems.size ? 1 : 0;
