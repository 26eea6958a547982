import { useMemo, useState } from 'react';
import { continueAs } from '../../core/currentReader';
import { Reader } from '../../painting/Reader';
import { useIsServerRender } from '../../painting/useIsServerRender';
import { cachedSheet } from '../../qss/parse';
import { mayHaveTokens } from '../../qss/tokens';
import { Controls } from './Controls';
import { childEnvironment, servedAs, useWidgetEnvironment } from './Environment';
import { withPolish } from './polishedProps';
import { COMMON_PROP_NAMES, type CommonProps } from './props';
import { propsFromSheets, selectableProperties, type Bag } from './selectorProperties';
import { Widget } from './Widget';
import type { WidgetClass } from './WidgetClass';

export type { Widget };

/** The props without those of every widget, and with the class's defaults filled in. */
export type OwnProps<Props, Defaults> = {
  [Name in Exclude<keyof Props, keyof CommonProps | 'ref' | keyof Defaults>]?: Props[Name];
} & {
  [Name in keyof Props & keyof Defaults]: undefined extends Defaults[Name]
    ? Props[Name]
    : Exclude<Props[Name], undefined>;
};

export interface WidgetOptions {
  /** Pseudo-states that follow from the props, such as `Pseudo.readOnly`. */
  pseudoStates?: bigint;
  /** For dialogs and popups, which are windows although they have a parent. */
  isWindow?: boolean;
}

const firstState = (): { controls: Controls } => ({ controls: new Controls() });

/** The first call in every widget, whose component comes from `defineWidget`. Hand the result to `WidgetRoot`. */
export function useWidget<Props extends CommonProps, Defaults extends object>(
  widgetClass: WidgetClass<Defaults>,
  ownProps: Props,
  { pseudoStates = 0n, isWindow = false }: WidgetOptions = {},
): Widget<OwnProps<Props, Defaults>> {
  const [{ controls }, publish] = useState(firstState);
  const isServerRender = useIsServerRender();
  const around = useWidgetEnvironment();
  const parent = isServerRender ? servedAs(around) : around;
  const { resolveUrl, language } = parent.application;
  const reader = useMemo(
    () => new Reader(resolveUrl, isServerRender, controls, language),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a new revision calls for a new reader
    [resolveUrl, language, isServerRender, controls, controls.revision],
  );
  if (!continueAs(reader) && process.env.NODE_ENV !== 'production')
    throw new Error(
      `The component of ${widgetClass.classNames[0]} must be wrapped in defineWidget() or measuring().`,
    );

  let given = withPolish(ownProps, controls.polished);
  if (controls.isInDisabledFieldset) given = { ...given, enabled: false };
  const properties = selectableProperties(widgetClass, given as Bag);
  const { objectName, subclassName, font, palette, styleSheet, widgetStyle, layoutDirection } =
    given;
  // Values, not identities, so that props written inline do not restyle the subtree on each render.
  const appearance = JSON.stringify([
    objectName,
    subclassName,
    font?.key(),
    layoutDirection,
    given.locale,
    Object.values(properties),
    given.properties && Object.keys(properties),
  ]);
  const paletteKey = palette?.cacheKey();
  const sheet = mayHaveTokens(styleSheet)
    ? cachedSheet(styleSheet!, parent.application.readToken)
    : styleSheet;
  const environment = useMemo(
    () => childEnvironment(parent, widgetClass, given, properties, pseudoStates),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the keys stand for `given` and `properties`
    [parent, widgetClass, appearance, paletteKey, sheet, widgetStyle, pseudoStates],
  );

  const common: Bag = {};
  const props = { ...widgetClass.defaults } as Bag;
  const all = (
    environment.rules.qproperties.size
      ? { ...given, ...propsFromSheets(environment, widgetClass, given as Bag) }
      : given
  ) as Bag;
  for (const name in all) {
    if (all[name] !== undefined) (COMMON_PROP_NAMES.has(name) ? common : props)[name] = all[name];
  }
  if (props.hidden) common.visible = false;

  const widget = new Widget<OwnProps<Props, Defaults>>(
    controls,
    environment,
    isWindow,
    pseudoStates,
  );
  widget.widgetClass = widgetClass;
  widget.parentEnvironment = parent;
  widget.common = common;
  widget.props = props as typeof widget.props;
  widget.reader = reader;
  // Nothing else knows new controls yet, so this is as pure as making them.
  controls.widget ??= widget;
  controls.publish ??= publish;
  return widget;
}
