import {
  Fragment,
  useImperativeHandle,
  useLayoutEffect,
  type CSSProperties,
  type ReactNode,
} from 'react';
import { withAllStyles } from '../style/QStyleFactory';
import { useWidgetEnvironment } from '../widgets/base/Environment';
import type { QWidgetHandle } from '../widgets/base/handle';
import type { WidgetProps } from '../widgets/base/props';
import { joinProps } from './applicationProps';
import type { UiFormDiagnostic } from './diagnostics';
import { useConnections, useDiagnostics, useInstanceProps, useLoadedForm } from './formHooks';
import type { Form, UiComponents } from './loadForm';
import type { UiSource } from './readSource';
import { useRetranslated } from './retranslation';
import { useAdjustedSize } from './useAdjustedSize';
import { useTabOrder } from './useTabOrder';
import { withProps } from './withProps';

/** The methods on the `ref` of a `QUiForm`. */
export interface QUiFormHandle {
  /** The handle of the form's top widget, or null if the form cannot be read. */
  widget<Handle = QWidgetHandle>(): Handle | null;
  /** The handle of the named widget or layout, or the named action or group; null if there is none. */
  findChild<Handle = QWidgetHandle>(objectName: string): Handle | null;
}

/** The props of `QUiForm`. Those of every widget go to the form's top widget. */
export interface QUiFormProps extends WidgetProps<QUiFormHandle> {
  /** The text or the bytes of a `.ui` file. Other text, or another array of bytes, starts the form afresh. */
  source: UiSource;
  /**
   * Props for the form's widgets, layouts and actions, by object name. They win over the form's
   * properties; handlers run after its connections, and children follow its own.
   * @default {}
   */
  widgets?: Readonly<Record<string, object | undefined>>;
  /**
   * Components for promoted classes, by class name. Each should pass its props on to a widget.
   * @default {}
   */
  components?: UiComponents;
  /**
   * The application's own slots, by name, for the form's connections.
   * @default {}
   */
  slots?: Readonly<Record<string, (...args: never[]) => void>>;
  /**
   * Fills the container, or a cell of a layout, instead of keeping the designed size.
   * @default false
   */
  fill?: boolean;
  /** Called after mounting with what is wrong with the form or has no effect, if anything. */
  onDiagnostics?: (diagnostics: readonly UiFormDiagnostic[]) => void;
}

const NONE = {};

function rootStyle({ designedSize }: Form, fill: boolean): CSSProperties {
  const size = designedSize?.isEmpty() ? undefined : designedSize;
  return fill
    ? { verticalAlign: 'top', width: '100%', height: '100%' }
    : { verticalAlign: 'top', width: size?.width(), height: size?.height() };
}

/** Renders a form of Qt Designer with the library's widgets. */
export const QUiForm = /* @__PURE__ */ withAllStyles(function QUiForm(
  props: QUiFormProps,
): ReactNode {
  const {
    source,
    components = NONE,
    slots = NONE,
    fill = false,
    onDiagnostics,
    ref,
    widgets: given,
    ...rest
  } = props;
  const widgets: NonNullable<typeof given> = given ?? NONE;
  const { application, description } = useWidgetEnvironment();
  const isWindow = !description;
  const [loaded, translated] = useLoadedForm(source, components);
  const { form } = loaded;
  const setBySlots = useConnections(form, slots);
  const worded = useRetranslated(form, translated, widgets);
  useInstanceProps(form, widgets);
  useDiagnostics(loaded, widgets, onDiagnostics);
  useTabOrder(form);
  useLayoutEffect(() => form?.objects.mounted(), [form]);
  const adjusted = useAdjustedSize(form, !fill && !form?.designedSize && isWindow);
  useImperativeHandle(
    ref,
    () => ({
      widget: () => (form?.root.ref.current ?? null) as never,
      findChild: (name) => (form?.objects.get(name)?.ref.current ?? null) as never,
    }),
    [form],
  );

  if (!form) {
    const { line, message } = loaded.diagnostics
      .list()
      .find(({ severity }) => severity === 'error')!;
    return (
      <div role="alert">
        {application.tr('QUiForm', 'The form cannot be read. Line %1: %2', line, message)}
      </div>
    );
  }
  // A window fills its background, whatever its class.
  const ofRoot = {
    style: { ...rootStyle(form, fill), ...adjusted },
    autoFillBackground: isWindow || undefined,
    'data-window': fill ? undefined : '',
  };
  const element = withProps(worded, (own) => {
    const object = form.objects.withRef(own.ref);
    if (!object) return undefined;
    const { name } = object.node;
    const named =
      Object.hasOwn(widgets, name) && form.objects.get(name) === object ? widgets[name] : undefined;
    const sets = [setBySlots.get(object), named];
    return joinProps(own, object === form.root ? [ofRoot, ...sets, rest] : sets);
  });
  return <Fragment key={form.key}>{element}</Fragment>;
}, true);
