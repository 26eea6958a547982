import type { QFont } from '../core/QFont';
import type { QPalette } from '../core/QPalette';
import type { QSize } from '../core/QSize';
import type { Const } from '../core/readOnly';

/** What values depend on besides the sheet. Results are shared between widgets by this object's identity. */
export interface SheetEnvironment {
  /** The application's, not the widget's: `palette(...)` reads it. */
  readonly palette: Const<QPalette>;
  /** The application's, not the widget's: with the rule's own font it sets `em` and `ex`. */
  readonly font: Const<QFont>;
  /** Maps the text inside `url(...)` to a browser URL; nothing means that there is no such image. */
  resolveUrl(url: string): string | undefined;
  /** The natural size of an image by its browser URL, once known. Asked at each use, never cached. */
  imageSize(url: string): Const<QSize> | undefined;
  /** A font's height and x-height in pixels. By default they are estimated from its size. */
  fontUnits?(font: Const<QFont>): { readonly em: number; readonly ex: number };
  /** The width of a border side that stays native: `PM_DefaultFrameWidth`. 1 by default. */
  readonly frameWidth?: number;
}
