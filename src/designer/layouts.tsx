import type { ReactElement } from 'react';
import { QMargins } from '../core/QMargins';
import { QSize } from '../core/QSize';
import { QSizePolicy } from '../core/QSizePolicy';
import { Qt } from '../core/Qt';
import { quote } from '../qss/diagnostics';
import { QHBoxLayout, QVBoxLayout } from '../widgets/layouts/QBoxLayout';
import { QFormLayout } from '../widgets/layouts/QFormLayout';
import { QGridLayout } from '../widgets/layouts/QGridLayout';
import { QLayout } from '../widgets/layouts/QLayout';
import { QLayoutItem } from '../widgets/layouts/QLayoutItem';
import { QSpacerItem } from '../widgets/layouts/QSpacerItem';
import type { FormBuilder } from './FormBuilder';
import { enumValue, type Component, type Props } from './library';
import type { UiNode } from './UiNode';

interface LayoutKind {
  readonly component: Component;
  /** Its properties beside margins, spacing and size constraint. All are numbers. */
  readonly properties: readonly string[];
  /** The props that its tag has as comma-separated lists. */
  readonly lists: readonly string[];
}

const TWO_WAY = ['horizontalSpacing', 'verticalSpacing'];
const KINDS: Readonly<Record<string, LayoutKind>> = {
  QHBoxLayout: { component: QHBoxLayout, properties: [], lists: ['stretch'] },
  QVBoxLayout: { component: QVBoxLayout, properties: [], lists: ['stretch'] },
  QGridLayout: {
    component: QGridLayout,
    properties: TWO_WAY,
    lists: ['rowStretch', 'columnStretch', 'rowMinimumHeight', 'columnMinimumWidth'],
  },
  QFormLayout: {
    component: QFormLayout,
    properties: [
      ...TWO_WAY,
      'fieldGrowthPolicy',
      'rowWrapPolicy',
      'labelAlignment',
      'formAlignment',
    ],
    lists: [],
  },
};
const MAX_COUNT = 10_000;
const SIDES = ['left', 'top', 'right', 'bottom'] as const;

/** A number within what layouts take. */
function count(node: UiNode, name: string, text: string | number, least = 0): number {
  const number = Math.min(Math.max(Math.trunc(Number(text)) || 0, least), MAX_COUNT);
  if (number !== Number(text))
    node.warn(
      `${name} takes whole numbers from ${least} to ${MAX_COUNT}, not ${quote(`${text}`)}.`,
    );
  return number;
}

function spacer(node: UiNode): ReactElement {
  node.enums = QSizePolicy;
  const hint = node.property('sizeHint', QSize) ?? new QSize(0, 0);
  const policy = node.property('sizeType', 'number') ?? QSizePolicy.Expanding;
  const isVertical = node.property('orientation', 'number') === Qt.Vertical;
  return (
    <QSpacerItem
      width={count(node, 'width', Math.max(0, hint.width()))}
      height={count(node, 'height', Math.max(0, hint.height()))}
      horizontalPolicy={isVertical ? QSizePolicy.Minimum : policy}
      verticalPolicy={isVertical ? policy : QSizePolicy.Minimum}
    />
  );
}

function alignmentOf(item: UiNode): number | undefined {
  try {
    return enumValue(item.xml('alignment') ?? '') || undefined;
  } catch {
    item.warn(`The alignment ${quote(item.xml('alignment')!)} is not supported.`);
    return undefined;
  }
}

function layoutItem(item: UiNode, isForm: boolean, form: FormBuilder): ReactElement | undefined {
  const [content, extra] = item.children('widget', 'layout', 'spacer');
  extra?.warn('An item of a layout holds one thing, so this is left out.');
  if (!content) return undefined;
  const number = (name: string, least = 0): number | undefined => {
    const text = item.xml(name);
    return text === undefined ? undefined : count(item, name, text, least);
  };
  const child =
    content.tag === 'widget'
      ? form.widget(content)
      : content.tag === 'layout'
        ? buildLayout(content, form, 0)
        : spacer(content);
  const column = number('column');
  return (
    <QLayoutItem
      key={item.element.offset}
      row={number('row')}
      column={isForm && column ? 1 : column}
      rowSpan={isForm ? undefined : number('rowspan', -1)}
      columnSpan={number('colspan', -1)}
      alignment={alignmentOf(item)}
    >
      {child}
    </QLayoutItem>
  );
}

/** Sides that the form leaves out are `fallback`, or else the style's. */
function marginsOf(
  node: UiNode,
  form: FormBuilder,
  fallback: number | undefined,
): QMargins | undefined {
  const given = (name: string): number | undefined => {
    const margin = node.property(name, 'number');
    return margin === undefined || margin < 0 ? undefined : count(node, name, margin);
  };
  const all = given('margin') ?? fallback;
  const sides = SIDES.map((side) => given(`${side}Margin`) ?? all);
  const isRoot = node.parent === form.root;
  if (!isRoot && sides.every((side) => side === undefined)) return undefined;
  const usual = form.styleMargins(isRoot);
  const [left, top, right, bottom] = SIDES.map((side, at) => sides[at] ?? usual[side]());
  return new QMargins(left!, top!, right!, bottom!);
}

/** A `<layout>` with all that is in it. `margin` is for the sides that it does not set. */
export function buildLayout(
  node: UiNode,
  form: FormBuilder,
  margin: number | undefined,
): ReactElement {
  const isKnown = Object.hasOwn(KINDS, node.className);
  if (!isKnown) node.warn('This layout is not supported, so it is a QVBoxLayout.');
  const { component, properties, lists } = KINDS[isKnown ? node.className : 'QVBoxLayout']!;
  node.enums = { ...QLayout, ...QFormLayout };
  const props: Props = { contentsMargins: marginsOf(node, form, margin) };
  for (const name of ['spacing', 'sizeConstraint', ...properties])
    props[name] = node.property(name, 'number');
  props.spacing ??= form.layoutDefaults.spacing;
  for (const name of lists) {
    const list = node.xml(name.toLowerCase());
    props[name] = list?.split(',', MAX_COUNT).map((text) => count(node, name, text));
  }
  props.children = node
    .children('item')
    .map((item) => layoutItem(item, component === QFormLayout, form));
  return form.named(node, component, props);
}
