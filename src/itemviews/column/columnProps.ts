import type { ReactNode } from 'react';
import type { QModelIndex } from '../../model/QModelIndex';
import type { QAbstractScrollAreaHandle } from '../../widgets/frames/scrollArea';
import type { QAbstractItemViewProps } from '../view/viewClass';
import type { QAbstractItemViewHandle } from '../view/viewHandle';

// prettier-ignore
type SharedMethods =
  | 'model' | 'selectionModel' | 'currentIndex' | 'setCurrentIndex' | 'selectedIndexes' | 'selectAll'
  | 'clearSelection' | 'rootIndex' | 'scrollTo' | 'indexAt' | 'visualRect';

/** The methods on the `ref` of a `QColumnView`. */
export interface QColumnViewHandle
  extends QAbstractScrollAreaHandle, Pick<QAbstractItemViewHandle, SharedMethods> {
  /** The widths of the columns that are shown, the preview included. */
  columnWidths(): number[];
  setColumnWidths(widths: readonly number[]): void;
}

/** The props of `QColumnView`. Those about items apply to each of its columns. */
export interface QColumnViewProps extends QAbstractItemViewProps<QColumnViewHandle> {
  /** The widths of the columns from the first, if you control them. @default none */
  columnWidths?: readonly number[];
  /** The widths that the columns start with. @default 256 each */
  defaultColumnWidths?: readonly number[];
  /** The user or a method resized a column. @default none */
  onColumnWidthsChanged?: (widths: readonly number[]) => void;
  /** Shows a grip under each column's scroll bar. @default true */
  resizeGripsVisible?: boolean;
  /** What the last column shows while the current item has no children, or a function of that item. @default none */
  previewWidget?: ReactNode | ((index: QModelIndex) => ReactNode);
  /** An item without children became the current one. @default none */
  onUpdatePreviewWidget?: (index: QModelIndex) => void;
}
