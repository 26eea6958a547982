import { join } from 'node:path';
import ts from 'typescript';
import type { MethodReference, PropReference, Reference } from '../types';

const ENTRIES = ['index', 'designer', 'text', 'git', 'themes'];
/** The class in Qt that the props of an interface belong to. */
const BASE_CLASSES: readonly (readonly [RegExp, string])[] = [
  [/^(Appearance|Common|Widget|Container|WidgetEvent)Props$/, 'QWidget'],
  [/^FrameProps$/, 'QFrame'],
  [/^(ItemView|Sorting)Options$|^QAbstractItemViewProps$/, 'QAbstractItemView'],
  [/^QAbstractScrollAreaProps$/, 'QAbstractScrollArea'],
];
const CONTROLS = [
  [ts.TypeFlags.BooleanLike, 'boolean'],
  [ts.TypeFlags.String, 'text'],
  [ts.TypeFlags.Number, 'number'],
] as const;

interface Enumeration {
  owner: string;
  name: string;
  members: string[];
  /** Whether the owner declares the enum's type, and does not just inherit its members. */
  isHome: boolean;
}

const alternatives = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);

/** A type as its users write it. */
const readable = (type: string, enumOwner?: string): string =>
  type
    .replace(/\s+/g, ' ')
    .replace(/Const<(\w+)>/g, '$1')
    .replace(/Enum<'(\w+)'>/g, enumOwner ? `${enumOwner}.$1` : '$1');

const interfaceOf = (member: ts.Symbol): string =>
  ts.findAncestor(member.declarations?.[0], ts.isInterfaceDeclaration)?.name.text ?? '';

const isOurs = (member: ts.Symbol): boolean =>
  !member.declarations?.[0]?.getSourceFile().fileName.includes('/node_modules/') &&
  !member.getJsDocTags().some((tag) => tag.name === 'internal');

