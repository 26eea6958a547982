import { quote } from '../qss/diagnostics';
import { type Diagnostics } from './diagnostics';
import { asksForTheUsual } from './usualValues';
import { readValue, type ValueContext } from './values';
import { XmlFault, type XmlElement } from '../core/xml';

/** A `<property>` or an `<attribute>`. */
export interface UiProperty {
  readonly name: string;
  readonly element: XmlElement;
}

/** What all nodes of a form share. */
export interface NodeContext {
  readonly diagnostics: Diagnostics;
  readonly nodes: UiNode[];
  readonly translate: ValueContext['translate'];
}

type Types = { string: string; number: number; boolean: boolean };
type Kind = keyof Types | (abstract new (...args: never[]) => unknown);
type ValueOf<Wanted> = Wanted extends keyof Types
  ? Types[Wanted]
  : Wanted extends { prototype: infer Instance }
    ? Instance
    : unknown;

// React's server renderer recurses, several calls for each level.
const MAX_NESTING = 64;

const nameOf = (element: XmlElement): string => element.attributes.get('name') ?? '';

/**
 * A widget, layout, item or action of a form. It notes which of its parts were asked for, so that the
 * others can be reported.
 */
export class UiNode {
  readonly tag: string;
  readonly name: string;
  readonly className: string;
  /** The number of widgets and layouts around it. */
  readonly depth: number;
  /** Where enum names without a known scope are looked for. */
  enums: object | undefined;
  private readonly taken = new Set<XmlElement>();
  private readonly made = new Map<XmlElement, UiNode>();

  constructor(
    readonly element: XmlElement,
    readonly parent: UiNode | undefined,
    private readonly context: NodeContext,
  ) {
    this.tag = element.tag;
    this.name = nameOf(element);
    this.className = element.attributes.get('class') ?? '';
    this.depth = parent ? parent.depth + Number(/^(widget|layout)$/.test(parent.tag)) : 0;
    if (this.depth > MAX_NESTING)
      throw new XmlFault(
        element.offset,
        `Widgets and layouts are nested more than ${MAX_NESTING} deep.`,
      );
    context.nodes.push(this);
  }

  /** The child elements with one of these tags, in the order of the file. */
  children(...tags: string[]): UiNode[] {
    return this.element.children
      .filter((child) => tags.includes(child.tag))
      .map((child) => {
        const node = this.made.get(child) ?? new UiNode(child, this, this.context);
        this.made.set(child, node);
        this.taken.add(child);
        return node;
      });
  }

  /** An attribute of the XML tag, such as `row`. */
  xml(name: string): string | undefined {
    return this.element.attributes.get(name);
  }

  /** The value of `<property name>`, which then is not passed on as a prop. One of another kind is reported. */
  property<Wanted extends Kind | undefined = undefined>(
    name: string,
    kind?: Wanted,
  ): ValueOf<Wanted> | undefined {
    return this.named('property', name, kind) as ValueOf<Wanted>;
  }

  /** The value of `<attribute name>`: what a container knows of its child, such as a tab's title. */
  attribute<Wanted extends Kind | undefined = undefined>(
    name: string,
    kind?: Wanted,
  ): ValueOf<Wanted> | undefined {
    return this.named('attribute', name, kind) as ValueOf<Wanted>;
  }

  /** The properties or attributes that were not yet read, in the order of the file. */
  remaining(tag: 'property' | 'attribute' = 'property'): UiProperty[] {
    return this.element.children
      .filter((child) => child.tag === tag && !this.taken.has(child))
      .map((element) => ({ name: nameOf(element), element }));
  }

  /** The value of one of `remaining()`, or undefined and a warning. */
  read<Wanted extends Kind | undefined = undefined>(
    property: UiProperty,
    kind?: Wanted,
  ): ValueOf<Wanted> | undefined {
    const { element } = property;
    const warn = (at: XmlElement, why: string): undefined => this.ignore(property, why, at);
    this.taken.add(element);
    if (!element.children[0]) return warn(element, 'it has no value');
    try {
      const value = readValue(element.children[0], {
        enums: this.enums,
        translate: this.context.translate,
        warn,
      });
      const fits =
        !kind ||
        (typeof kind === 'string'
          ? typeof value === kind
          : value instanceof (kind as Exclude<Kind, string>));
      if (fits) return value as ValueOf<Wanted>;
      return warn(element, `<${element.children[0].tag}> is the wrong type`);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      return warn(element, error.message.replace(/\.$/, ''));
    }
  }

  /** Passes over a property in silence. */
  skip({ element }: UiProperty): void {
    this.taken.add(element);
  }

  /** Reports that a property has no effect, and why. */
  ignore({ name, element }: UiProperty, why: string, at = element): undefined {
    this.taken.add(element);
    this.warn(`The ${element.tag} ${quote(name)} is ignored: ${why}.`, at);
  }

  warn(message: string, at = this.element): void {
    const label = [this.className || `<${this.tag}>`, this.name && quote(this.name)];
    this.context.diagnostics.warn(at.offset, `${label.join(' ').trim()}: ${message}`);
  }

  /** Reports the parts that nothing asked for, except those whose tag is `harmless`. */
  reportUnused(harmless?: RegExp): void {
    for (const element of this.element.children) {
      if (
        this.taken.has(element) ||
        harmless?.test(element.tag) ||
        asksForTheUsual(nameOf(element), element)
      )
        continue;
      if (element.tag === 'property' || element.tag === 'attribute')
        this.ignore({ name: nameOf(element), element }, 'it is not supported');
      else this.warn(`<${element.tag}> is not supported here.`, element);
    }
  }

  private named(tag: 'property' | 'attribute', name: string, kind: Kind | undefined): unknown {
    let value: unknown;
    for (const element of this.element.children) {
      if (element.tag === tag && nameOf(element) === name)
        value = this.read({ name, element }, kind) ?? value;
    }
    return value;
  }
}
