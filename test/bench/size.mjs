// Measures two applications as min+gzip without React, and fails if one has outgrown its ceiling.
// Usage: npm run check:size [-- --files], which also lists the minified bytes of each module.
import { bundle, gzipKB, WITHOUT_REACT } from './support/project.mjs';
import { table } from './support/report.mjs';

/** In kB. A ceiling is just above today's size; a target is where the project wants to be. */
const APPLICATIONS = [
  {
    name: 'tree',
    entry: `export { mount } from './tree/adapters/qwidgets.jsx';`,
    ceiling: 155,
    target: 70,
  },
  {
    name: 'button',
    entry: `export { QPushButton } from 'react-qwidgets';`,
    ceiling: 81,
    target: 30,
  },
];

function listModules({ outputs }) {
  const modules = Object.entries(Object.values(outputs)[0].inputs)
    .map(([module, { bytesInOutput }]) => ({ module, bytes: bytesInOutput }))
    .filter(({ bytes }) => bytes);
  console.log(`${table(modules.sort((a, b) => b.bytes - a.bytes))}\n`);
}

const rows = [];
for (const { name, entry, ceiling, target } of APPLICATIONS) {
  const { outputFiles, metafile } = await bundle(entry, { ...WITHOUT_REACT, metafile: true });
  const size = gzipKB(outputFiles);
  if (process.argv.includes('--files')) listModules(metafile);
  rows.push({ name, size: size.toFixed(1), ceiling, target });
  if (size <= ceiling) continue;
  console.error(`The ${name} bundle is ${size.toFixed(1)} kB, over its ceiling of ${ceiling} kB.`);
  process.exitCode = 1;
}
console.log(`kB, min+gzip without React\n\n${table(rows)}`);
