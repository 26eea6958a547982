import type { StyleRequest } from './QStyle';

// The first match gives the option class that brings an element.
const OPTION_CLASSES: readonly (readonly [RegExp, string])[] = [
  [/ToolButton/, 'ToolButton'],
  [/Menu/, 'MenuItem'],
  [/TabBarBase/, 'TabBarBase'],
  [/TabWidget/, 'TabWidgetFrame'],
  [/ToolBox/, 'ToolBox'],
  [/Tab/, 'Tab'],
  [/Progress/, 'ProgressBar'],
  [/Header/, 'Header'],
  [/ScrollBar|Slider|Dial/, 'Slider'],
  [/Spin/, 'SpinBox'],
  [/Combo/, 'ComboBox'],
  [/GroupBox/, 'GroupBox'],
  [/Dock/, 'DockWidget'],
  [/ToolBar/, 'ToolBar'],
  [/SizeGrip/, 'SizeGrip'],
  [/ItemView/, 'ViewItem'],
  [/Button|CheckBox/, 'Button'],
  [/./, 'Frame'],
];

const reported = new Set<string>();

/** Says, once, that an element has no answer for the option that it was given, and which option it takes. */
export function warnOfMissingLook(name: string, { option }: StyleRequest): void {
  if (/^(PM|SH|SP)_/.test(name) || reported.has(name)) return;
  reported.add(name);
  const [, needed] = OPTION_CLASSES.find(([pattern]) => pattern.test(name))!;
  const outcome = /^(PE|CE|CC)_/.test(name) ? 'was not drawn' : 'could not be measured';
  console.warn(
    `QStyle.${name} ${outcome}, because it was given ${option ? `a ${option.constructor.name}` : 'no option'}. ` +
      `Pass a QStyleOption${needed}, which brings the element's look.`,
  );
}
