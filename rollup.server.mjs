// Writes dist/server/, which a React Server Component gets in place of an entry that is 'use client'.
// All that it could import from such an entry is a reference, on which `Qt.Horizontal` is undefined.
import { posix } from 'node:path';

const USES_REACT = /(^|\/)react/;

/** One that only marks a place for its parent, such as QTabPage, imports no React. */
const isComponent = (name, value) =>
  /^[A-Z]/.test(name) && typeof value === 'function' && !/^class\b/.test(String(value));

/** Runs in the application. A proxy, because a bundler's reference need not accept new properties. */
function withStatics(reference, name, constants, clientOnly) {
  return new Proxy(reference, {
    get(target, key) {
      if (Object.hasOwn(constants, key)) return constants[key];
      if (!clientOnly.includes(key)) return target[key];
      throw new Error(
        `${name}.${key} cannot be used in a Server Component. Move this code to a file that starts with 'use client'.`,
      );
    },
  });
}

/** Own and inherited static members, apart from those that JavaScript and React give a function. */
function staticsOf(value) {
  const names = [];
  for (let each = value; each && each !== Function.prototype && each !== Object.prototype;) {
    names.push(...Object.getOwnPropertyNames(each));
    each = Object.getPrototypeOf(each);
  }
  return [...new Set(names)].filter((name) => !/^(name|length|prototype|displayName)$/.test(name));
}

/** The text of the module that gives a client reference its statics, if `value` has any. */
function staticsModule(name, value) {
  const statics = staticsOf(value);
  if (!statics.length) return undefined;
  const isConstant = (key) => ['number', 'string', 'boolean'].includes(typeof value[key]);
  const constants = Object.fromEntries(statics.filter(isConstant).map((key) => [key, value[key]]));
  const details = [name, constants, statics.filter((key) => !isConstant(key))];
  return `import { ${name} as reference } from '../client/${name}.js';
import { withStatics } from '../withStatics.js';
export const ${name} = /* @__PURE__ */ withStatics(reference, ${JSON.stringify(details).slice(1, -1)});\n`;
}

/**
 * What needs no React is exported as it is. Each other name has a client boundary of its own, so that
 * a page takes only the widgets that it uses. `load(entry)` gives the exports of an entry.
 */
export const serverEntries = (entries, load) => ({
  name: 'server-entries',
  async generateBundle(_options, bundle) {
    const emit = (name, source) =>
      this.emitFile({ type: 'asset', fileName: `server/${name}.js`, source });
    const needsReact = (file) => {
      const reached = new Set([file]);
      for (const each of reached)
        for (const next of bundle[each]
          ? [bundle[each].imports, bundle[each].dynamicImports].flat()
          : [])
          reached.add(next);
      return [...reached].some((each) => !bundle[each] && USES_REACT.test(each));
    };
    const written = new Set();
    /** The module that the server takes `name` from. */
    const boundaryFor = (name, reexport, value) => {
      const statics = staticsModule(name, value);
      if (!written.has(name)) {
        emit(`client/${name}`, `'use client';\n${reexport('../..')}`);
        if (statics) emit(`statics/${name}`, statics);
      }
      written.add(name);
      return `./${statics ? 'statics' : 'client'}/${name}.js`;
    };

    emit('withStatics', `export ${withStatics}\n`);
    for (const entry of entries) {
      const values = await load(entry);
      const lines = new Map();
      for (const { source, specifiers } of this.parse(bundle[`${entry}.js`].code).body)
        for (const { local, exported } of specifiers?.filter((each) => source && each.exported) ??
          []) {
          const [file, { name }] = [posix.normalize(source.value), exported];
          const binding = local.name === name ? name : `${local.name} as ${name}`;
          const reexport = (dist) => `export { ${binding} } from '${dist}/${file}';\n`;
          lines.set(
            name,
            needsReact(file) || isComponent(name, values[name])
              ? `export { ${name} } from '${boundaryFor(name, reexport, values[name])}';\n`
              : reexport('..'),
          );
        }
      const own = Object.keys(values).find((name) => !lines.has(name));
      if (own) this.error(`An entry may only re-export, but ${entry} defines ${own}.`);
      emit(entry, [...lines.values()].join(''));
    }
  },
});
