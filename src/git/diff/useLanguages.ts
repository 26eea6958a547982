import { useLayoutEffect, useState } from 'react';
import { LanguageHighlighter } from '../../entries/text';
import type { ShownFile } from './diffRows';
import type { DiffViewProps } from './diffViewProps';
import type { DiffLanguage } from './SyntaxColors';

const NONE: ReadonlyMap<string, DiffLanguage> = /* @__PURE__ */ new Map();

/** The language of each path, as they arrive. A file whose language fails to load stays plain. */
export function useLanguages(
  files: readonly ShownFile[],
  paths: string,
  language: DiffViewProps['language'],
): ReadonlyMap<string, DiffLanguage> {
  const [languages, setLanguages] = useState(NONE);
  useLayoutEffect(() => {
    if (!language) return undefined;
    const found = new Map<string, DiffLanguage>();
    let isCurrent = true;
    for (const path of new Set(files.map(({ patch }) => patch.path))) {
      (async () => {
        const given = (await language(path)) ?? null;
        // It refuses what is no language, here and not in the middle of drawing.
        new LanguageHighlighter(null, given);
        found.set(path, given);
        if (isCurrent && given) setLanguages(new Map(found));
      })().catch((cause: unknown) =>
        console.error(new Error(`DiffView: language() failed for ${path}: ${cause}`, { cause })),
      );
    }
    return () => void (isCurrent = false);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- an inline function must not make languages on each render
  }, [paths, !language]);
  return language ? languages : NONE;
}
