import { readdirSync, readFileSync } from 'node:fs';
import * as library from 'react-qwidgets';
import * as designer from 'react-qwidgets/designer';
import { expect, test } from 'vitest';
import { widgetClassOf } from '../../src/widgets/base/WidgetClass';
import { readExamples } from '../../stories/catalogue/plugin/readExamples';
import { exampleSource } from '../../stories/catalogue/exampleSource';
import { COMMON_STATES, namesIn, STYLING } from '../../stories/catalogue/styling';

const components = Object.entries({ ...library, ...designer }).filter(
  ([name, value]) => /^Q/.test(name) && typeof value === 'function' && !/^class\b/.test(`${value}`),
);
const stories = readdirSync('stories', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.stories.tsx'))
  .map((path) => readFileSync(`stories/${path}`, 'utf8'));

test('every component has a page that is titled with its name', () => {
  const hasPage = (name) =>
    stories.some((text) => text.includes(`/${name}',\n  component: ${name},`));
  expect(components.length).toBeGreaterThan(50);
  expect(components.map(([name]) => name).filter((name) => !hasPage(name))).toEqual([]);
});

test('every widget lists its sub-controls and pseudo-states, by names that sheets know', () => {
  const widgets = components.filter(([, value]) => widgetClassOf(value));
  expect(widgets.map(([name]) => name).filter((name) => !STYLING[name])).toEqual([]);

  const selectors = Object.entries(STYLING).flatMap(([name, { states = '', parts = {} }]) => [
    ...namesIn(`${COMMON_STATES} ${states}`).map((state) => `${name}:${state}`),
    ...Object.entries(parts).map(([part, list]) =>
      [`${name}::${part}`, ...namesIn(list)].join(':'),
    ),
  ]);
  expect(library.parseStyleSheet(`${selectors} { color: red }`).diagnostics).toEqual([]);
});

test("a story's source has its imports, its helpers and the controls' values, with enums by name", () => {
  const { Wide } = readExamples(
    'a.stories.tsx',
    `import type { Meta } from '@storybook/react-vite';
     import { QSlider } from 'react-qwidgets';
     const HALF = 50; const FULL = 2 * HALF; const UNUSED = 0;
     export default { component: QSlider, args: { tracking: true, name: 'a' } } satisfies Meta;
     export const Wide = { args: { maximum: FULL } };`,
  );
  const props = [
    { name: 'tracking', defaultValue: 'true' },
    { name: 'orientation', enumeration: { owner: 'Qt', members: ['Horizontal', 'Vertical'] } },
  ];
  const source = exampleSource(Wide, props, { orientation: library.Qt.Horizontal });
  expect(source.replace(/\s+/g, ' ')).toBe(
    "import {QSlider,Qt} from 'react-qwidgets'; const HALF = 50; const FULL = 2 * HALF; " +
      'export default function Example() {return <QSlider name="a" maximum={FULL} orientation={Qt.Horizontal} />;}',
  );
});
