import { useEffect, useInsertionEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { unknownName } from '../qss/diagnostics';
import { useWidgetEnvironment } from '../widgets/base/Environment';
import { useLatest } from '../widgets/base/hooks';
import { applyToInstance } from './applicationProps';
import type { UiFormDiagnostic } from './diagnostics';
import type { FormObject } from './FormObjects';
import type { Props } from './library';
import {
  layoutMargins,
  loadForm,
  type Form,
  type LoadedForm,
  type Margins,
  type UiComponents,
} from './loadForm';
import type { UiSource } from './readSource';
import type { Callable } from './slots';

type PropsByName = Readonly<Record<string, object | undefined>>;

/** The same object for as long as it has the same entries, so that it can be written inline. */
function useSameEntries(given: UiComponents): UiComponents {
  const [kept, keep] = useState(given);
  const names = Object.keys(given);
  if (
    names.length === Object.keys(kept).length &&
    names.every((name) => given[name] === kept[name])
  )
    return kept;
  keep(given);
  return given;
}

/** The form as it was first read, and as it reads in the present language. */
export function useLoadedForm(
  source: UiSource,
  givenComponents: UiComponents,
): [LoadedForm, translated: Form | undefined] {
  const { baseStyle, description, application } = useWidgetEnvironment();
  const components = useSameEntries(givenComponents);
  // By value, so that a change of style keeps the form's models and actions.
  const margins = JSON.stringify([
    layoutMargins(baseStyle, !description),
    layoutMargins(baseStyle, false),
  ]);
  const { language } = application;
  const load = (): LoadedForm =>
    loadForm(
      source,
      components,
      ...(JSON.parse(margins) as [Margins, Margins]),
      language?.translator,
    );
  /* eslint-disable react-hooks/exhaustive-deps -- a new language keeps the first form, and its state */
  const first = useMemo(() => ({ loaded: load(), language }), [source, components, margins]);
  const translated = useMemo(
    () => (language === first.language ? first.loaded : load()),
    [first, language],
  );
  /* eslint-enable react-hooks/exhaustive-deps */
  return [first.loaded, translated.form];
}

const NO_PROPS: ReadonlyMap<FormObject, Props> = /* @__PURE__ */ new Map();

/** Runs the form's connections, and returns the props that their slots have set. */
export function useConnections(
  form: Form | undefined,
  slots: Readonly<Record<string, unknown>>,
): ReadonlyMap<FormObject, Props> {
  const [state, setState] = useState({ form, props: NO_PROPS });
  const latestSlots = useLatest(slots);
  useInsertionEffect(() => {
    if (!form) return;
    form.connections.host = {
      slot(name) {
        const slot = name in Object.prototype ? undefined : latestSlots.current[name];
        return typeof slot === 'function'
          ? (slot.bind(latestSlots.current) as Callable)
          : undefined;
      },
      setProps: (object, changes) =>
        setState((before) => {
          const props = before.form === form ? before.props : NO_PROPS;
          return { form, props: new Map(props).set(object, { ...props.get(object), ...changes }) };
        }),
    };
  }, [form, latestSlots]);
  useLayoutEffect(() => form?.connections.connect(), [form]);
  return state.form === form ? state.props : NO_PROPS;
}

/** Gives the form's actions and groups, which are not rendered, the application's props. */
export function useInstanceProps(form: Form | undefined, given: PropsByName): void {
  const [applied] = useState(() => new WeakMap<FormObject, Props>());
  useLayoutEffect(() => {
    const stops = Object.entries(given).flatMap(([name, props]) => {
      const object = form?.objects.get(name);
      if (!object || object.isElement || !props) return [];
      const stop = applyToInstance(object, props as Props, applied.get(object));
      applied.set(object, props as Props);
      return stop;
    });
    return () => stops.forEach((stop) => stop());
  }, [form, given, applied]);
}

/** Reports each problem once: in the development console, and to the application. */
export function useDiagnostics(
  { form, diagnostics }: LoadedForm,
  given: PropsByName,
  onDiagnostics: ((diagnostics: readonly UiFormDiagnostic[]) => void) | undefined,
): void {
  const reported = useRef(new WeakSet<UiFormDiagnostic>());
  const handler = useLatest(onDiagnostics);
  const names = JSON.stringify(Object.keys(given));
  useEffect(() => {
    form?.connections.checkSlots();
    for (const name of JSON.parse(names) as string[]) {
      if (form && !form.objects.get(name))
        diagnostics.warn(0, `In "widgets": ${unknownName('object', name, form.objects.names())}`);
    }
    const fresh = diagnostics.list().filter((each) => !reported.current.has(each));
    if (!fresh.length) return;
    for (const each of fresh) reported.current.add(each);
    if (process.env.NODE_ENV !== 'production') {
      const lines = fresh.map(
        ({ line, column, severity, message }) => `\n  ${line}:${column} ${severity}: ${message}`,
      );
      console.warn(
        `react-qwidgets: problems in the form ${form?.root.node.name ?? ''}:${lines.join('')}`,
      );
    }
    handler.current?.(fresh);
  }, [form, diagnostics, names, handler]);
}
