import type { ReactNode } from 'react';
import { QRect } from '../../core/QRect';
import { Qt } from '../../core/Qt';
import { toText } from '../../model/values';
import type { QPainter } from '../../painting/QPainter';
import { record } from '../../painting/record';
import { renderDisplayList } from '../../painting/renderDisplayList';
import { cssClass, type CssRule } from '../../qss/cssRule';
import { embolden } from '../../style/looks/views/header';
import { QStyleOptionHeader } from '../../style/options/QStyleOptionHeader';
import { QStyle } from '../../style/QStyle';
import type { Widget } from '../../widgets/base/useWidget';
import type { Header } from './Header';
import { sectionOption } from './sectionOption';
import type { HeaderInput } from './useHeaderInput';

/** Paints a section in place of the style. `paintBase` paints what the style would. */
export type SectionPainter = (
  painter: QPainter,
  rect: QRect,
  section: number,
  paintBase: () => void,
) => void;

/** A section as it was last painted. */
export interface PaintedSection {
  /** All that the painting depended on, besides the look and the model's data. */
  readonly signature: string;
  readonly content: ReactNode;
  readonly rules: readonly CssRule[];
  readonly label: string | undefined;
}

interface SectionContext {
  readonly header: Header;
  readonly widget: Widget;
  readonly input: HeaderInput;
  readonly thickness: number;
  readonly paintSection: SectionPainter | undefined;
}

function stateOf(
  { header, widget, input }: SectionContext,
  line: number,
): [state: number, neighbours: number] {
  const { sections, settings, owner, isHorizontal } = header;
  const hasCursor = line === input.cursor && widget.styleState() & QStyle.State_KeyboardFocusChange;
  let state = hasCursor ? QStyle.State_HasFocus : 0;
  if (!settings.sectionsClickable) return [state, 0];
  const selection = owner.selection?.();
  const test = (
    at: number,
    method: `is${'Row' | 'Column'}Selected` | `${'row' | 'column'}IntersectsSelection`,
  ): boolean =>
    sections.logicalAt(at) >= 0 && !!selection?.[method](sections.logicalAt(at), owner.root());
  const isWhole = (at: number): boolean =>
    test(at, isHorizontal ? 'isColumnSelected' : 'isRowSelected');
  if (line === input.hovered) state |= QStyle.State_MouseOver;
  if (line === input.pressed) state |= QStyle.State_Sunken;
  if (!settings.highlightSections) return [state, 0];
  if (test(line, isHorizontal ? 'columnIntersectsSelection' : 'rowIntersectsSelection'))
    state |= QStyle.State_On | (isWhole(line) ? QStyle.State_Sunken : 0);
  return [state, +isWhole(line + 1) + 2 * +isWhole(line - 1)];
}

/** Paints the section of a line, unless `old` still shows it correctly. */
export function paintedSection(
  context: SectionContext,
  line: number,
  old: PaintedSection | undefined,
): PaintedSection {
  const { header, widget, thickness, paintSection } = context;
  const { sections, sort, isHorizontal } = header;
  const { Beginning, Middle, End, OnlyOneSection, SortDown, SortUp, None } = QStyleOptionHeader;
  const section = sections.logicalAt(line);
  const size = sections.size(line);
  const [state, selectedPosition] = stateOf(context, line);
  const isLast = line === sections.count() - 1;
  // As in Qt, the beginning is at the left whichever way the text runs.
  const isMirrored = isHorizontal && widget.layoutDirection() === Qt.RightToLeft;
  const [first, last] = isMirrored ? [End, Beginning] : [Beginning, End];
  const position = line ? (isLast ? last : Middle) : isLast ? OnlyOneSection : first;
  const isSorted = header.settings.showSortIndicator && sort.section === section;
  const sortIndicator = !isSorted ? None : sort.order === Qt.AscendingOrder ? SortDown : SortUp;
  const signature = [size, state, selectedPosition, position, sortIndicator].join();
  if (old?.signature === signature && !paintSection) return old;

  const rect = new QRect(0, 0, isHorizontal ? size : thickness, isHorizontal ? thickness : size);
  const [option, font] = sectionOption(header, widget, section);
  Object.assign(option, { rect, position, selectedPosition, sortIndicator });
  option.state |= state;
  const { palette, direction: layoutDirection } = option;
  const { reader } = widget;
  const list = record({ rect, font, palette, layoutDirection, widget, reader }, (painter) => {
    if (state & QStyle.State_On) embolden(painter);
    const paintBase = (): void =>
      widget.style().drawControl(QStyle.CE_Header, option, painter, widget);
    if (paintSection) paintSection(painter, new QRect(rect), section, paintBase);
    else paintBase();
    // No style of Qt's shows a focus here, as its headers take none.
    if (state & QStyle.State_HasFocus) {
      const [outer, inner] = [palette.highlight(), palette.base()].map((each) =>
        each.color().toCss(),
      );
      painter.drawBox(
        rect,
        cssClass(`border:1px solid ${outer};box-shadow:inset 0 0 0 1px ${inner}`),
      );
    }
  });
  const spoken = toText(header.data(section, Qt.AccessibleTextRole));
  const label = spoken || (option.text ? undefined : `${section + 1}`);
  return {
    signature,
    content: renderDisplayList(list, { stretch: reader.isServerRender }),
    rules: list.rules,
    label,
  };
}
