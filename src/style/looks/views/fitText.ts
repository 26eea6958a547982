import type { QFont } from '../../../core/QFont';
import type { QRect } from '../../../core/QRect';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import { shortenedFrom, TEXT_ELIDE_RIGHT } from '../../../painting/text';
import { elide, layOutText, TEXT_FIXED_TABS } from '../../../painting/textLayout';
import { typefaceOf } from '../../../painting/Typeface';

export const ITEM_TABS = Qt.TextExpandTabs | TEXT_FIXED_TABS;

/**
 * What to draw of a text in `rect`, and the flags to draw it with. CSS elides a single line at the right, so that
 * the usual text is not measured and stays whole in the DOM.
 */
export function fitText(
  text: string,
  font: Const<QFont>,
  rect: Const<QRect>,
  mode: Qt.TextElideMode,
  wraps: boolean,
): [text: string, flags: number] {
  const width = rect.width();
  const fit = (line: string, how = mode): string => elide(typefaceOf(font), line, how, width);
  if (wraps || text.includes('\u2028')) {
    const face = typefaceOf(font);
    const flags = wraps ? Qt.TextWordWrap : 0;
    const isShort = face.isWellWithin(text, width) && !text.includes('\u2028');
    const { lines } = layOutText(face, text, ITEM_TABS | (isShort ? 0 : flags), width);
    if (lines.length > 1) {
      const shown = lines.slice(0, Math.max(1, Math.floor(rect.height() / face.pitch)));
      const fitted = shown.map((line) => fit(line.trimEnd()));
      const isCut = shown.length < lines.length;
      if (isCut && mode !== Qt.ElideNone)
        fitted[shown.length - 1] = fit(`${shown.at(-1)}…`, Qt.ElideRight);
      const isWhole = !isCut && fitted.every((line, at) => line === lines[at]!.trimEnd());
      return isWhole
        ? [text, flags]
        : [shortenedFrom(text.replaceAll('\u2028', '\n'), fitted.join('\n')), 0];
    }
  }
  return mode === Qt.ElideRight ? [text, TEXT_ELIDE_RIGHT] : [shortenedFrom(text, fit(text)), 0];
}
