import ts from 'typescript';
import { expect, onTestFinished, test, vi } from 'vitest';
import geometry from '../probes/values/geometry.json';
import images from '../probes/values/images.json';
import metrics from '../probes/values/metrics.json';
import painter from '../probes/values/painter.json';
import painting from '../probes/values/painting.json';
import shapes from '../probes/values/shapes.json';
import {
  asJavaScript,
  faultsOf,
  isClose,
  outcomeOf,
  REFUSED,
  REFUSED_BY_TYPE,
  replay,
} from './overloads';

/** Where a result may differ from Qt's, and by how much. docs/painting.md lists those that matter. */
const TOLERANCES = [
  // Two whole numbers cannot be told from two fractional ones, which Qt does not round.
  [/\.map\(3, 7\)/, 0.5],
  // Qt's curves and slanted edges are divided otherwise.
  [/^path2?\.(length|arc)/, 0.1],
  [/QRegion\.Ellipse|(map\(region|region\.times)/, 3],
  // A name alone leaves the size to the widget, as in Qt, which reports 12 points meanwhile.
  [/^QFont\(('Some text'|\[.*\])\)$/, 3],
  // Qt reports the application's direction, for which the painter's stands here.
  [/^(QTextOption\(\w|option\.)(?!.*(alignment|wrapMode)\()/, 2],
];
/** A gradient's brush has an invalid colour in Qt, a path has no outlines of text, and an icon keeps a replaced image. */
const UNLIKE =
  /^(QBrush|QPen|pen\.setBrush|palette\.setBrush)\(.*linear|\.addText\(|^icon\.addPixmap\(pixmap\)/;
/** PyQt adds to the result what C++ writes through a pointer. */
const WITH_POINTER = /\.inverted\(|^lineF2?\.intersects/;

function agrees(text, ours, qts) {
  const tolerance = TOLERANCES.find(([pattern]) => pattern.test(text))?.[1] ?? 0.002;
  return UNLIKE.test(text) || isClose(ours, WITH_POINTER.test(text) ? qts[0] : qts, tolerance);
}

test.each(Object.entries({ geometry, painting, shapes, images }))(
  "each overload of %s gives Qt's result or a clear error",
  (_, recording) => {
    const player = replay(recording);
    expect(player.calls.length).toBeGreaterThan(100);
    expect(faultsOf(player.calls, outcomeOf(player), agrees)).toEqual([]);
  },
);

test('a production build refuses the same overloads', () => {
  vi.stubEnv('NODE_ENV', 'production');
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const player of [painting, shapes, images, metrics].map(replay)) {
    const refused = player.calls.filter(([text]) => REFUSED.test(text));
    expect(faultsOf(refused, outcomeOf(player), agrees)).toEqual([]);
  }
});

test('the types take the overloads that work, and no others', () => {
  const calls = [geometry, painting, shapes, images, metrics, painter].flatMap((recording) =>
    replay(recording).calls.map(([text]) => text),
  );
  const samples = Object.entries(geometry.samples).map(
    ([name, text]) => `const ${name} = ${asJavaScript(text)};`,
  );
  const classes = new Set([...calls, ...samples].join().match(/\bQ\w+/g));
  const head = [
    `import * as core from './core'; import * as painting from './painting'; const { ${[...classes]} } = { ...core, ...painting };`,
    'declare const painter: painting.QPainter, made: <T>(value: T, ...call: unknown[]) => T, filled: typeof made, bytesOf: Function;',
    samples.join(' '),
    // A variable that starts as one style still takes any other.
    'let solid = Qt.SolidLine, dashed = Qt.DashLine; solid = Qt.DotLine; dashed = Qt.NoPen; dashed = Qt.SolidLine;',
  ];
  const name = `${process.cwd()}/src/overloads.ts`;
  const { options } = ts.convertCompilerOptionsFromJson(
    { strict: true, target: 'esnext', module: 'preserve', types: [] },
    '.',
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (file) =>
    file === name
      ? [...head, ...calls.map((text) => `${asJavaScript(text)};`)].join('\n')
      : ts.sys.readFile(file);
  const program = ts.createProgram([name], options, host);
  const file = program.getSourceFile(name);
  const lines = program
    .getSemanticDiagnostics(file)
    .map(({ start }) => file.getLineAndCharacterOfPosition(start).line);
  expect([...new Set(lines)].map((line) => [...head, ...calls][line])).toEqual(
    calls.filter((text) => REFUSED.test(text) || REFUSED_BY_TYPE.test(text)),
  );
});
