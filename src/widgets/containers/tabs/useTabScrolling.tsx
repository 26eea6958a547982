import { useState, type ReactNode } from 'react';
import { clamp } from '../../../core/clamp';
import { Qt } from '../../../core/Qt';
import { isVertical } from '../../../style/looks/containers/tabShape';
import { QStyle } from '../../../style/QStyle';
import { QStyleOption } from '../../../style/QStyleOption';
import { QToolButton } from '../../buttons/QToolButton';
import type { Span } from '../../geometry/box';
import type { TabBarWidget } from './tabBarProps';

interface TabScrolling {
  /** How far the tabs are scrolled. */
  offset: number;
  /** The length of the bar that the buttons leave to the tabs. */
  room: number;
  buttons: ReactNode;
}

const endOf = (span: Span | undefined): number => (span ? span.start + span.size : 0);

/** Scrolls tabs that run past the bar's `length`, by its buttons and to keep the `current` tab in sight. */
export function useTabScrolling(
  widget: TabBarWidget,
  spans: readonly Span[],
  length: number,
  current: Span | undefined,
  currentKey: string | undefined,
): TabScrolling {
  const vertical = isVertical(widget.props.shape);
  const isMirrored = widget.layoutDirection() === Qt.RightToLeft;
  const total = endOf(spans.at(-1));
  const option = widget.option(QStyleOption);
  const rects = (
    total > length ? [QStyle.SE_TabBarScrollLeftButton, QStyle.SE_TabBarScrollRightButton] : []
  ).map((element) => widget.style().subElementRect(element, option, widget));
  const [back] = rects;
  const room = Math.max(
    0,
    !back ? length : vertical ? back.y() : isMirrored ? length - back.right() - 1 : back.x(),
  );

  // What the current tab was last brought into sight for. The buttons may scroll away from it until that changes.
  const occasion = `${currentKey} ${current?.start} ${room}`;
  const [scrolled, setScrolled] = useState({ offset: 0, occasion: '' });
  let { offset } = scrolled;
  if (scrolled.occasion !== occasion && current)
    offset = Math.min(current.start, Math.max(offset, endOf(current) - room));
  offset = clamp(offset, 0, total - room);
  if (scrolled.occasion !== occasion && (back || scrolled.offset))
    setScrolled({ offset, occasion });

  const targets = [
    spans.findLast((span) => span.start < offset)?.start,
    offset < total - room
      ? endOf(spans.find((span) => endOf(span) > offset + room)) - room
      : undefined,
  ];
  const arrows = vertical
    ? [Qt.UpArrow, Qt.DownArrow]
    : isMirrored
      ? [Qt.RightArrow, Qt.LeftArrow]
      : [Qt.LeftArrow, Qt.RightArrow];
  const buttons = rects.map((rect, at) => (
    <QToolButton
      key={at}
      objectName={at ? 'ScrollRightButton' : 'ScrollLeftButton'}
      // The keyboard reaches every tab without them.
      aria-hidden
      focusPolicy={Qt.NoFocus}
      onMouseDown={(event) => event.preventDefault()}
      arrowType={arrows[at]}
      autoRepeat
      geometry={rect}
      enabled={targets[at] !== undefined}
      onClicked={() => setScrolled({ offset: targets[at] ?? offset, occasion })}
    />
  ));
  return { offset, room, buttons };
}
