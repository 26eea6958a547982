import { createContext, use } from 'react';
import { nameOf } from '../../core/locale/localeName';
import type { QFont } from '../../core/QFont';
import { QPalette } from '../../core/QPalette';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { matchRules, type MatchedRules, type WidgetDescription } from '../../qss/match';
import { cachedSheet } from '../../qss/parse';
import { Pseudo } from '../../qss/pseudoStates';
import { toStyle } from '../../style/namedStyles';
import type { QStyle } from '../../style/QStyle';
import { SheetStyle } from '../../style/SheetStyle';
import { Application } from './Application';
import type { AppearanceProps } from './props';
import type { WidgetClass } from './WidgetClass';

/** What a widget, or the application, passes down to its children. Never mutated. */
export interface Environment {
  readonly application: Application;
  /** Undefined at the application. */
  readonly description: WidgetDescription | undefined;
  readonly baseStyle: QStyle;
  /** Without the style sheet's font and colours, which Qt does not pass down. */
  readonly inheritedFont: Const<QFont>;
  readonly inheritedPalette: Const<QPalette>;
  readonly enabled: boolean;
  readonly direction: Qt.LayoutDirection;
  /** The name that was given to it or above it, if any. */
  readonly locale: string | undefined;
  /** What it was on the server, if the application has changed since. A Suspense boundary may hydrate that late. */
  readonly asServed?: (() => Environment) | undefined;
}

/** The environment of one widget, with its style sheets applied. */
export interface WidgetEnvironment extends Environment {
  readonly description: WidgetDescription;
  readonly rules: MatchedRules;
  readonly style: QStyle;
  readonly font: Const<QFont>;
  readonly palette: Const<QPalette>;
}

export const EnvironmentContext = /* @__PURE__ */ createContext<Environment | undefined>(undefined);

export function applicationEnvironment(
  application: Application,
  baseStyle: QStyle,
  direction = Qt.LeftToRight,
): Environment {
  const { font: inheritedFont, palette: inheritedPalette } = application;
  return {
    application,
    description: undefined,
    baseStyle,
    inheritedFont,
    inheritedPalette,
    enabled: true,
    direction,
    locale: application.language?.locale,
  };
}

let withoutApplication: Environment | undefined;

/** The environment of the nearest widget or `QApplication` above. */
export function useWidgetEnvironment(): Environment {
  return (
    use(EnvironmentContext) ??
    (withoutApplication ??= applicationEnvironment(new Application(), toStyle('Fusion')))
  );
}

/** The environment that a widget must hydrate in. */
export function servedAs(environment: Environment): Environment {
  const { asServed, enabled } = environment;
  return asServed ? { ...asServed(), enabled } : environment;
}

const styles = new WeakMap<MatchedRules, SheetStyle>();

/** Rules are matched for one base style, so widgets that share them share this too. */
function styleUnder(rules: MatchedRules, baseStyle: QStyle): SheetStyle {
  if (!styles.has(rules)) styles.set(rules, new SheetStyle(baseStyle, rules));
  return styles.get(rules)!;
}

/** The palette with the sheet's colours: those for `:enabled` and for `:disabled`, each in its group. */
function styledPalette(
  rules: MatchedRules,
  palette: Const<QPalette>,
  widgetClass: WidgetClass,
  states: bigint,
  enabled: boolean,
): QPalette {
  const rule = rules.rule('', states | (enabled ? Pseudo.enabled : Pseudo.disabled));
  const styled = new QPalette(
    rule.tint(palette, widgetClass.foregroundRole, widgetClass.backgroundRole),
  );
  styled.setCurrentColorGroup(enabled ? QPalette.Active : QPalette.Disabled);
  return styled;
}

/**
 * The environment of a child of `parent`. Pure, so it also serves for widgets that are only painted.
 * `properties` are what selectors see, and `states` are the pseudo-states that the widget always has.
 */
export function childEnvironment(
  parent: Environment,
  widgetClass: WidgetClass,
  props: AppearanceProps = {},
  properties: WidgetDescription['properties'] = widgetClass.defaults as WidgetDescription['properties'],
  states = 0n,
): WidgetEnvironment {
  const { application } = parent;
  const baseStyle = props.widgetStyle ? toStyle(props.widgetStyle) : parent.baseStyle;
  const { layoutDirection = Qt.LayoutDirectionAuto } = props;
  const direction = layoutDirection === Qt.LayoutDirectionAuto ? parent.direction : layoutDirection;
  const description: WidgetDescription = {
    classNames: props.subclassName
      ? [props.subclassName, widgetClass.classNames].flat()
      : widgetClass.classNames,
    objectName: props.objectName ?? '',
    properties,
    enums: [widgetClass.enums],
    frameWidth: widgetClass.frameMetric && baseStyle.pixelMetric(widgetClass.frameMetric),
    direction,
    parent: parent.description,
    sheet: props.styleSheet ? cachedSheet(props.styleSheet, application.readToken) : undefined,
    applicationSheet: application.sheet,
  };
  const rules = matchRules(description, application.sheetEnvironment(baseStyle));
  const inheritedFont = props.font?.resolve(parent.inheritedFont) ?? parent.inheritedFont;
  const inheritedPalette =
    props.palette?.resolve(parent.inheritedPalette) ?? parent.inheritedPalette;
  const enabled = parent.enabled && props.enabled !== false;
  const resting = states | Pseudo.active;
  let served: Environment | undefined;
  return {
    application,
    description,
    baseStyle,
    inheritedFont,
    inheritedPalette,
    enabled,
    direction,
    locale: nameOf(props.locale) ?? parent.locale,
    asServed:
      parent.asServed &&
      (() =>
        (served ??= childEnvironment(servedAs(parent), widgetClass, props, properties, states))),
    rules,
    style: styleUnder(rules, baseStyle),
    font: rules.rule('', resting | Pseudo.enabled).font?.resolve(inheritedFont) ?? inheritedFont,
    palette: styledPalette(rules, inheritedPalette, widgetClass, resting, enabled),
  };
}
