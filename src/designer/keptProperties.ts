import type { WidgetClass } from '../widgets/base/WidgetClass';
import { enumValue } from './library';
import { propFor } from './properties';
import type { UiNode } from './UiNode';
import { asksForTheUsual } from './usualValues';

// They speak to a window manager, or to another platform. In Qt too they change nothing about a widget that is
// shown inside another, as a form is. The last few only tune how Qt works, or are data for the application.
const INERT =
  /^(window(Title|Icon|IconText|Modality|Opacity|Modified|FilePath)|baseSize|sizeIncrement|nativeMenuBar|unifiedTitleAndToolBarOnMac|tabletTracking|layoutMode|batchSize|documentTitle)$/;

/**
 * Takes the properties that have no prop but need no diagnostic, and returns those that become dynamic ones, for
 * the application to read. Of a promoted widget that is all of them, since they are its own class's.
 */
export function keptProperties(
  node: UiNode,
  widgetClass: WidgetClass,
  isPromoted: boolean,
): [string, unknown][] {
  return node.remaining().flatMap((property): [string, unknown][] => {
    const { name, element } = property;
    if (propFor(name, widgetClass) || name in Object.prototype) return [];
    if (asksForTheUsual(name, element)) node.skip(property);
    else if (isPromoted || INERT.test(name)) {
      // The names of a promoted class's enums are known only to its component.
      const [value] = element.children;
      if (!value || !/^(enum|set)$/.test(value.tag)) return [[name, node.read(property)]];
      node.skip(property);
      return [[name, numberOrName(value.text.trim(), node)]];
    }
    return [];
  });
}

function numberOrName(text: string, node: UiNode): number | string {
  try {
    return enumValue(text, node.enums);
  } catch {
    return text;
  }
}
