import {
  useRef,
  useState,
  type HTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
} from 'react';
import { Qt } from '../../core/Qt';
import { toText } from '../../model/values';
import { QStyle } from '../../style/QStyle';
import { isPlaceless, modifiersOf, pointIn, type Placed } from '../../widgets/base/events';
import { usePointerDrag } from '../../widgets/base/usePointerDrag';
import type { Widget } from '../../widgets/base/useWidget';
import { DRAG_DISTANCE } from '../view/dragDistance';
import type { Header } from './Header';
import { positionAlong } from './headerHandle';
import { RESIZE_MODES } from './headerOptions';

/** What the user is doing to a header, in lines; -1 for none. */
export interface HeaderInput {
  readonly hovered: number;
  readonly pressed: number;
  /** The line that keys act on. */
  readonly cursor: number;
  /** How far the pressed section has been dragged from its place. */
  readonly shift: number | undefined;
  readonly handlers: HTMLAttributes<HTMLElement>;
}

interface Drag {
  readonly line: number;
  readonly from: number;
  /** For a resize: the sizes from that line on, as far as they can change. */
  readonly sizes?: readonly number[];
  reached: number;
  isMoving?: boolean;
}

const KEY_STEP = 10;
const CASCADE_LIMIT = 64;

/** The line of the section that an element is in; else -1. */
const lineOf = (target: EventTarget | null | undefined): number =>
  Number((target as Element | null)?.closest?.('[data-line]')?.getAttribute('data-line') ?? -1);

export function isResizable({ sections, settings }: Header, line: number): boolean {
  if (line < 0 || (settings.stretchLastSection && line === sections.count() - 1)) return false;
  return sections.modeOf(sections.traitsOf(sections.logicalAt(line))) === RESIZE_MODES.Interactive;
}

function isMovable({ sections, settings }: Header, line: number): boolean {
  const isPinned = !settings.firstSectionMovable && line === 0;
  return settings.sectionsMovable && !isPinned && sections.logicalAt(line) >= 0;
}

/** The line whose far edge is at a position, if the user can drag it; else -1. */
function gripAt(header: Header, position: number): number {
  const { sections } = header;
  const line = sections.lineAt(position);
  const margin = header.metric(QStyle.PM_HeaderGripMargin);
  const isNear = (edge: number): boolean =>
    position >= sections.start(edge) - margin && position < sections.start(edge) + margin;
  const found = isNear(line + 1) ? line : isNear(line) ? line - 1 : -1;
  return sections.count() && isResizable(header, found) ? found : -1;
}

function resizeBy(header: Header, { line, sizes = [] }: Drag, distance: number): void {
  let owed = distance;
  sizes.forEach((size, at) => {
    if (at && !isResizable(header, line + at)) return;
    const section = header.sections.logicalAt(line + at);
    const next = header.bound(size + owed, section);
    header.resize(section, next);
    owed = at ? owed - (next - size) : size - next;
  });
}

function moveLine(header: Header, from: number, to: number): boolean {
  const { sections } = header;
  const visual = (line: number): number => sections.runs().visualIndex(sections.logicalAt(line));
  if (!isMovable(header, from) || !isMovable(header, to)) return false;
  header.move(visual(from), visual(to));
  return true;
}

