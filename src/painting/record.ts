import { readingAs } from '../core/currentReader';
import type { QFont } from '../core/QFont';
import type { QPalette } from '../core/QPalette';
import type { QRect } from '../core/QRect';
import { Qt } from '../core/Qt';
import type { Const } from '../core/readOnly';
import type { DisplayList } from './displayList';
import { QPainter } from './QPainter';
import type { Reader } from './Reader';
import { initialState, Surface } from './Surface';

export interface PaintDevice {
  /** The painted area, in the coordinates that the paint function uses. */
  readonly rect: Const<QRect>;
  readonly font: Const<QFont>;
  readonly palette: Const<QPalette>;
  readonly layoutDirection?: Qt.LayoutDirection;
  /** The role of `painter.background()`. @default QPalette.Window */
  readonly backgroundRole?: QPalette.ColorRole;
  readonly widget?: unknown;
  /** Who reads the images and fonts. By default, whoever is reading at the time. */
  readonly reader?: Reader;
}

/** Runs `paint` and returns what it drew. */
export function record(device: PaintDevice, paint: (painter: QPainter) => void): DisplayList {
  const { rect, font, palette, layoutDirection = Qt.LeftToRight } = device;
  const state = initialState(rect.x(), rect.y(), font, layoutDirection);
  const surface = new Surface(rect.width(), rect.height(), state, palette);
  const painter = new QPainter(surface);
  surface.backgroundRole = device.backgroundRole;
  painter.widget = device.widget;
  readingAs(device.reader, () => paint(painter));
  painter.end();
  return surface.list;
}
