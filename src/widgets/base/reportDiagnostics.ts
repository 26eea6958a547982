import type { ParsedStyleSheet } from '../../qss/parse';
import type { StyleSheetDiagnosticsHandler } from './Application';

const logged = new WeakSet<ParsedStyleSheet>();
const handled = new WeakMap<StyleSheetDiagnosticsHandler, WeakSet<ParsedStyleSheet>>();

/** Reports the problems of a sheet once: in the development console, and to the application's handler. */
export function reportDiagnostics(
  sheet: ParsedStyleSheet | undefined,
  objectName: string | undefined,
  handler: StyleSheetDiagnosticsHandler | undefined,
): void {
  if (!sheet?.diagnostics.length) return;
  if (process.env.NODE_ENV !== 'production' && !logged.has(sheet)) {
    logged.add(sheet);
    const owner =
      objectName === undefined ? 'the application' : objectName ? `#${objectName}` : 'a widget';
    const lines = sheet.diagnostics.map(
      ({ line, column, severity, message }) => `\n  ${line}:${column} ${severity}: ${message}`,
    );
    console.warn(`react-qwidgets: problems in the style sheet of ${owner}:${lines.join('')}`);
  }
  if (!handler) return;
  const seen = handled.get(handler) ?? new WeakSet();
  if (!seen.has(sheet)) handler(sheet.diagnostics, objectName);
  handled.set(handler, seen.add(sheet));
}
