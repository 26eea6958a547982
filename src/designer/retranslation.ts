// A new language must not cost the user's input. So the form is read a second time, and only its texts are taken.
import {
  cloneElement,
  isValidElement,
  useLayoutEffect,
  useMemo,
  useRef,
  type ReactElement,
} from 'react';
import { Action } from '../widgets/windows/actions/Action';
import type { Props } from './library';
import type { Form } from './loadForm';
import { isPlainObject } from './withProps';

const ACTION_TEXTS = {
  text: 'setText',
  iconText: 'setIconText',
  toolTip: 'setToolTip',
  statusTip: 'setStatusTip',
} as const;

/** `tree` with the strings of `other`, which has the same shape. */
function withTextsOf(tree: unknown, other: unknown): unknown {
  if (typeof tree === 'string') return typeof other === 'string' ? other : tree;
  if (isValidElement(tree) && isValidElement(other))
    return cloneElement(tree, withTextsOf(tree.props, other.props) as Props);
  if (Array.isArray(tree) && Array.isArray(other))
    return tree.map((item, at) => withTextsOf(item, other[at]));
  if (!isPlainObject(tree) || !isPlainObject(other) || 'current' in tree) return tree;
  return Object.fromEntries(
    Object.entries(tree).map(([name, value]) => [name, withTextsOf(value, other[name])]),
  );
}

/** The form's element with the texts of `translated`. `given` are the application's props, whose texts stay. */
export function useRetranslated(
  form: Form | undefined,
  translated: Form | undefined,
  given: Readonly<Record<string, object | undefined>>,
): ReactElement | undefined {
  const applied = useRef(translated);
  useLayoutEffect(() => {
    if (applied.current === translated) return;
    applied.current = translated;
    for (const name of form?.objects.names() ?? []) {
      const action = form!.objects.get(name)!.ref.current;
      if (!(action instanceof Action)) continue;
      for (const [property, setter] of Object.entries(ACTION_TEXTS)) {
        const text = translated?.objects.get(name)?.node.property(property, 'string');
        if (text && (given[name] as Props | undefined)?.[property] === undefined)
          action[setter](text);
      }
    }
  }, [form, translated, given]);
  return useMemo(
    () =>
      form === translated
        ? form?.element
        : (withTextsOf(form?.element, translated?.element) as ReactElement),
    [form, translated],
  );
}
