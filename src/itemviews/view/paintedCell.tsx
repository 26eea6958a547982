import type { ReactNode } from 'react';
import { QPalette } from '../../core/QPalette';
import { Qt } from '../../core/Qt';
import type { QModelIndex } from '../../model/QModelIndex';
import { record } from '../../painting/record';
import { renderDisplayList } from '../../painting/renderDisplayList';
import type { CssRule } from '../../qss/cssRule';
import { QStyle } from '../../style/QStyle';
import { QStyleOptionViewItem } from '../../style/options/QStyleOptionViewItem';
import type { ItemView } from './ItemView';
import { NodeGuard } from './NodeGuard';
import type { PaintedButton } from './paintedElements';
import { QAbstractItemView } from './QAbstractItemView';
import type { Attributes, CellSpec, ContentBox, RowSpec } from './rowSpec';
import { ROW_CSS } from './viewCss';
import { ZoneDependent } from './ZoneDependent';

/** A cell as it was last painted. */
export interface PaintedCell {
  readonly id: string;
  readonly spec: CellSpec;
  /** All that the painting depended on, besides the model's data. */
  readonly signature: string;
  readonly isHovered: boolean;
  isDirty: boolean;
  /** Its own element; or, if it shares the row's, its children. */
  readonly content: ReactNode;
  /** Whether a delegate placed React nodes in it. */
  readonly hasNodes: boolean;
  readonly aria: Attributes;
  readonly rules: readonly CssRule[];
  readonly buttons: readonly PaintedButton[];
}

interface RowContext {
  readonly id: string;
  readonly spec: RowSpec;
  readonly box: ContentBox;
  readonly current: QModelIndex;
  readonly isCurrentRow: boolean;
  readonly hovered: QModelIndex | undefined;
}

/** Paints a cell, unless `old` still shows it correctly. */
export function paintedCell(
  view: ItemView,
  spec: CellSpec,
  row: RowContext,
  old: PaintedCell | undefined,
): PaintedCell {
  const { index, x, width, height = row.box[3], indent = 0 } = spec;
  const { delegates, options } = view;
  const id = `${row.id}${index.column()}_`;
  const { hovered } = row;
  const isHovered =
    !!hovered?.isValid() &&
    (options.selectionBehavior === QAbstractItemView.SelectRows
      ? hovered.row() === index.row() && hovered.siblingAtColumn(index.column()).equals(index)
      : hovered.equals(index));
  const state = delegates.stateOf(index, row.current, isHovered) | (spec.state ?? 0);
  const isAlternate = row.spec.isOdd && !!options.alternatingRowColors;
  const buttonState = old?.buttons.length ? delegates.buttons.stateIn(id, row.isCurrentRow) : '';
  const looks = `${delegates.visiblePartOf(state)} ${x} ${width} ${height} ${indent} ${spec.position} ${isAlternate} ${row.spec.look}`;
  const ownAttributes = spec.attributes ? Object.values(spec.attributes).join() : '';
  if (old && !old.isDirty && old.signature === looks + ownAttributes + buttonState) return old;

  const [left, top] = [row.box[0] + x, row.box[1]];
  const rect = view.toViewport([left, top, width, height]);
  const option = delegates.newOption();
  option.rect = indent ? view.toViewport([left + indent, top, width - indent, height]) : rect;
  option.state = state;
  option.viewItemPosition = spec.position ?? QStyleOptionViewItem.Invalid;
  if (isAlternate) option.features |= QStyleOptionViewItem.Alternate;
  delegates.chooseColorGroup(option);
  const { widget, reader } = view.host;
  const { font, palette, direction } = option;
  const buttons = delegates.buttons.begin(id, row.isCurrentRow, row.spec.attributes.role);
  const list = record(
    {
      rect,
      font,
      palette,
      layoutDirection: direction,
      widget,
      reader,
      backgroundRole: QPalette.Base,
    },
    (painter) => view.paintCell(painter, option, spec, rect, row.spec),
  );
  let content: ReactNode = renderDisplayList(list, { stretch: reader.isServerRender });
  const hasNodes = list.ops.filter((op) => op.kind === 'node').length > buttons.length;
  if (hasNodes) {
    content = (
      <NodeGuard key={id} onError={(cause) => delegates.report('A React node', index, cause)}>
        {content}
      </NodeGuard>
    );
  }
  if (reader.isServerRender && showsDate(index)) content = <ZoneDependent>{content}</ZoneDependent>;
  const aria = ariaOf(view, index, state, width <= indent);
  if (spec.attributes) {
    // A grid cell cannot be checked itself.
    const { 'aria-checked': checked, ...rest } = aria;
    const style = { insetInlineStart: x, width, height };
    content = (
      <div
        key={index.column()}
        id={id}
        className={ROW_CSS.className}
        style={style}
        {...rest}
        {...spec.attributes}
      >
        {content}
        {checked !== undefined && (
          <span role="checkbox" aria-checked={checked} aria-labelledby={id} />
        )}
      </div>
    );
  }
  const signature =
    looks + ownAttributes + (buttons.length ? delegates.buttons.stateIn(id, row.isCurrentRow) : '');
  return {
    id,
    spec,
    signature,
    isHovered,
    isDirty: false,
    content,
    hasNodes,
    aria,
    rules: list.rules,
    buttons,
  };
}

function showsDate(index: QModelIndex): boolean {
  try {
    return index.data() instanceof Date;
  } catch {
    // Painting the item has reported it.
    return false;
  }
}

function ariaOf(
  view: ItemView,
  index: QModelIndex,
  state: number,
  isOutOfRoom: boolean,
): Attributes {
  const { selectionMode } = view.options;
  const aria: Attributes = {};
  if (selectionMode !== QAbstractItemView.NoSelection || state & QStyle.State_Selected) {
    aria['aria-selected'] = !!(state & QStyle.State_Selected);
  }
  if (!(state & QStyle.State_Enabled)) aria['aria-disabled'] = true;
  try {
    const check = index.data(Qt.CheckStateRole);
    if (check != null) aria['aria-checked'] = check === Qt.PartiallyChecked ? 'mixed' : !!check;
    const label = index.data(Qt.AccessibleTextRole) ?? (isOutOfRoom ? index.data() : undefined);
    if (typeof label === 'string') aria['aria-label'] = label;
    const description = index.data(Qt.AccessibleDescriptionRole);
    if (typeof description === 'string') aria['aria-description'] = description;
  } catch {
    // Painting the item has reported it.
  }
  return aria;
}
