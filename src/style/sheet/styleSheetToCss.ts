import { QFont } from '../../core/QFont';
import { QPalette } from '../../core/QPalette';
import { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import type { Const } from '../../core/readOnly';
import { fontDeclarations } from '../../painting/fontCss';
import type { UrlResolver } from '../../painting/Reader';
import { QFontMetrics } from '../../painting/QFontMetrics';
import { record } from '../../painting/record';
import { cssUrl } from '../../qss/brushCss';
import { cssClass, type CssRule } from '../../qss/cssRule';
import { matchRules, type SheetEnvironment, type WidgetDescription } from '../../qss/match';
import type { ParsedStyleSheet } from '../../qss/parse';
import type { Selector } from '../../qss/parseSelector';
import { parseStyleSheet } from '../../qss/parseStyleSheet';
import type { SubControlName } from '../../qss/pseudoStates';
import { Group } from '../../qss/propertyGroups';
import type { Rule } from '../../qss/Rule';
import { paintRule } from './paintRule';

/** What `styleSheetToCss` assumes about the widgets. */
export interface StyleSheetCssOptions {
  /**
   * The size of each margin box, on which corner radii and slanted gradients depend.
   * @default new QSize(120, 40)
   */
  readonly size?: Const<QSize>;
  /**
   * What `palette(...)` reads.
   * @default new QPalette()
   */
  readonly palette?: Const<QPalette>;
  /**
   * The font that the sheet's font properties change.
   * @default new QFont()
   */
  readonly font?: Const<QFont>;
  /**
   * Maps the text inside `url(...)` to a browser URL.
   * @default (url) => url
   */
  readonly resolveUrl?: UrlResolver;
}

// Merging costs time for each pair of selectors.
const MOST_MERGED_SELECTORS = 3000;

/** The plainest widget that a selector matches. */
function widgetFor({ steps }: Selector, applicationSheet: ParsedStyleSheet): WidgetDescription {
  let widget: WidgetDescription | undefined;
  for (const { className = 'QWidget', objectName = '', tests } of steps) {
    const properties = Object.fromEntries(tests.map(([name, , text = '']) => [name, text]));
    const classNames = [className, 'QWidget'];
    widget = {
      classNames,
      objectName,
      properties,
      parent: widget,
      sheet: undefined,
      applicationSheet,
    };
  }
  return widget!;
}

function classesFor(rule: Rule, rect: QRect): CssRule[] {
  const { font, palette } = rule.environment;
  const { rules } = record({ rect, font, palette }, (painter) => {
    paintRule(painter, rule, rect, Group.background | Group.border | Group.outline);
  });
  const color = rule.brush('color')?.color();
  const textFont = rule.font?.resolve(font);
  const contents = [
    rule.image && `background-image:${cssUrl(rule.image)}`,
    color && `color:${color.toCss()}`,
    textFont && fontDeclarations(textFont, new QFontMetrics(textFont).height()),
  ];
  return [
    ...rules,
    ...contents.flatMap((declarations) => (declarations ? cssClass(declarations) : [])),
  ];
}

const commentOf = (text: string): string =>
  `/* ${text.replace(/\s+/g, ' ').replace(/[<{}/\\]/g, '?')} */`;

/**
 * The scoped CSS that a sheet turns into, to read: for each selector, the classes of the plainest widget
 * that matches it, after the cascade. Widgets deliver their own CSS, so nothing needs this text to render.
 */
export function styleSheetToCss(
  source: string | ArrayBuffer | ArrayBufferView,
  options: StyleSheetCssOptions = {},
): string {
  const {
    size = new QSize(120, 40),
    palette = new QPalette(),
    font = new QFont(),
    resolveUrl = (url) => url,
  } = options;
  const environment: SheetEnvironment = {
    palette,
    font,
    resolveUrl: (url) => resolveUrl(url) ?? undefined,
    imageSize: () => undefined,
  };
  const rect = new QRect(0, 0, size.width(), size.height());
  const whole = parseStyleSheet(source);
  const merges = whole.rules.flatMap((rule) => rule.selectors).length <= MOST_MERGED_SELECTORS;
  // The class that places every box is no part of a theme.
  const blank = record({ rect, font, palette }, (painter) => painter.drawBox(rect, cssClass('')));
  const placement = blank.rules.map((rule) => rule.className);
  const blocks: string[] = [];
  for (const rule of whole.rules) {
    for (const selector of rule.parsedSelectors) {
      const sheet = merges
        ? whole
        : { rules: [{ ...rule, parsedSelectors: [selector] }], diagnostics: [] };
      const matched = matchRules(widgetFor(selector, sheet), environment);
      const classes = classesFor(
        matched.rule(selector.subControl as SubControlName, selector.required),
        rect,
      )
        .filter(({ className }) => !placement.includes(className))
        .map(({ text }) => `${text}\n`);
      if (classes.length) blocks.push(`${commentOf(selector.text)}\n${classes.join('')}`);
    }
  }
  return blocks.join('\n');
}
