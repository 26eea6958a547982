import { useLayoutEffect, useState, type RefObject } from 'react';
import { QPoint } from '../../entries/core';
import type { DocumentEditHandle } from '../../entries/text';
import type { Padding, Pane } from './DiffPane';
import type { Row } from './diffRows';
import { useLatest } from './useLatest';

const NO_PADDING: Padding = /* @__PURE__ */ new Map();

const boxOf = (edit: DocumentEditHandle, row: number) =>
  edit.blockBoundingGeometry(edit.document().findBlockByNumber(row));
const topOf = (edit: DocumentEditHandle): number => edit.viewport().mapToGlobal(new QPoint()).y();

/** By the first row that shows, since the heights of wrapped lines above it are estimates. A find bar moves a viewport. */
function follow(leader: DocumentEditHandle, follower: DocumentEditHandle): void {
  const row = leader.firstVisibleBlock().blockNumber();
  const lag =
    boxOf(follower, row).top() + topOf(follower) - boxOf(leader, row).top() - topOf(leader);
  follower.verticalScrollBar().setValue(leader.verticalScrollBar().value() + lag);
}

/** `padding` with the rows that show measured again, or the same object if none has changed. */
function measured(old: DocumentEditHandle, next: DocumentEditHandle, padding: Padding): Padding {
  const changes: [number, [number, number]][] = [];
  const bottom = next.viewport().height() - next.contentOffset().y();
  for (let row = next.firstVisibleBlock().blockNumber(); row < next.blockCount(); row++) {
    const box = boxOf(next, row);
    if (box.top() > bottom) break;
    const more = box.height() - boxOf(old, row).height();
    // One pixel is rounding.
    if (Math.abs(more) <= 1) continue;
    const [oldPixels, newPixels] = padding.get(row) ?? [0, 0];
    const inText = more - newPixels + oldPixels;
    changes.push([row, [Math.max(0, inText), Math.max(0, -inText)]]);
  }
  return changes.length ? new Map([...padding, ...changes]) : padding;
}

interface Levelling {
  readonly padding: Padding;
  /** Tells which pane the user is working. */
  lead(side: 'old' | 'new'): void;
  /** Call it when a pane's geometry has changed. */
  level(): void;
}

/** Scrolls two panes together, and with wrapping finds the room that keeps each row level. */
export function useLevelPanes(
  old: RefObject<Pane | null>,
  next: RefObject<Pane | null>,
  rows: readonly Row[],
  wrap: boolean,
): Levelling {
  const [state, setState] = useState({ rows, padding: NO_PADDING });
  const padding = wrap && state.rows === rows ? state.padding : NO_PADDING;
  const latest = useLatest({ rows, wrap, padding });
  const [scrolling] = useState(() => ({
    leader: 'new' as 'old' | 'new',
    isFollowing: false,
    frame: 0,
  }));

  const [{ alone, align }] = useState(() => {
    /** What a follower does must not lead in turn. */
    function alone(work: () => void): void {
      if (scrolling.isFollowing) return;
      scrolling.isFollowing = true;
      try {
        work();
      } finally {
        scrolling.isFollowing = false;
      }
    }
    const align = (): void =>
      alone(() => {
        const [leader, follower] = scrolling.leader === 'old' ? [old, next] : [next, old];
        if (leader.current && follower.current) follow(leader.current.edit, follower.current.edit);
      });
    return { alone, align };
  });

  useLayoutEffect(() => {
    const edits = { old: old.current!.edit, new: next.current!.edit };
    const connections = (['old', 'new'] as const).flatMap((side) => {
      const other = edits[side === 'old' ? 'new' : 'old'].horizontalScrollBar();
      return [
        edits[side]
          .horizontalScrollBar()
          .valueChanged.connect((value) => alone(() => other.setValue(value))),
        edits[side].verticalScrollBar().valueChanged.connect(() => {
          // With wrapping, a pane also scrolls by itself as it measures its lines.
          if (!latest.current.wrap && !scrolling.isFollowing) scrolling.leader = side;
          if (scrolling.leader === side) align();
        }),
      ];
    });
    return () => {
      for (const disconnect of connections) disconnect();
      cancelAnimationFrame(scrolling.frame);
      scrolling.frame = 0;
    };
  }, [old, next, scrolling, latest, alone, align]);

  return {
    padding,
    lead: (side) => void (scrolling.leader = side),
    level() {
      scrolling.frame ||= requestAnimationFrame(() => {
        scrolling.frame = 0;
        align();
        const { rows, wrap, padding } = latest.current;
        if (!wrap || !old.current || !next.current) return;
        const now = measured(old.current.edit, next.current.edit, padding);
        if (now !== padding) setState({ rows, padding: now });
      });
    },
  };
}
