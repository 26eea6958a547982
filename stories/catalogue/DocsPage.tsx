import {
  Controls,
  Description,
  Heading,
  Markdown,
  Primary,
  Stories,
  Title,
  useOf,
} from '@storybook/addon-docs/blocks';
import type { ReactNode } from 'react';
import references from 'virtual:catalogue-references';
import { COMMON_CATEGORY } from './props';
import { COMMON_STATES, namesIn, STYLING, type Styling } from './styling';
import type { MethodReference, Reference } from './types';

const ALWAYS_SHOWN = ['enabled', 'styleSheet', 'toolTip'];
const SEE_QWIDGET =
  '[QWidget](?path=/docs/basics-qwidget--docs) has the other props and methods of every widget.';

const code = (text: string): string => `\`${text}\``;

const row = (...cells: string[]): string =>
  `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replace(/\s+/g, ' ')).join(' | ')} |`;

const table = (titles: [string, string], rows: string[]): string =>
  [row(...titles), row('-', '-'), ...rows].join('\n');

function stylingText(name: string, { states = '', parts = {}, inner, note }: Styling): string {
  const line = (selector: string, list: string): string =>
    row(
      code(selector),
      namesIn(list)
        .map((state) => code(`:${state}`))
        .join(' '),
    );
  const rows = [
    line(name, `${COMMON_STATES} ${states}`),
    ...Object.entries(parts).map(([part, list]) => line(`${name}::${part}`, list)),
  ];
  const selectors = inner?.split(', ').map((child) => code(`${name} ${child}`));
  return [
    table(['Selector', 'Pseudo-states'], rows),
    rows.length === 1 && 'It has no sub-controls.',
    selectors && `Widgets inside it: ${selectors.join(', ')}.`,
    note,
  ]
    .filter(Boolean)
    .join('\n\n');
}

function methodsText(methods: readonly MethodReference[]): string {
  const rows = methods.map(({ signature, description }) => row(code(signature), description));
  return rows.length ? table(['Method', 'Notes'], rows) : '';
}

const handleText = ({ type, methods }: NonNullable<Reference['handle']>): string =>
  `The \`ref\` is a ${code(type)}.\n\n${methodsText(methods)}`;

function Section({ title, children }: { title: string; children: string }): ReactNode {
  return (
    <>
      <Heading>{title}</Heading>
      <Markdown>{children}</Markdown>
    </>
  );
}

function Props({ title, names }: { title: string; names: string[] }): ReactNode {
  if (!names.length) return null;
  return (
    <>
      <Heading>{title}</Heading>
      <Controls include={names} />
    </>
  );
}

/** The page of a class: its stories, its props, what a style sheet can select in it, and its methods. */
export function DocsPage(): ReactNode {
  const { preparedMeta, csfFile } = useOf('meta', ['meta']);
  const name = preparedMeta.title.split('/').at(-1)!;
  const [reference, styling] = [references[name], STYLING[name]];
  const { argTypes, initialArgs } = preparedMeta;
  const categoryOf = (prop: string): string => argTypes[prop]!.table?.category ?? '';
  const isInherited = (prop: string): boolean => /^(From |DOM)/.test(categoryOf(prop));
  const own = Object.keys(argTypes).filter((prop) => !isInherited(prop));
  const inherited = Object.keys(argTypes).filter(isInherited);
  const shown = inherited.filter(
    (prop) =>
      categoryOf(prop) !== COMMON_CATEGORY || prop in initialArgs || ALWAYS_SHOWN.includes(prop),
  );
  return (
    <>
      <Title />
      {reference && <Markdown>{reference.description}</Markdown>}
      <Description of="meta" />
      <Description of="story" />
      <Primary />
      {Object.keys(csfFile.stories).length > 1 && (
        <Stories title="Examples" includePrimary={false} />
      )}
      <Props title="Props" names={own} />
      <Props title="Inherited props" names={shown} />
      {shown.length < inherited.length && <Markdown>{SEE_QWIDGET}</Markdown>}
      {styling && (
        <Section title="Sub-controls and pseudo-states">{stylingText(name, styling)}</Section>
      )}
      {reference?.handle && <Section title="Methods">{handleText(reference.handle)}</Section>}
      {!!reference?.members?.length && (
        <Section title="Methods and signals">{methodsText(reference.members)}</Section>
      )}
    </>
  );
}
