import type { ReactNode } from 'react';
import type { PageProps } from '../pages';
import type { TabOptions } from './tabBarProps';

/** The props of `QTabPage`. */
export interface QTabPageProps extends PageProps, TabOptions {}

/** Declares a page of a `QTabWidget` and its tab. It has no element of its own. */
export function QTabPage({ children }: QTabPageProps): ReactNode {
  return children;
}
