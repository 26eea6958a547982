import { QColor, type Const, type QStyleOptionViewItem } from '../../entries/index';
import { colorProperty, isDark } from '../colors';

/** On a light and on a dark palette. */
const DEFAULTS = {
  laneColor1: ['#2f7ad6', '#5aa7f5'],
  laneColor2: ['#d06a14', '#f0954a'],
  laneColor3: ['#24934f', '#4cc47c'],
  laneColor4: ['#a94dc4', '#cd85e6'],
  laneColor5: ['#d6405c', '#f4738a'],
  laneColor6: ['#12918f', '#3cc6c0'],
  laneColor7: ['#a38308', '#d9b83e'],
  laneColor8: ['#6a66d9', '#9b98f5'],
  branchColor: ['#cdeed7', '#23603c'],
  remoteColor: ['#e2dbf7', '#52428c'],
  tagColor: ['#f9e7b0', '#6e5410'],
  otherRefColor: ['#e0e3e7', '#50565e'],
} as const;
const LANE_COLORS = 8;

export type GraphColorName = keyof typeof DEFAULTS;
export const GRAPH_COLOR_NAMES = /* @__PURE__ */ Object.keys(DEFAULTS) as GraphColorName[];

export function graphColor(option: Const<QStyleOptionViewItem>, name: GraphColorName): QColor {
  return colorProperty(option.widget, name) ?? new QColor(DEFAULTS[name][+isDark(option.palette)]!);
}

export const laneColor = (option: Const<QStyleOptionViewItem>, color: number): QColor =>
  graphColor(option, GRAPH_COLOR_NAMES[color % LANE_COLORS]!);
