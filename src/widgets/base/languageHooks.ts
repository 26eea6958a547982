import { useMemo } from 'react';
import { QLocale } from '../../core/locale/QLocale';
import { trIn, type Tr } from '../../core/locale/tr';
import { USUAL_LOCALE } from '../../core/locale/localeName';
import { useWidgetEnvironment } from './Environment';

/** Qt's `tr` for a context, which is usually the name of a class. It follows the application's `translator`. */
export function useTr(context: string): Tr {
  const { language } = useWidgetEnvironment().application;
  return useMemo(() => trIn(language, context), [language, context]);
}

/** The locale of the nearest widget or `QApplication` above. */
export function useLocale(): QLocale {
  const { locale = USUAL_LOCALE } = useWidgetEnvironment();
  return useMemo(() => new QLocale(locale), [locale]);
}
