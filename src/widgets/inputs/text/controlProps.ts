import type { Widget } from '../../base/useWidget';

/** The props of widgets that are built around a native form control. */
export interface ControlProps<Attributes> {
  /** The name under which a `<form>` submits the value. Resetting the form restores the first value. */
  name?: string;
  /** More attributes for the native control, such as `id`, `required` or `autoComplete`. */
  inputProps?: Omit<Attributes, 'value' | 'defaultValue' | 'children' | 'dangerouslySetInnerHTML'>;
}

/** Makes the root leave out what the control inside it says. `mergeProps` lets null win. */
export const UNLABELLED_ROOT: object = {
  'aria-label': null,
  'aria-description': null,
};

/** Splits the application's DOM props between the root and the control, which is what gets the focus. */
export function splitControlProps(widget: Widget, given: object): [root: object, control: object] {
  const { accessibleName, accessibleDescription, toolTip } = widget.common;
  const root: Record<string, unknown> = {};
  const control: Record<string, unknown> = {
    'aria-label': accessibleName || undefined,
    'aria-description': accessibleDescription || toolTip || undefined,
    tabIndex: widget.tabIndex() ?? -1,
  };
  for (const [name, value] of Object.entries(given)) {
    const isForControl =
      /^(aria-(?!hidden)|(role|tabIndex|autoFocus|spellCheck|inputMode|enterKeyHint|autoCapitalize)$)/;
    (isForControl.test(name) ? control : root)[name] = value;
  }
  return [root, control];
}
