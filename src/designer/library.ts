import type { ComponentType } from 'react';
import * as core from '../core';
import * as itemViews from '../itemviews';
import { quote } from '../qss/diagnostics';
import * as widgets from '../widgets';
import { widgetClassOf } from '../widgets/base/WidgetClass';

export type Props = Record<string, unknown>;
export type Component = ComponentType<Props>;

let exported: ReadonlyMap<string, unknown> | undefined;

/** What the library exports under a Qt name. */
function libraryExport(name: string): unknown {
  exported ??= new Map([core, widgets, itemViews].flatMap((all) => Object.entries<unknown>(all)));
  return exported.get(name);
}

/** The library's component for a widget class of Qt. */
export function stockWidget(className: string): Component | undefined {
  const found = libraryExport(className);
  return typeof found === 'function' && widgetClassOf(found) ? (found as Component) : undefined;
}

function member(name: string, scopes: readonly unknown[]): number {
  const path = name.split('::');
  const key = path.at(-1)!;
  const named = path.length > 1 ? libraryExport(path[0]!) : undefined;
  for (const scope of [named, ...scopes, core.Qt]) {
    // A function's `length` is a number too.
    const value = key === 'length' ? undefined : (scope as Props | undefined)?.[key];
    if (typeof value === 'number') return value;
  }
  throw new RangeError(`the value ${quote(name)} is not supported`);
}

/**
 * The number for `Qt::AlignLeft|Qt::AlignmentFlag::AlignTop`, or for a number. A name is looked for in its
 * own scope, then in `scopes`, then in Qt. Throws a RangeError.
 */
export function enumValue(text: string, ...scopes: readonly unknown[]): number {
  return text
    .split('|')
    .map((name) => name.trim())
    .reduce((all, name) => all | (/^(-?\d+)?$/.test(name) ? +name : member(name, scopes)), 0);
}
