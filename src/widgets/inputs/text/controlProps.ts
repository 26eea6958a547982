import type { DOMAttributes, Ref } from 'react';
import { followLabels } from '../../base/labels';
import { descriptionOf } from '../../base/toolTips';
import type { Widget } from '../../base/useWidget';

/** The props of widgets that are built around a native form control. */
export interface ControlProps<Attributes> {
  /** The name under which a `<form>` submits the value. Resetting the form restores the first value. */
  name?: string;
  /** More attributes for the native control, such as `required`, or what react-hook-form's `register` returns. */
  inputProps?: Omit<
    Attributes,
    'value' | 'defaultValue' | 'children' | 'dangerouslySetInnerHTML'
  > & {
    /** Gets the native control. A `value` that is assigned to it becomes the widget's. */
    ref?: Ref<Attributes extends DOMAttributes<infer Control> ? Control : never>;
  };
}

/** Makes the root leave out what the control inside it says. `mergeProps` lets null win. */
export const UNLABELLED_ROOT: object = {
  'aria-label': null,
  'aria-description': null,
};

/** Splits the application's DOM props between the root and the control, which is what gets the focus and labels. */
export function splitControlProps(widget: Widget, given: object): [root: object, control: object] {
  followLabels(widget);
  const root: Record<string, unknown> = {};
  const control: Record<string, unknown> = {
    'aria-label': widget.common.accessibleName || undefined,
    'aria-description': descriptionOf(widget),
    tabIndex: widget.tabIndex() ?? -1,
  };
  for (const [name, value] of Object.entries(given)) {
    const isForControl =
      /^(aria-(?!hidden)|(role|tabIndex|autoFocus|spellCheck|inputMode|enterKeyHint|autoCapitalize)$)/;
    (isForControl.test(name) ? control : root)[name] = value;
  }
  return [root, control];
}
