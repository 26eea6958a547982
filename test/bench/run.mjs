// Usage: npm run bench -- [benchmark] [its options]. Without a name, it runs them all. See docs/performance.md.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const BENCHMARKS = ['tree', 'form', 'views', 'models', 'text', 'qss', 'size', 'git', 'gitKit'];

const [name, ...options] = process.argv.slice(2);
if (name && !BENCHMARKS.includes(name)) {
  console.error(`There is no benchmark "${name}". Choose from ${BENCHMARKS.join(', ')}.`);
  process.exit(1);
}
for (const each of name ? [name] : BENCHMARKS) {
  const script = join(import.meta.dirname, `${each}.mjs`);
  const { status } = spawnSync(process.execPath, [script, ...options], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
