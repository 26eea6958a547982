// What the font combo box and the font dialog share.
import { useState } from 'react';
import { QFont } from '../../core/QFont';
import type { Const } from '../../core/readOnly';
import { QFontDatabase } from '../../painting/QFontDatabase';
import { useIsServerRender } from '../../painting/useIsServerRender';
import { useLatest } from '../../widgets/base/hooks';

/**
 * The families to offer, and the current one even if a page cannot find it. The bits of `filters` ask for fonts that
 * scale, that do not, that are monospaced and that are not; both bits of a pair are as neither.
 */
export function useFamilies(filters: number, current: string): string[] {
  const [scaling, pitch] = [filters & 3, (filters >> 2) & 3];
  // A server cannot know the user's fonts.
  if (useIsServerRender()) return [current];
  const all = QFontDatabase.families();
  const fits = (family: string): boolean =>
    scaling !== 2 && (pitch % 3 === 0 || QFontDatabase.isFixedPitch(family) === (pitch === 1));
  const isListed = all.some((family) => isSameFamily(family, current));
  return (isListed ? all : [current, ...all]).filter(fits);
}

export const isSameFamily = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** `useControlled` for a font, which is compared by value and copied. */
export function useCurrentFont(
  controlled: Const<QFont> | undefined,
  initial: Const<QFont>,
  onChange: ((font: QFont) => void) | undefined,
): [font: QFont, set: (font: Const<QFont>) => void, read: () => QFont] {
  const [own, setOwn] = useState(() => new QFont(initial));
  const font = new QFont(controlled ?? own);
  const latest = useLatest({ font });
  function set(next: Const<QFont>): void {
    if (next.equals(latest.current.font)) return;
    if (!controlled) setOwn((latest.current.font = new QFont(next)));
    onChange?.(new QFont(next));
  }
  return [font, set, () => new QFont(latest.current.font)];
}

/** A copy of a font, after `change`. */
export function changed(font: Const<QFont>, change: (copy: QFont) => void): QFont {
  const copy = new QFont(font);
  change(copy);
  return copy;
}
