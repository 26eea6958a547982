import type { ReactElement } from 'react';
import { QRect } from '../core/QRect';
import type { QSize } from '../core/QSize';
import { Diagnostics, FormFault } from './diagnostics';
import { FormBuilder, type FormSettings } from './FormBuilder';
import type { FormObjects } from './FormObjects';
import { readSource, type UiSource } from './readSource';

/** A form that is ready to render. It holds models and actions, so each mounted form has its own. */
export interface Form {
  readonly element: ReactElement;
  readonly objects: FormObjects;
  readonly designedSize: QSize | undefined;
}

/** The outcome of loading: after an error there is no form. */
export interface LoadedForm {
  readonly form?: Form;
  readonly diagnostics: Diagnostics;
}

export function loadForm(source: UiSource, settings: FormSettings): LoadedForm {
  const diagnostics = new Diagnostics();
  try {
    const builder = new FormBuilder(readSource(source, diagnostics), settings, diagnostics);
    const { root, objects } = builder;
    const designedSize = root.property('geometry', QRect)?.size();
    const element = builder.widget(root);
    builder.finish();
    return { form: { element, objects, designedSize }, diagnostics };
  } catch (error) {
    if (!(error instanceof FormFault)) throw error;
    diagnostics.add('error', error.offset, error.message);
    return { diagnostics };
  }
}
