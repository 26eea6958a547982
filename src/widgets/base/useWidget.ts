import { useMemo, type Ref } from 'react';
import type { QRect } from '../../core/QRect';
import type { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { usePaintEpoch } from '../../painting/paintEpoch';
import { convertQProperty } from '../../qss/qproperty';
import { QFusionStyle, QWindowsStyle } from '../../style/QCommonStyle';
import { QStyle } from '../../style/QStyle';
import type { QStyleOption } from '../../style/QStyleOption';
import {
  childEnvironment,
  useWidgetEnvironment,
  type Environment,
  type WidgetEnvironment,
} from './Environment';
import { COMMON_PROP_NAMES, type CommonProps } from './props';
import { withPolish } from './polishedProps';
import { useControls, type Controls, type ShownToolTip } from './useControls';
import { useSheetDiagnostics } from './useSheetDiagnostics';
import { defaultPropName, type WidgetClass } from './WidgetClass';
import { WidgetState } from './WidgetState';

type Bag = Record<string, unknown>;

/** The props without those of every widget, and with the class's defaults filled in. */
export type OwnProps<Props, Defaults> = {
  [Name in Exclude<keyof Props, keyof CommonProps | 'ref' | keyof Defaults>]?: Props[Name];
} & {
  [Name in keyof Props & keyof Defaults]: undefined extends Defaults[Name]
    ? Props[Name]
    : Exclude<Props[Name], undefined>;
};

/** One render of a widget: its props, its state as styles see it, and what changes that state. */
export class Widget<Props = unknown> extends WidgetState {
  widgetClass!: WidgetClass;
  parentEnvironment!: Environment;
  common!: CommonProps & { ref?: Ref<unknown> };
  props!: Props;
  controls!: Controls;
  shownToolTip: ShownToolTip | undefined;
  /** Changes when text or images may measure differently; negative on the server. */
  paintEpoch = 0;
  private readonly isMeasured = !!this.size;

  /** Takes the size that the geometry pass has read. */
  resize(size: Const<QSize>): void {
    const { controls } = this;
    const isAsAssumed = !this.isMeasured && !controls.firstSize && size.equals(this.size!);
    if (isAsAssumed && this.widgetClass.rendersOnce) controls.firstSize = size;
    else controls.setSize(size);
  }

  /** Sets the hover and focus flags within `mask`, and renders again if anything may show them. */
  setState(mask: QStyle.State, flags: QStyle.State): void {
    const { controls, environment } = this;
    const change = (old: number): number => (old & ~mask) | flags;
    const isUnseen =
      this.widgetClass.hidesState &&
      !this.common.paintEvent &&
      environment.rules.isEmpty &&
      [QFusionStyle, QWindowsStyle].some((type) => environment.baseStyle.constructor === type);
    if (!isUnseen) return controls.setFlags(change);
    controls.flags = change(controls.flags);
    this.flags = change(this.flags);
  }

  /** The widget's area. Until it is measured, the widget is taken to have the size `hint`. */
  rectOr(hint: Const<QSize>): QRect {
    this.size ??= this.common.geometry?.size() ?? this.common.sizeHint ?? hint;
    return this.rect();
  }

  override property(name: string): unknown {
    return this.common.properties?.[name] ?? super.property(name);
  }

  /** A new option of the class `type`, initialised from the widget. */
  option<Option extends QStyleOption>(type: new () => Option): Option {
    const option = new type();
    option.initFrom(this);
    return option;
  }

  /** The `tabIndex` for the element that takes the focus. */
  tabIndex(): number | undefined {
    const policy = this.common.focusPolicy ?? this.widgetClass.focusPolicy;
    return !this.isEnabled() || policy === Qt.NoFocus ? undefined : policy & Qt.TabFocus ? 0 : -1;
  }
}

export interface WidgetOptions {
  /** Pseudo-states that follow from the props, such as `Pseudo.readOnly`. */
  pseudoStates?: bigint;
  /** For dialogs and popups, which are windows although they have a parent. */
  isWindow?: boolean;
}

const isPlain = (value: unknown): boolean =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';

/** The props that selectors can test. A state's first value stands for the state. */
function selectableProperties(defaults: Bag, props: Bag & CommonProps): Bag {
  const properties: Bag = {
    enabled: props.enabled ?? true,
    toolTip: props.toolTip ?? '',
    accessibleName: props.accessibleName ?? '',
  };
  for (const name in defaults) {
    const state = /^default[A-Z]/.test(name) ? name[7]!.toLowerCase() + name.slice(8) : name;
    const value = props[state] ?? props[name] ?? defaults[name];
    if (isPlain(value)) properties[state] = properties[name] = value;
  }
  for (const [name, value] of Object.entries(props.properties ?? {})) {
    if (isPlain(value) || Array.isArray(value)) properties[name] = value;
  }
  return properties;
}

/** What the sheets' `qproperty-*` set. As in Qt, they win over the props. */
function propsFromSheets(
  { rules }: WidgetEnvironment,
  { defaults, enums }: WidgetClass,
  given: Bag,
): Bag {
  const props: Bag = {};
  for (const [property, terms] of rules.qproperties) {
    const dynamic = (props.properties ?? given.properties) as Bag | undefined;
    if (dynamic && Object.hasOwn(dynamic, property)) {
      const value = convertQProperty(property, terms, dynamic[property], rules.environment, [
        enums,
      ]);
      props.properties = { ...dynamic, [property]: value ?? dynamic[property] };
      continue;
    }
    const name = defaultPropName(property) in defaults ? defaultPropName(property) : property;
    if (
      !(name in defaults) &&
      !/^(toolTip|visible|(min|max)imum|accessible|autoFill|focusPolicy)/.test(name)
    )
      continue;
    const sample = (defaults as Bag)[name] ?? given[name];
    const value = convertQProperty(property, terms, sample, rules.environment, [enums]);
    if (value !== undefined && (name in defaults || COMMON_PROP_NAMES.has(name)))
      props[name] = value;
  }
  return props;
}

/** The first call in every widget. Hand the result to `WidgetRoot`. */
export function useWidget<Props extends CommonProps, Defaults extends object>(
  widgetClass: WidgetClass<Defaults>,
  ownProps: Props,
  { pseudoStates = 0n, isWindow }: WidgetOptions = {},
): Widget<OwnProps<Props, Defaults>> {
  const [{ size, shownToolTip, polished }, controls] = useControls();
  const given = withPolish(ownProps, polished);
  const parent = useWidgetEnvironment();
  const paintEpoch = usePaintEpoch(parent.application.resolveUrl);
  const properties = selectableProperties(widgetClass.defaults as Bag, given as Bag);
  const { objectName, subclassName, font, palette, styleSheet, widgetStyle, layoutDirection } =
    given;
  // Values, not identities, so that props written inline do not restyle the subtree on each render.
  const appearance = JSON.stringify([
    objectName,
    subclassName,
    font?.key(),
    layoutDirection,
    properties,
  ]);
  const paletteKey = palette?.cacheKey();
  const environment = useMemo(
    () => childEnvironment(parent, widgetClass, given, properties, pseudoStates),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the keys stand for `given` and `properties`
    [parent, widgetClass, appearance, paletteKey, styleSheet, widgetStyle, pseudoStates],
  );
  useSheetDiagnostics(
    environment.description.sheet,
    objectName ?? '',
    parent.application.onDiagnostics,
  );

  const common: Bag = {};
  const props = { ...widgetClass.defaults } as Bag;
  const all: Bag = { ...given, ...propsFromSheets(environment, widgetClass, given as Bag) };
  for (const name in all) {
    if (all[name] !== undefined) (COMMON_PROP_NAMES.has(name) ? common : props)[name] = all[name];
  }
  const widget = new Widget<OwnProps<Props, Defaults>>(
    environment,
    size ?? controls.firstSize,
    controls.flags | (isWindow ? QStyle.State_Window : 0),
    pseudoStates,
  );
  return Object.assign(widget, {
    widgetClass,
    parentEnvironment: parent,
    common,
    props,
    controls,
    shownToolTip,
    paintEpoch,
  });
}
