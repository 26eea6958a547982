/** A prop of a component, as its type declares it. */
export interface PropReference {
  name: string;
  type: string;
  description: string;
  /** The text of its `@default` tag. */
  defaultValue?: string;
  isRequired: boolean;
  /** The base class that it comes from, if it is not the component's own. */
  inheritedFrom?: string;
  /** The control that can edit it, if any. */
  control?: 'boolean' | 'number' | 'text' | 'object';
  /** The strings that it can be. */
  choices?: string[];
  /** The export that holds its enum, and the enum's members. */
  enumeration?: { owner: string; members: string[] };
}

export interface MethodReference {
  signature: string;
  description: string;
}

/** What the library's types say about one of its exports. */
export interface Reference {
  description: string;
  props: PropReference[];
  /** What its `ref` gives, without the methods that every widget has. */
  handle?: { type: string; methods: MethodReference[] };
  /** For a class: its own public methods and signals. */
  members?: MethodReference[];
}

/** A story's source, taken apart so that changed args can be written into it. */
export interface Example {
  imports: { from: string; name: string; kind: 'default' | 'named' | 'type' }[];
  /** A module without its imports. `$props(a,b)` stands for all args but those, as attributes, and `$args(a,b)` for an object of those, or of all. */
  code: string;
  /** The source of each arg. */
  args: Record<string, string>;
}
