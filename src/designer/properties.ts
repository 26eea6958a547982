import { QFont } from '../core/QFont';
import { QIcon } from '../core/QIcon';
import { QPalette } from '../core/QPalette';
import { QPixmap } from '../core/QPixmap';
import { QRect } from '../core/QRect';
import { QSize } from '../core/QSize';
import { QSizePolicy } from '../core/QSizePolicy';
import { COMMON_PROP_NAMES } from '../widgets/base/props';
import { defaultPropName, type WidgetClass } from '../widgets/base/WidgetClass';
import type { Props } from './library';
import type { UiNode, UiProperty } from './UiNode';

// A value of each property's type, where no default shows it.
// prettier-ignore
const createSamples = (): Map<string, unknown> => new Map(Object.entries({
  styleSheet: '', locale: '', toolTip: '', statusTip: '', whatsThis: '', accessibleName: '', accessibleDescription: '',
  enabled: true, visible: true, autoFillBackground: true, mouseTracking: true, acceptDrops: true,
  layoutDirection: 0, focusPolicy: 0, cursor: 0,
  contextMenuPolicy: 0, toolTipDuration: 0, minimumWidth: 0, minimumHeight: 0, maximumWidth: 0, maximumHeight: 0,
  font: new QFont(), palette: new QPalette(), sizePolicy: new QSizePolicy(), geometry: new QRect(),
  minimumSize: new QSize(), maximumSize: new QSize(), iconSize: new QSize(), gridSize: new QSize(),
  icon: new QIcon(), windowIcon: new QIcon(), pixmap: new QPixmap(),
}));
let samples: Map<string, unknown> | undefined;

// Props that hold code, objects of the application or DOM attributes: a form never sets them.
const NOT_FOR_FORMS =
  /^(on[A-Z]|(children|ref|key|name|id|form|style|className|actions|buddy|menu|widget|group)$)|(model|delegate|validator|completer|action|widget|group|menu|index(es)?Widget|rootIndex)$/i;

function isSettable(prop: string, { defaults }: WidgetClass): boolean {
  if (!Object.hasOwn(defaults, prop)) return COMMON_PROP_NAMES.has(prop) && samples!.has(prop);
  const fallback = (defaults as Props)[prop];
  if (typeof fallback === 'function') return false;
  return (fallback != null && prop !== 'name') || !NOT_FOR_FORMS.test(prop);
}

/** The prop through which a form sets Qt's property `name`: `defaultText` for `text`, where that is state. */
export function propFor(name: string, widgetClass: WidgetClass): string | undefined {
  samples ??= createSamples();
  return [defaultPropName(name), name].find((prop) => isSettable(prop, widgetClass));
}

/** `value` in the type of the prop, or undefined if it has another. */
export function fitted(value: unknown, prop: string, { defaults }: WidgetClass): unknown {
  const sample = (defaults as Props)[prop] ?? samples?.get(prop);
  if (sample == null) {
    if (typeof value !== 'object' || value instanceof Date) return value;
    return /(size|icon|pixmap|colou?r|brush|font|rect|pos|list|paths)$/i.test(prop)
      ? value
      : undefined;
  }
  if (sample instanceof QIcon && value instanceof QPixmap) return new QIcon(value);
  if (typeof sample === 'object') return value instanceof sample.constructor ? value : undefined;
  if (typeof sample === 'string' && typeof value === 'number') return String(value);
  return typeof value === typeof sample ? value : undefined;
}

const isSelectable = (value: unknown): boolean =>
  value !== undefined && (typeof value !== 'object' || Array.isArray(value));

/**
 * The props for `properties` of `node`. What the class lacks becomes a dynamic property, as in Qt, and is
 * reported unless the form declares it dynamic.
 */
export function toProps(
  node: UiNode,
  widgetClass: WidgetClass,
  properties: readonly UiProperty[] = node.remaining(),
): Props {
  const props: Props = {};
  const dynamic = new Map<string, unknown>();
  for (const property of properties) {
    const { name, element } = property;
    const prop = propFor(name, widgetClass);
    const isDynamic = element.tag === 'property' && element.attributes.get('stdset') === '0';
    if (!prop && (!isDynamic || name in Object.prototype)) {
      node.ignore(property, 'it is not supported');
      // Selectors see it all the same.
      const plain = /^(string|number|bool)$/.test(element.children[0]?.tag ?? '');
      if (plain && !(name in Object.prototype)) dynamic.set(name, element.children[0]!.text);
      continue;
    }
    const value = node.read(property);
    if (value === undefined) continue;
    const fit = prop ? fitted(value, prop, widgetClass) : undefined;
    if (prop && fit !== undefined) props[prop] = fit;
    else if (!prop && isSelectable(value)) dynamic.set(name, value);
    else
      node.ignore(
        property,
        `<${element.children[0]!.tag}> is ${prop ? 'the wrong type' : 'no type for a dynamic property'}`,
      );
  }
  if (dynamic.size) props.properties = Object.fromEntries(dynamic);
  return props;
}
