// Measures the first download of three applications, and fails if one has outgrown its ceiling.
// Usage: npm run check:size [-- --files], which also lists the minified bytes of each module.
import { basename } from 'node:path';
import { bundle, gzipKB, WITHOUT_REACT } from './support/project.mjs';
import { table } from './support/report.mjs';

/** In kB. A ceiling is just above today's size; a goal is where the project wants to be. */
const APPLICATIONS = [
  { name: 'button', names: 'QPushButton', ceiling: 97, goal: 40 },
  { name: 'combo box', names: 'QComboBox', ceiling: 119, goal: 60 },
  {
    name: 'tree',
    names: 'QTreeView, QAbstractItemModel, QStyledItemDelegate, QStyleOptionButton',
    ceiling: 178,
    goal: 70,
  },
];

/** The files that load before the first paint: the entry, and all that it imports statically. */
function firstDownload({ outputs }) {
  const files = new Set(['out/stdin.js']);
  for (const file of files)
    for (const { path, kind, external } of outputs[file].imports)
      if (kind === 'import-statement' && !external) files.add(path);
  return [...files];
}

function listModules(outputs) {
  const modules = outputs
    .flatMap(({ inputs }) => Object.entries(inputs))
    .map(([module, { bytesInOutput }]) => ({ module, bytes: bytesInOutput }))
    .filter(({ bytes }) => bytes);
  console.log(`${table(modules.sort((a, b) => b.bytes - a.bytes))}\n`);
}

const rows = [];
for (const { name, names, ceiling, goal } of APPLICATIONS) {
  const entry = `export { QApplication, ${names} } from 'react-qwidgets';`;
  const { outputFiles, metafile } = await bundle(entry, {
    ...WITHOUT_REACT,
    splitting: true,
    metafile: true,
  });
  const first = firstDownload(metafile);
  const size = gzipKB(outputFiles.filter(({ path }) => first.includes(`out/${basename(path)}`)));
  if (process.argv.includes('--files')) listModules(first.map((file) => metafile.outputs[file]));
  rows.push({
    name,
    first: size.toFixed(1),
    ceiling,
    goal,
  });
  if (size <= ceiling) continue;
  console.error(
    `The ${name} needs ${size.toFixed(1)} kB at first, over its ceiling of ${ceiling} kB.`,
  );
  process.exitCode = 1;
}
console.log(`kB, min+gzip without React\n\n${table(rows)}`);
