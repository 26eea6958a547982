/** A provider over nested objects, in which a number is a file of that size. */
export function sampleFiles(root) {
  const at = (path) =>
    path
      .split('/')
      .filter(Boolean)
      .reduce((directory, name) => directory?.[name], root);
  const split = (path) => [at(path.replace(/[^/]*$/, '')), path.split('/').at(-1)];
  return {
    async list(path) {
      if (!at(path)) throw new Error(`${path} is locked.`);
      return Object.entries(at(path)).map(([name, size]) =>
        typeof size === 'number' ? { name, size } : { name, isDir: true },
      );
    },
    mkdir: (path) => void Reflect.set(...split(path), {}),
    remove: (path) => void Reflect.deleteProperty(...split(path)),
    rename(path, newPath) {
      Reflect.set(...split(newPath), at(path));
      this.remove(path);
    },
  };
}
