import type { Language } from '../../core/currentReader';
import { arg } from '../../core/locale/translation';
import { QFont } from '../../core/QFont';
import { QPalette } from '../../core/QPalette';
import type { Const } from '../../core/readOnly';
import { pageToken } from '../../painting/pageTokens';
import { imageSize, type UrlResolver } from '../../painting/Reader';
import { QFontMetrics } from '../../painting/QFontMetrics';
import type { StyleSheetDiagnostic } from '../../qss/diagnostics';
import type { SheetEnvironment } from '../../qss/match';
import type { ParsedStyleSheet } from '../../qss/parse';
import type { TokenReader } from '../../qss/tokens';
import { QStyle } from '../../style/QStyle';

/** Receives the problems of a sheet. `objectName` is that of its widget, or undefined for the application's. */
export type StyleSheetDiagnosticsHandler = (
  diagnostics: readonly StyleSheetDiagnostic[],
  objectName: string | undefined,
) => void;

/** What all widgets of one `QApplication` share. Never mutated. */
export class Application {
  private readonly sheetEnvironments = new WeakMap<QStyle, SheetEnvironment>();

  constructor(
    readonly font: Const<QFont> = new QFont(),
    readonly palette: Const<QPalette> = new QPalette(),
    readonly sheet?: ParsedStyleSheet,
    readonly resolveUrl?: UrlResolver,
    readonly onDiagnostics?: StyleSheetDiagnosticsHandler,
    readonly language?: Language,
    readonly readToken: TokenReader = pageToken,
  ) {}

  /** One of the library's own texts, translated, with `values` in place of `%1`, `%2` and so on. */
  tr(context: string, text: string, ...values: (string | number)[]): string {
    return arg(this.language?.translator?.translate(context, text, '', -1) || text, ...values);
  }

  /** One object for each style, because matched rules are shared by its identity. */
  sheetEnvironment(style: QStyle): SheetEnvironment {
    let environment = this.sheetEnvironments.get(style);
    if (!environment) {
      const { font, palette, resolveUrl = (url) => url } = this;
      environment = {
        font,
        palette,
        imageSize,
        resolveUrl(url) {
          const resolved = url.startsWith('data:') ? url : resolveUrl(url);
          // A browser cannot load a Qt resource that nothing has mapped.
          return resolved && !/^(qrc)?:/.test(resolved) ? resolved : undefined;
        },
        fontUnits(unitFont) {
          const metrics = new QFontMetrics(unitFont);
          return { em: metrics.height(), ex: metrics.xHeight() };
        },
        frameWidth: style.pixelMetric(QStyle.PM_DefaultFrameWidth),
      };
      this.sheetEnvironments.set(style, environment);
    }
    return environment;
  }
}