/** The mouse and the keyboard in a header. `focusView` gives the focus to the view that it is part of. */
export function useHeaderInput(
  header: Header,
  widget: Widget,
  focusView?: () => void,
): HeaderInput {
  const { sections, owner, isHorizontal } = header;
  const [hovered, setHovered] = useState(-1);
  const [pressed, setPressed] = useState(-1);
  const [shift, setShift] = useState<number>();
  const [wanted, setCursor] = useState(0);
  const sawPress = useRef(-1);
  const cursor = Math.min(wanted, sections.count() - 1);
  const positionOf = (event: Placed): number => {
    const line = isPlaceless(event) ? lineOf(event.target) : -1;
    if (line >= 0) return sections.start(line) + (sections.size(line) >> 1);
    const point = pointIn(widget.controls.elementRef.current!, event);
    return positionAlong(header, isHorizontal ? point.x() : point.y());
  };
  const press = (line: number, event: MouseEvent | KeyboardEvent): void => {
    const section = sections.logicalAt(line);
    owner.select?.(section, modifiersOf(event), false);
    header.options.onSectionPressed?.(section);
  };
  const click = (line: number): void => {
    const section = sections.logicalAt(line);
    if (header.settings.showSortIndicator) header.sort.advance(section);
    header.options.onSectionClicked?.(section);
  };

  const startDrag = usePointerDrag<Drag>({
    onMove(event, drag) {
      const position = positionOf(event);
      const distance = position - drag.from;
      if (drag.sizes) return resizeBy(header, drag, distance);
      const line = sections.lineAt(position);
      if (isMovable(header, drag.line)) {
        drag.isMoving ||= Math.abs(distance) >= DRAG_DISTANCE;
        if (drag.isMoving) setShift(distance);
      } else if (header.settings.sectionsClickable && line !== drag.reached) {
        setPressed(line);
        owner.select?.(sections.logicalAt(line), modifiersOf(event), true);
        header.options.onSectionEntered?.(sections.logicalAt(line));
      }
      if (line !== drag.reached) owner.reveal?.(line);
      drag.reached = line;
    },
    onEnd(event, { line, sizes, isMoving }) {
      setPressed(-1);
      setShift(undefined);
      if (sizes || event.type === 'pointercancel') return;
      const position = positionOf(event);
      const first = header.settings.firstSectionMovable ? 0 : 1;
      if (isMoving) moveLine(header, line, Math.max(first, sections.lineAt(position)));
      else if (header.settings.sectionsClickable && sections.lineCovering(position) === line)
        click(line);
    },
  });

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    const isMirrored = isHorizontal && widget.layoutDirection() === Qt.RightToLeft;
    const [back, on] = isHorizontal ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    const step = (key === on ? 1 : key === back ? -1 : 0) * (isMirrored ? -1 : 1);
    const section = sections.logicalAt(cursor);
    const goTo = (line: number): void => {
      if (sections.logicalAt(line) < 0) return;
      setCursor(line);
      owner.reveal?.(line);
    };
    if (key === 'Escape' && focusView) {
      event.stopPropagation();
      focusView();
    } else if (section < 0 || event.altKey) return;
    else if (step && event.shiftKey) {
      if (isResizable(header, cursor))
        header.resize(section, sections.size(cursor) + step * KEY_STEP);
    } else if (step) {
      const carries = modifiersOf(event) & Qt.ControlModifier;
      if (!carries || moveLine(header, cursor, cursor + step)) goTo(cursor + step);
    } else if (key === 'Home' || key === 'End') goTo(key === 'Home' ? 0 : sections.count() - 1);
    else if (key === '=' && isResizable(header, cursor)) header.fit(section);
    else if ((key === ' ' || key === 'Enter') && header.settings.sectionsClickable) {
      press(cursor, event);
      click(cursor);
    } else return;
    event.preventDefault();
  };

  const handlers: HTMLAttributes<HTMLElement> = {
    onKeyDown,
    onFocus() {
      const position = sections.start(cursor) - owner.offset();
      if (position < 0 || position >= owner.viewport()) setCursor(sections.lineAt(owner.offset()));
    },
    onPointerDown(event: PointerEvent) {
      if (event.button) return;
      const from = positionOf(event);
      const grip = gripAt(header, from);
      if (grip >= 0) {
        const reach = header.settings.cascadingSectionResizes ? CASCADE_LIMIT : 1;
        const length = Math.min(reach, sections.count() - grip);
        const sizes = Array.from({ length }, (_, at) => sections.size(grip + at));
        return startDrag(event, { line: grip, from, sizes, reached: grip });
      }
      const line = sections.lineCovering(from);
      if (line < 0) return;
      // `fireEvent` sends even a press with a click that has no count.
      if (isPlaceless(event)) sawPress.current = line;
      setCursor(line);
      setPressed(line);
      startDrag(event, { line, from, reached: line });
      if (header.settings.sectionsClickable) press(line, event);
    },
    onMouseDown(event: MouseEvent) {
      if (!focusView) return;
      event.preventDefault();
      focusView();
    },
    // A click that no press went before comes from a screen reader or a script.
    onClick(event: MouseEvent) {
      const line = event.detail ? -1 : lineOf(event.target);
      const isPressed = sawPress.current === line;
      sawPress.current = -1;
      if (line < 0 || isPressed || !header.settings.sectionsClickable) return;
      setCursor(line);
      press(line, event);
      click(line);
    },
    onDoubleClick(event: MouseEvent) {
      const position = positionOf(event);
      const gripped = sections.logicalAt(gripAt(header, position));
      const section = sections.logicalAt(sections.lineCovering(position));
      if (gripped >= 0) {
        header.fit(gripped);
        header.options.onSectionHandleDoubleClicked?.(gripped);
      } else if (section >= 0) header.options.onSectionDoubleClicked?.(section);
    },
    onPointerMove(event: PointerEvent) {
      const line = event.pointerType === 'touch' ? -1 : sections.lineCovering(positionOf(event));
      if (line !== hovered) widget.controls.setToolTip(undefined);
      setHovered(line);
    },
    onPointerLeave: () => setHovered(-1),
  };
  const tip = hovered < 0 ? '' : toText(header.data(sections.logicalAt(hovered), Qt.ToolTipRole));
  if (tip) widget.common.toolTip = tip;
  return { hovered, pressed, cursor, shift, handlers };
}
