import type { Qt } from '../../core/Qt';
import { isCount, isListOf, type StateFormat } from '../../core/savedState';
import type { ContainerProps } from '../base/props';
import type { FrameProps, QFrameHandle } from '../frames/frame';

/** The methods on the `ref` of a `QSplitter`. */
export interface QSplitterHandle extends QFrameHandle {
  /** The number of children. */
  count(): number;
  /** The present size of each child; 0 if it is collapsed or hidden. */
  sizes(): number[];
  /** Resizes the children, as the `sizes` prop does. */
  setSizes(sizes: readonly number[]): void;
  /** Moves the handle before child `index` as near to `pos` as it can go, as a drag would. */
  moveSplitter(pos: number, index: number): void;
  /** The sizes, as text to store. */
  saveState(): string;
  /** Applies a saved state. Returns false, and changes nothing, if it is not one for this many children. */
  restoreState(state: string | null | undefined): boolean;
}

/** The props of `QSplitter`. */
export interface QSplitterProps extends ContainerProps<QSplitterHandle>, FrameProps {
  /**
   * The direction in which the children are lined up.
   * @default Qt.Horizontal
   */
  orientation?: Qt.Orientation;
  /**
   * The children's sizes, scaled to fill the splitter; controlled. 0 collapses a child.
   * @default none
   */
  sizes?: readonly number[];
  /**
   * The sizes to start with.
   * @default the children's size hints
   */
  defaultSizes?: readonly number[];
  /**
   * If any is above 0, only those children grow with the splitter.
   * @default the stretch of each child's size policy
   */
  stretchFactors?: readonly number[];
  /**
   * Whether a child can be dragged shut.
   * @default true
   */
  childrenCollapsible?: boolean;
  /**
   * Replaces `childrenCollapsible` for single children.
   * @default []
   */
  collapsible?: readonly (boolean | undefined)[];
  /**
   * The thickness of the handles.
   * @default the style's
   */
  handleWidth?: number;
  /**
   * Whether the children follow during a drag, and not only at its end.
   * @default the style's: true
   */
  opaqueResize?: boolean;
  /**
   * Called with the new sizes after a move, `setSizes` or `restoreState`.
   * @default none
   */
  onSizesChanged?: (sizes: number[]) => void;
  /**
   * Called after the handle before child `index` was moved to `pos`.
   * @default none
   */
  onSplitterMoved?: (pos: number, index: number) => void;
  /** The handles' names for screen readers; otherwise "Resize" and the name of the child before. Not in Qt. */
  handleLabels?: readonly string[];
}

/** The format of `saveState()`. */
export const SPLITTER_STATE: StateFormat<{ sizes: number[] }> = {
  kind: 'QSplitter',
  version: 1,
  read: ({ sizes }) => (isListOf(sizes, isCount) ? { sizes } : undefined),
};
