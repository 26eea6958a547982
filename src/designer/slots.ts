import { Signal } from '../core/Signal';
import type { FormObject } from './FormObjects';
import type { Props } from './library';
import { fitted, propFor } from './properties';
import { withoutPrefix } from './signals';

export type Callable = (...args: unknown[]) => void;

/** The slots that set a property under another name: the property, and its value for the argument. */
const PROPERTY_SLOTS = /* @__PURE__ */ new Map<string, [string, (argument: unknown) => unknown]>([
  ['setEnabled', ['enabled', Boolean]],
  ['setDisabled', ['enabled', (disabled) => !disabled]],
  ['setVisible', ['visible', Boolean]],
  ['setShown', ['visible', Boolean]],
  ['setHidden', ['visible', (hidden) => !hidden]],
  ['show', ['visible', () => true]],
  ['hide', ['visible', () => false]],
  ['close', ['visible', () => false]],
  ['setNum', ['text', String]],
  ['clear', ['text', () => '']],
]);

/** A method or a signal of a handle or an instance, but nothing that all objects have. */
export function memberOf(target: unknown, name: string): Callable | undefined {
  const member = name in Object.prototype ? undefined : (target as Props | null)?.[name];
  if (member instanceof Signal) return (...args) => member.emit(...(args as []));
  return typeof member === 'function' ? (...args) => member.apply(target, args) : undefined;
}

/** The slot `name` of a mounted object: its method, or else a change of its props through `setProps`. */
export function stockSlot(
  receiver: FormObject,
  name: string,
  setProps: (props: Props) => void,
): Callable | undefined {
  const { widgetClass, ref } = receiver;
  const method = memberOf(ref.current, name === 'repaint' ? 'update' : name);
  if (method) return method;
  const [property, toValue = (value: unknown) => value] =
    PROPERTY_SLOTS.get(name) ?? (/^set[A-Z]/.test(name) ? [withoutPrefix(name)] : []);
  if (!property) return undefined;
  if (!widgetClass) {
    const setter = memberOf(
      ref.current,
      `set${property.charAt(0).toUpperCase()}${property.slice(1)}`,
    );
    return setter && ((argument) => setter(toValue(argument)));
  }
  // State changes only through the widget's own methods.
  if (propFor(property, widgetClass) !== property) return undefined;
  return (argument) => {
    const value = fitted(toValue(argument), property, widgetClass);
    if (value !== undefined) setProps({ [property]: value });
  };
}
