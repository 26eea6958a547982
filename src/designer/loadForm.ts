import type { ComponentType, ReactElement } from 'react';
import type { Translator } from '../core/locale/translation';
import { QMargins } from '../core/QMargins';
import { QRect } from '../core/QRect';
import type { QSize } from '../core/QSize';
import { quote } from '../qss/diagnostics';
import { toStyle } from '../style/namedStyles';
import { QStyle } from '../style/QStyle';
import { QStyleOption } from '../style/QStyleOption';
import { withButtonGroups } from './adapters/buttonGroups';
import type { Connections } from './Connections';
import { Diagnostics, type UiFormDiagnostic } from './diagnostics';
import { FormBuilder } from './FormBuilder';
import type { FormObject, FormObjects } from './FormObjects';
import type { Component, Props } from './library';
import { readSource, type UiSource } from './readSource';
import { childOf, childrenOf, XmlFault } from '../core/xml';

/** Components by the name of the class that they render. */
export type UiComponents = Readonly<Record<string, ComponentType<never>>>;

/** A form that is ready to render. It holds models and actions, so each mounted form has its own. */
export interface Form {
  /** Differs for each load, so that no widget keeps the state of another form's. */
  readonly key: number;
  readonly element: ReactElement;
  readonly root: FormObject;
  readonly objects: FormObjects;
  readonly connections: Connections;
  readonly tabStops: readonly FormObject[];
  readonly designedSize: QSize | undefined;
}

/** The outcome of loading: after an error there is no form. */
export interface LoadedForm {
  readonly form?: Form;
  readonly diagnostics: Diagnostics;
}

/** Left, top, right and bottom. */
export type Margins = [number, number, number, number];

/** The style's margins for the layout of a window or of a child widget. */
export function layoutMargins(style: QStyle, isWindow: boolean): Margins {
  const option = new QStyleOption();
  if (isWindow) option.state |= QStyle.State_Window;
  const { PM_LayoutLeftMargin, PM_LayoutTopMargin, PM_LayoutRightMargin, PM_LayoutBottomMargin } =
    QStyle;
  return [PM_LayoutLeftMargin, PM_LayoutTopMargin, PM_LayoutRightMargin, PM_LayoutBottomMargin].map(
    (metric) => style.pixelMetric(metric, option),
  ) as Margins;
}

function tabStopsOf({ ui, objects }: FormBuilder): FormObject[] {
  return childrenOf(childOf(ui.element, 'tabstops'), 'tabstop').flatMap((stop) => {
    const object = objects.get(stop.text.trim());
    if (!object) ui.warn(`The tab stop ${quote(stop.text)} is no widget of the form.`, stop);
    return object ?? [];
  });
}

let loads = 0;

export function loadForm(
  source: UiSource,
  components: UiComponents,
  rootMargins: Margins,
  childMargins: Margins,
  translator?: Translator,
): LoadedForm {
  const diagnostics = new Diagnostics();
  const settings = {
    components: new Map(Object.entries(components as Record<string, Component>)),
    rootMargins: new QMargins(...rootMargins),
    childMargins: new QMargins(...childMargins),
    translator,
  };
  try {
    const builder = new FormBuilder(readSource(source, diagnostics), settings, diagnostics);
    const { objects, connections } = builder;
    const designedSize = builder.root.property('geometry', QRect)?.size();
    const top = builder.widget(builder.root);
    const element = withButtonGroups(top, builder);
    const root = objects.withRef((top.props as Props).ref)!;
    const tabStops = tabStopsOf(builder);
    builder.finish();
    return {
      form: { key: loads++, element, root, objects, connections, tabStops, designedSize },
      diagnostics,
    };
  } catch (error) {
    if (!(error instanceof XmlFault)) throw error;
    diagnostics.add('error', error.offset, error.message);
    return { diagnostics };
  }
}

/** The diagnostics of a form, without rendering it. Missing slots show only once it is mounted. */
export function checkUiForm(source: UiSource, components: UiComponents = {}): UiFormDiagnostic[] {
  const margins = layoutMargins(toStyle('Fusion'), false);
  return loadForm(source, components, margins, margins).diagnostics.list();
}
