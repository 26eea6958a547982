import type { QPoint } from '../../core/QPoint';
import type { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { lastInput } from './lastInput';
import { QClipboard } from './QClipboard';
import { QCursor } from './QCursor';
import { QScreen } from './QScreen';

let clipboard: QClipboard | undefined;
let screen: QScreen | undefined;
let cursorSheet: CSSStyleSheet | undefined;
const cursors: QCursor[] = [];

function showCursor(): void {
  if (!globalThis.document?.adoptedStyleSheets) return;
  const sheet = (cursorSheet ??= new CSSStyleSheet());
  if (!document.adoptedStyleSheets.includes(sheet))
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  const cursor = cursors.at(-1);
  sheet.replaceSync(cursor ? `*,::backdrop{cursor:${cursor.toCss()}!important}` : '');
}

/** What belongs to the page as a whole: its clipboard, its screen, the keys that are held and the pointer's shape. */
export const QGuiApplication = {
  clipboard: (): QClipboard => (clipboard ??= new QClipboard()),

  /** A page has one screen: its viewport. */
  primaryScreen: (): QScreen => (screen ??= new QScreen()),
  screens: (): QScreen[] => [QGuiApplication.primaryScreen()],
  screenAt: (point: Const<QPoint>): QScreen | null =>
    QGuiApplication.screens().find((each) => each.geometry().contains(point)) ?? null,

  /** Those of the event that is being handled, or else of the latest since the first call. */
  keyboardModifiers: (): Qt.KeyboardModifiers => lastInput().modifiers,
  /** The same as `keyboardModifiers`: a page cannot ask the keyboard itself. */
  queryKeyboardModifiers: (): Qt.KeyboardModifiers => lastInput().modifiers,
  mouseButtons: (): Qt.MouseButtons => lastInput().buttons,

  /** Shows this cursor over the whole page, until the matching `restoreOverrideCursor`. Calls nest. */
  setOverrideCursor(cursor: Qt.CursorShape | QCursor): void {
    cursors.push(new QCursor(cursor));
    showCursor();
  },
  /** Replaces the cursor that was set last, if there is one. */
  changeOverrideCursor(cursor: Qt.CursorShape | QCursor): void {
    if (cursors.pop()) QGuiApplication.setOverrideCursor(cursor);
  },
  restoreOverrideCursor(): void {
    cursors.pop();
    showCursor();
  },
  overrideCursor: (): QCursor | null => cursors.at(-1) ?? null,
};