class ReferenceReader {
  private readonly values: ts.Symbol[];
  private readonly enumerations: Enumeration[];

  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly exported: ts.Symbol[],
  ) {
    this.values = exported.filter(({ flags }) => flags & ts.SymbolFlags.Value);
    this.enumerations = this.values
      .filter(({ name }) => name.startsWith('Q'))
      .flatMap((value) => this.enumerationsOf(value));
  }

  readAll(): Record<string, Reference> {
    return Object.fromEntries(this.values.map((value) => [value.name, this.read(value)]));
  }

  private read(value: ts.Symbol): Reference {
    const isComponent = /^[A-Z]/.test(value.name);
    const parameter = isComponent && this.typeOf(value).getCallSignatures()[0]?.parameters[0];
    const props = parameter ? this.typeOf(parameter).getProperties() : [];
    const ref = props.find((prop) => prop.name === 'ref');
    return {
      description: this.describe(value),
      props: props
        .filter((prop) => prop !== ref && isOurs(prop))
        .map((prop) => this.readProp(prop, value.name)),
      handle: ref && this.readHandle(ref, value.name),
      members: value.flags & ts.SymbolFlags.Class ? this.readMembers(value) : undefined,
    };
  }

  /** Those of an abstract class include what it inherits, as its own bases are not exported. */
  private readMembers(owner: ts.Symbol): MethodReference[] {
    const isShown = (member: ts.Symbol): boolean => {
      const declaration = member.declarations![0]!;
      const home = (declaration.parent as ts.ClassDeclaration).name?.text;
      return (
        isOurs(member) &&
        !member.name.startsWith('#') &&
        !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private) &&
        (home === owner.name || !this.values.some(({ name }) => name === home))
      );
    };
    return this.checker
      .getDeclaredTypeOfSymbol(owner)
      .getProperties()
      .filter(isShown)
      .flatMap((member) => this.readMethod(member));
  }

  private readMethod(member: ts.Symbol): MethodReference[] {
    const type = this.typeOf(member);
    const description = this.describe(member);
    if (type.symbol?.name === 'Signal')
      return [{ signature: `${member.name}: ${this.checker.typeToString(type)}`, description }];
    return type.getCallSignatures().map((signature) => ({
      signature: member.name + this.signatureText(signature.getDeclaration()),
      description,
    }));
  }

  private readProp(prop: ts.Symbol, component: string): PropReference {
    const type = this.typeOf(prop);
    const types = alternatives(type);
    const declaration = prop.declarations?.[0];
    const written =
      (declaration && ts.isPropertySignature(declaration) && declaration.type?.getText()) ||
      this.checker.typeToString(type);
    // A colour can be a `Qt.GlobalColor`, but is better typed.
    const found = written.endsWith('Like')
      ? undefined
      : this.enumerationFor(type, written, component);

    const base = BASE_CLASSES.find(([pattern]) => pattern.test(interfaceOf(prop)))?.[1];
    const tag = prop.getJsDocTags().find(({ name }) => name === 'default');
    return {
      name: prop.name,
      type: readable(written, found?.owner),
      description: this.describe(prop),
      defaultValue: tag && ts.displayPartsToString(tag.text),
      isRequired: !(prop.flags & ts.SymbolFlags.Optional),
      inheritedFrom: base === component ? undefined : base,
      control: written === 'ReactNode' ? undefined : this.controlFor(types),
      choices: types.every((each) => each.isStringLiteral())
        ? types.map((each) => each.value)
        : undefined,
      enumeration: found && { owner: found.owner, members: found.members },
    };
  }

  private controlFor(types: ts.Type[]): PropReference['control'] {
    if (types.some((type) => this.checker.isArrayType(type))) return 'object';
    // An icon or a style can be given as a string, but the arg that a story gives is an object.
    if (types.some((type) => type.flags & ts.TypeFlags.Object)) return undefined;
    return CONTROLS.find(([flag]) => types.some((type) => type.flags & flag))?.[1];
  }

  private readHandle(ref: ts.Symbol, component: string): Reference['handle'] {
    const [current] = alternatives(this.typeOf(ref)).flatMap(
      (it) => it.getProperty('current') ?? [],
    );
    if (!current) return undefined;
    const type = this.typeOf(current);
    const isInherited = (method: ts.Symbol): boolean =>
      component !== 'QWidget' && ['QWidgetHandle', 'StyledWidget'].includes(interfaceOf(method));
    const methods = type
      .getProperties()
      .filter((method) => isOurs(method) && !isInherited(method))
      .flatMap((method) => this.readMethod(method));
    const alias = this.exported.find(({ name }) => name === `${component}Handle`);
    return { type: alias?.name ?? this.checker.typeToString(type), methods };
  }

  private signatureText({ parameters, type }: ts.SignatureDeclaration): string {
    const result = type && type.kind !== ts.SyntaxKind.VoidKeyword ? `: ${type.getText()}` : '';
    return readable(
      `(${parameters.map((each) => each.getText().replace(/^_/, '')).join(', ')})${result}`,
    );
  }

  private enumerationsOf(owner: ts.Symbol): Enumeration[] {
    const found = new Map<string, Enumeration>();
    for (const member of this.typeOf(owner).getProperties()) {
      const name = this.enumNameOf(this.typeOf(member));
      if (!name || member.name.endsWith('Mask')) continue;
      if (!found.has(name)) {
        const isHome = !!owner.exports?.has(name as ts.__String);
        found.set(name, { owner: owner.name, name, members: [], isHome });
      }
      found.get(name)!.members.push(member.name);
    }
    return [...found.values()];
  }

  /** Several classes can have an enum of one name, such as `Shape`. */
  private enumerationFor(
    type: ts.Type,
    written: string,
    component: string,
  ): Enumeration | undefined {
    const names = alternatives(type).map((each) => this.enumNameOf(each));
    const all = this.enumerations.filter(({ name }) => names.includes(name));
    const own = all.find(({ owner }) => owner === component);
    return (
      all.find(({ owner }) => written.startsWith(`${owner}.`)) ??
      (own?.isHome ? own : undefined) ??
      all.find(({ isHome, members }) => isHome && (!own || `${members}` === `${own.members}`)) ??
      own ??
      all[0]
    );
  }

  private enumNameOf(type: ts.Type): string | undefined {
    const brand = type.getProperty('enumName');
    const name = brand && this.typeOf(brand);
    return name?.isStringLiteral() ? name.value : undefined;
  }

  private typeOf(symbol: ts.Symbol): ts.Type {
    return this.checker.getTypeOfSymbol(symbol).getNonNullableType();
  }

  private describe(symbol: ts.Symbol): string {
    // A component's namespace of enum types has a comment too.
    const comment = symbol.valueDeclaration && ts.getJSDocCommentsAndTags(symbol.valueDeclaration);
    return (
      ts.getTextOfJSDocComment(comment?.[0]?.comment) ??
      ts.displayPartsToString(symbol.getDocumentationComment(this.checker))
    );
  }
}

/** Reads the library's types. Storybook's own readers know neither its enums nor its handles. */
export function readReferences(root: string): Record<string, Reference> {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const entries = ENTRIES.map((entry) => join(root, `src/entries/${entry}.ts`));
  const program = ts.createProgram(entries, { ...options, types: [] });
  const checker = program.getTypeChecker();
  const exported = entries
    .map((entry) => checker.getSymbolAtLocation(program.getSourceFile(entry)!)!)
    .flatMap((entry) => checker.getExportsOfModule(entry))
    .map((each) => (each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each));
  return new ReferenceReader(checker, exported).readAll();
}
