import ts from 'typescript';
import type { Example } from '../types';

type Members = Map<string, ts.Expression>;
type Render = ts.ArrowFunction | ts.FunctionExpression;

function descendants(node: ts.Node): ts.Node[] {
  const found = [node];
  for (const each of found) each.forEachChild((child) => void found.push(child));
  return found;
}

const namesIn = (node: ts.Node): string[] =>
  descendants(node)
    .filter(ts.isIdentifier)
    .map(({ text }) => text);

function membersOf(node: ts.Expression | undefined): Members {
  if (node && ts.isSatisfiesExpression(node)) return membersOf(node.expression);
  const members: Members = new Map();
  for (const member of node && ts.isObjectLiteralExpression(node) ? node.properties : []) {
    if (ts.isShorthandPropertyAssignment(member)) members.set(member.name.text, member.name);
    if (ts.isPropertyAssignment(member))
      members.set(member.name.getText().replaceAll("'", ''), member.initializer);
  }
  return members;
}

const variableOf = (statement: ts.Statement): ts.VariableDeclaration | undefined =>
  ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : undefined;

const nameOf = (statement: ts.Statement): string | undefined =>
  (variableOf(statement) ?? (statement as ts.DeclarationStatement)).name?.getText();

const isExported = (statement: ts.Statement): boolean => statement.getText().startsWith('export ');

function importsOf(file: ts.SourceFile): Example['imports'] {
  return file.statements.filter(ts.isImportDeclaration).flatMap((statement) => {
    const from = (statement.moduleSpecifier as ts.StringLiteral).text;
    const clause = statement.importClause;
    const bindings = clause?.namedBindings;
    const named = bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
    return [
      ...(clause?.name ? [{ from, name: clause.name.text, kind: 'default' as const }] : []),
      ...named.map((each) => ({
        from,
        name: each.name.text,
        kind: ts.isTypeOnlyImportDeclaration(each) ? ('type' as const) : ('named' as const),
      })),
    ];
  });
}

/** The statements of a component that does what `render` does. */
function bodyOf({ body, parameters }: Render): string {
  const parameter = parameters[0]?.name.getText();
  const spreads = descendants(body)
    .filter(ts.isJsxSpreadAttribute)
    .filter(({ expression }) => expression.getText() === parameter)
    .sort((a, b) => b.pos - a.pos);
  let text = body.getText();
  for (const spread of spreads) {
    const own = spread.parent.properties
      .filter(ts.isJsxAttribute)
      .map(({ name }) => name.getText());
    const [start, end] = [spread.getStart() - body.getStart(), spread.end - body.getStart()];
    text = `${text.slice(0, start)}$props(${own})${text.slice(end)}`;
  }
  const picked = parameter?.startsWith('{') ? namesIn(parameters[0]!.name) : [];
  const isRead =
    picked.length > 0 || namesIn(body).filter((name) => name === parameter).length > spreads.length;
  const statements = ts.isBlock(body) ? text.slice(1, -1) : `return ${text};`;
  return (isRead ? `const ${parameter} = $args(${picked});` : '') + statements;
}

function exampleOf(file: ts.SourceFile, meta: Members, story: Members): Example {
  const args = new Map([...membersOf(meta.get('args')), ...membersOf(story.get('args'))]);
  const render = (story.get('render') ?? meta.get('render')) as Render | undefined;
  const root = render?.body ?? meta.get('component');
  if (!root)
    throw new Error(`${file.fileName}: a story needs a component or an inline render function.`);

  // A set's iterator also visits the names that the declarations add.
  const names = new Set([root, ...args.values()].flatMap(namesIn));
  const helpers = file.statements.filter((each) => nameOf(each) && !isExported(each));
  for (const name of names)
    for (const helper of helpers)
      if (nameOf(helper) === name) namesIn(helper).forEach((used) => names.add(used));

  const declarations = helpers.filter((helper) => names.has(nameOf(helper)!));
  const body = render ? bodyOf(render) : `return <${root.getText()} $props() />;`;
  return {
    imports: importsOf(file).filter(({ name }) => names.has(name)),
    code: `${declarations.map((each) => each.getFullText()).join('')}\n\nexport default function Example() {${body}}`,
    args: Object.fromEntries([...args].map(([name, value]) => [name, value.getText()])),
  };
}

/** Each story of a file as a module of its own, by the story's export name. */
export function readExamples(path: string, text: string): Record<string, Example> {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true, ts.ScriptKind.TSX);
  const exported = file.statements.find(ts.isExportAssignment)?.expression;
  const named = file.statements.find((each) => nameOf(each) === exported?.getText());
  const meta = membersOf(named ? variableOf(named)?.initializer : exported);
  return Object.fromEntries(
    file.statements
      .filter(isExported)
      .flatMap((statement) => variableOf(statement) ?? [])
      .map((story) => [story.name.getText(), exampleOf(file, meta, membersOf(story.initializer))]),
  );
}
