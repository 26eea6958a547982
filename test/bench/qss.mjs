// Times the parsing of a style sheet beside css-tree. `cold` is the first parse in a fresh process,
// which is what a page pays at its start; `warm` is the median of those after it.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { builtEntry, installPeers, PEERS } from './support/project.mjs';
import { cpuTime, median, summarise, table } from './support/report.mjs';
import { generatedSheet } from './support/theme.js';

const RUNS = 5;

const PARSERS = {
  'css-tree'() {
    const parse = createRequire(`${PEERS}/`)('css-tree/parser');
    return (text) => parse(text).children.size;
  },
  async qwidgets() {
    const { parseStyleSheet } = await import(pathToFileURL(builtEntry('core')));
    return (text) => parseStyleSheet(text).rules.length;
  },
};

async function timeParser(name, bytes) {
  const countRules = await PARSERS[name]();
  const { text, rules } = generatedSheet(bytes);
  const times = Array.from({ length: 3e6 / bytes }, (_, run) => {
    // A text of its own each time, so that no cache of whole sheets answers.
    const unseen = `${text}/* ${run} */`;
    const start = cpuTime();
    if (countRules(unseen) < rules) throw new Error(`${name} lost rules.`);
    return cpuTime() - start;
  });
  return { cold: times[0], warm: median(times.slice(1)) };
}

const [parser, size] = process.argv.slice(2);
if (parser) console.log(JSON.stringify(await timeParser(parser, +size)));
else {
  installPeers();
  const cells = [50_000, 500_000].flatMap((bytes) =>
    Object.keys(PARSERS).map((name) => ({ bytes, name, samples: [] })),
  );
  for (let run = 0; run < RUNS; run++) {
    for (const { bytes, name, samples } of cells)
      samples.push(JSON.parse(execFileSync(process.execPath, [import.meta.filename, name, bytes])));
  }
  const rows = cells.map(({ samples, ...cell }) => ({ ...cell, ...summarise(samples) }));
  console.log(`CPU ms in Node ${process.versions.node}, medians\n\n${table(rows)}`);
}
