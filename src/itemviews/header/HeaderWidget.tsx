import {
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type HTMLAttributes,
  type ReactNode,
} from 'react';
import { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import { cssClass, cssTemplate } from '../../qss/cssRule';
import { visualRect } from '../../style/alignment';
import { Group } from '../../qss/propertyGroups';
import { QStyleOptionHeader } from '../../style/options/QStyleOptionHeader';
import { QStyle } from '../../style/QStyle';
import { useWidgetHandle } from '../../widgets/base/handle';
import { measuring } from '../../widgets/base/measuring';
import type { WidgetProps } from '../../widgets/base/props';
import { useWidget } from '../../widgets/base/useWidget';
import { WidgetRoot } from '../../widgets/base/WidgetRoot';
import { frameOf, type FrameProps } from '../../widgets/frames/frame';
import { SERVER_VIEWPORT } from '../view/ScrollAxis';
import type { Header } from './Header';
import { headerMethods, type QHeaderViewHandle } from './headerHandle';
import { HEADER_VIEW, type HeaderOptions } from './headerOptions';
import { paintedSection, type PaintedSection, type SectionPainter } from './paintedSection';
import { isResizable, useHeaderInput } from './useHeaderInput';

/** The props of a view's header: what `header`, `horizontalHeader` and `verticalHeader` take. */
export interface HeaderProps extends WidgetProps<QHeaderViewHandle>, FrameProps, HeaderOptions {
  /** Paints a section, as overriding Qt's `paintSection` does. @default the style's look */
  paintSection?: SectionPainter;
}

interface HeaderWidgetProps {
  header: Header;
  given: HeaderProps;
  sizeHint: QSize;
  /** Set if a grid owns the sections: the id of the row of titles, and the start of each section's. */
  gridId?: string | undefined;
  focusView?: () => void;
  /** Hidden, and without props of the application's: it then need not follow the sections. */
  isDormant?: boolean;
  onResize?: (size: QSize) => void;
}

const STRIP = /* @__PURE__ */ cssTemplate(
  '&{position:absolute;overflow:clip;user-select:none;-webkit-user-select:none;cursor:default}' +
    '&>div{position:absolute;top:0;inset-inline-start:0;overflow:clip}',
);
const GRIP = /* @__PURE__ */ cssClass('position:absolute;touch-action:none');
const OWN_PROP =
  /^(onSection|onSortIndicator|(default)?[sS]ortIndicator$|sectionResizeMode|hiddenSections|minimumSizes|default(Sizes|State))/;

function shownLines({ sections, owner, isHorizontal }: Header, isServerRender: boolean): number[] {
  const first = sections.lineAt(owner.offset());
  const isUnmeasured = isServerRender || (isHorizontal && !globalThis.document?.elementFromPoint);
  const end =
    owner.offset() + Math.max(owner.viewport(), isUnmeasured ? SERVER_VIEWPORT.across : 0);
  const lines: number[] = [];
  for (let line = first; line < sections.count() && sections.start(line) < end; line++) {
    sections.size(line);
    if (lines.push(line) > owner.viewport()) break;
  }
  return lines;
}

/** Shows a `Header`: only the sections in view, each an element of its own. */
export const HeaderWidget = /* @__PURE__ */ measuring(function HeaderWidget(
  props: HeaderWidgetProps,
): ReactNode {
  const { header, given, sizeHint, gridId, focusView, onResize } = props;
  const { sections, owner, sort, isHorizontal } = header;
  const widget = useWidget(HEADER_VIEW, { ...given, orientation: header.orientation });
  const [frame, { paintSection, ...options }] = frameOf(widget);
  // Nothing is subscribed yet, and the first render must have the final sizes.
  useState(() => header.configure(options));
  const counted = useRef(header.count());
  useLayoutEffect(() => {
    header.configure(options);
    const sides = new QSize(0, 0).grownBy(frame.margins);
    header.setInset(isHorizontal ? sides.width() : sides.height());
    if (widget.size) onResize?.(widget.rect().size());
    const [before, count] = [counted.current, header.count()];
    counted.current = count;
    if (count !== before) options.onSectionCountChanged?.(before, count);
  });
  const revision = (): number => (props.isDormant ? -1 : header.painting.read());
  useSyncExternalStore(header.painting.subscribe, revision, revision);
  useWidgetHandle(widget, headerMethods(header));
  const input = useHeaderInput(header, widget, focusView);
  const ownId = useId();
  const id = gridId ?? ownId;

  const inner = widget.rectOr(sizeHint).marginsRemoved(frame.margins);
  const thickness = isHorizontal ? inner.height() : inner.width();
  const titles = header.titles.read();
  const cache = useMemo(
    () => new Map<number, PaintedSection>(),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- what every painted section depends on
    [widget.environment, widget.reader, thickness, titles, !paintSection],
  );
  const isShown = widget.common.visible !== false;
  const lines = isShown ? (owner.shownLines?.() ?? shownLines(header, widget.isServerRender)) : [];
  if (widget.hasFocus() && input.cursor >= 0 && !lines.includes(input.cursor))
    lines.push(input.cursor);
  const offset = owner.offset();
  const [along, across, lead] = isHorizontal
    ? (['width', 'height', 'insetInlineStart'] as const)
    : (['height', 'width', 'top'] as const);
  const grip = header.metric(QStyle.PM_HeaderGripMargin);
  const context = { header, widget, input, thickness, paintSection };
  const before = new Map(cache);
  cache.clear();
  const grips: ReactNode[] = [];
  const elements = lines.map((line) => {
    const section = sections.logicalAt(line);
    const painted = paintedSection(context, line, before.get(section));
    cache.set(section, painted);
    const [size, start] = [sections.size(line), sections.start(line) - offset];
    const shift = line === input.pressed ? input.shift : undefined;
    const isSorted = header.settings.showSortIndicator && sort.section === section;
    if (isResizable(header, line) && widget.isEnabled()) {
      const cursor = isHorizontal ? 'col-resize' : 'row-resize';
      const style = { [lead]: start + size - grip, [along]: 2 * grip, [across]: '100%', cursor };
      grips.push(<span key={section} className={GRIP.className} style={style} />);
    }
    return (
      <div
        key={section}
        id={`${id}${section}`}
        role={isHorizontal ? 'columnheader' : gridId ? 'rowheader' : 'option'}
        data-line={line}
        aria-label={painted.label}
        aria-colindex={isHorizontal ? line + 1 : undefined}
        aria-sort={
          isSorted && (isHorizontal || gridId)
            ? sort.order
              ? 'descending'
              : 'ascending'
            : undefined
        }
        style={{
          [lead]: start + (shift ?? 0),
          [along]: size,
          [across]: thickness,
          ...(shift !== undefined && { zIndex: 1, opacity: 0.75 }),
        }}
      >
        {painted.content}
      </div>
    );
  });

  const { margins } = frame;
  const { sectionsClickable, showSortIndicator, sectionsMovable } = header.settings;
  const isTabStop = widget.common.focusPolicy
    ? widget.tabIndex() === 0
    : widget.common.focusPolicy === undefined &&
      (!focusView || (sectionsClickable && showSortIndicator));
  const dom: HTMLAttributes<HTMLElement> = {
    ...input.handlers,
    role: gridId ? 'group' : isHorizontal ? 'grid' : 'listbox',
    tabIndex: widget.isEnabled() ? (isTabStop && lines.length ? 0 : -1) : undefined,
    'aria-activedescendant':
      widget.hasFocus() && input.cursor >= 0
        ? `${id}${sections.logicalAt(input.cursor)}`
        : undefined,
    style: sectionsMovable ? { touchAction: 'none' } : undefined,
  };
  if (gridId && isHorizontal) Object.assign(dom, { id, role: 'row', 'aria-rowindex': 1 });
  if (!lines.length) dom['aria-hidden'] = true;
  const rest = Object.fromEntries(
    Object.entries(options).filter(
      ([name]) => !(name in HEADER_VIEW.defaults) && !OWN_PROP.test(name),
    ),
  );
  const { Expanding, Fixed } = QSizePolicy;
  return (
    <WidgetRoot
      widget={widget}
      rest={rest}
      dom={{ ...dom }}
      hints={{ sizeHint, minimumSizeHint: sizeHint }}
      sizePolicy={
        isHorizontal ? new QSizePolicy(Expanding, Fixed) : new QSizePolicy(Fixed, Expanding)
      }
      css={[STRIP, GRIP, ...new Set([...cache.values()].flatMap((each) => each.rules))]}
      paint={(painter) => {
        frame.paint(painter);
        if (!isShown) return;
        const inside = widget.rect().marginsRemoved(margins);
        const option = widget.option(QStyleOptionHeader);
        const rule = widget.environment.rules.rule('', 0n);
        if (!rule.sets(Group.background)) painter.fillRect(inside, option.palette.button());
        const end = Math.max(0, sections.length() - offset);
        const empty = new QRect(inside).adjusted(
          isHorizontal ? end : 0,
          isHorizontal ? 0 : end,
          0,
          0,
        );
        option.rect = visualRect(isHorizontal ? option.direction : Qt.LeftToRight, inside, empty);
        if (empty.isValid())
          widget.style().drawControl(QStyle.CE_HeaderEmptyArea, option, painter, widget);
      }}
    >
      <div
        className={STRIP.className}
        role={isHorizontal && !gridId ? 'row' : undefined}
        style={{
          inset: `${margins.top()}px ${margins.right()}px ${margins.bottom()}px ${margins.left()}px`,
        }}
      >
        {elements}
        {grips}
      </div>
    </WidgetRoot>
  );
});
