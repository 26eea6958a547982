import { membersIn } from './enums';
import type { Example, PropReference } from './types';

const PLAIN_STRING = /^(['"])([^'"\\]*)\1$/;

function attribute(name: string, source: string): string {
  if (source === 'true') return name;
  const text = PLAIN_STRING.exec(source)?.[2];
  return text === undefined || /&[#\w]+;/.test(text) ? `${name}={${source}}` : `${name}="${text}"`;
}

function importLines(imports: Example['imports']): string[] {
  return [...new Set(imports.map(({ from }) => from))].map((from) => {
    const of = (kind: string): string[] => [
      ...new Set(imports.flatMap((it) => (it.from === from && it.kind === kind ? it.name : []))),
    ];
    const named = [...of('named').sort(), ...of('type').map((name) => `type ${name}`)];
    return `import ${[...of('default'), ...(named.length ? [`{${named}}`] : [])]} from '${from}';`;
  });
}

/** A story as a module that can be pasted, unformatted. `changed` holds the args that its controls have changed. */
export function exampleSource(
  example: Example,
  props: readonly PropReference[] = [],
  changed: Record<string, unknown> = {},
): string {
  const imports = [...example.imports];
  const propOf = (name: string): PropReference | undefined => props.find((it) => it.name === name);
  const sources = new Map(Object.entries(example.args));
  for (const [name, value] of Object.entries(changed)) {
    const enumeration = propOf(name)?.enumeration;
    if (value === undefined) sources.delete(name);
    else if (enumeration && typeof value === 'number') {
      const { owner } = enumeration;
      imports.push({ from: 'react-qwidgets', name: owner, kind: 'named' });
      const members = membersIn(enumeration, value).map((member) => `${owner}.${member}`);
      sources.set(name, members.join(' | '));
    } else sources.set(name, JSON.stringify(value));
  }

  const all = [...sources];
  const attributes = (_: string, own: string): string =>
    all
      .filter(([name]) => !own.split(',').includes(name))
      .filter(([name, source]) => source !== (propOf(name)?.defaultValue ?? "''"))
      .map(([name, source]) => attribute(name, source))
      .join(' ');
  const object = (_: string, picked: string): string => {
    const members = all.filter(([name]) => !picked || picked.split(',').includes(name));
    return `{${members.map(([name, source]) => `'${name}': ${source}`)}} as const`;
  };
  const code = example.code
    .replace(/\$args\(([^)]*)\)/, object)
    .replace(/\$props\(([^)]*)\)/g, attributes);
  const used = imports.filter(({ name }) => new RegExp(`\\b${name}\\b`).test(code));
  return `${importLines(used).join('\n')}\n\n${code}`;
}
