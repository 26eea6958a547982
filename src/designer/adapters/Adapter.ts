import type { FormBuilder } from '../FormBuilder';
import type { Props } from '../library';
import type { UiNode } from '../UiNode';

/**
 * Gives the props of a widget that are not plain properties: pages, items, actions. It runs once for each
 * mounted form. The properties that it does not read become props by name.
 */
export type Adapter = (node: UiNode, form: FormBuilder) => Props;
