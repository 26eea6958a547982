import type { ReactNode } from 'react';
import { withoutMnemonic } from '../../core/mnemonic';
import { QPalette } from '../../core/QPalette';
import type { QPoint } from '../../core/QPoint';
import { QRect } from '../../core/QRect';
import type { Const } from '../../core/readOnly';
import type { QModelIndex } from '../../model/QModelIndex';
import type { QPainter } from '../../painting/QPainter';
import { record } from '../../painting/record';
import { renderDisplayList } from '../../painting/renderDisplayList';
import type { CssRule } from '../../qss/cssRule';
import type { ElementHost } from '../../style/elementHost';
import type { QStyleOptionViewItem } from '../../style/options/QStyleOptionViewItem';
import type { QStyleOptionButton } from '../../style/options/QStyleOptionButton';
import { ask, QStyle, type StyleRequest } from '../../style/QStyle';
import { withChanges, type QStyleOption } from '../../style/QStyleOption';
import type { StyledWidget } from '../../style/StyledWidget';
import type { ItemView } from './ItemView';
import { withRoomForLabel } from './labelRoom';
import type { Attributes } from './rowSpec';

/** A push button that a delegate drew. */
export interface PaintedButton {
  readonly id: string;
  readonly index: QModelIndex;
  /** Relative to the top left of the item's `visualRect`. */
  readonly centre: Const<QPoint>;
  readonly isEnabled: boolean;
  readonly onClicked: (() => void) | undefined;
}

/** The option of a button that no style draws. */
export interface SelfPaintedButton extends Pick<
  QStyleOptionButton,
  'text' | 'accessibleName' | 'onClicked'
> {
  /** Paints the button in the state that it has, as one element with these attributes. */
  paintElement(state: QStyle.State, attributes: Attributes): void;
}

interface Look {
  readonly children: ReactNode;
  readonly rules: readonly CssRule[];
}

/** The cell that is being painted. */
interface Cell {
  readonly id: string;
  readonly tabIndex: number | undefined;
  readonly buttons: PaintedButton[];
}

const LOOK_LIMIT = 64;
/** A delegate often copies these from its row, but they are the button's own. */
const OWN_STATES =
  QStyle.State_MouseOver | QStyle.State_HasFocus | QStyle.State_KeyboardFocusChange;

/** Styles what a delegate draws as a child widget of the view, and makes its push buttons real. */
export class PaintedElements {
  /** The ids of the buttons that are under the mouse, held down, and focused. */
  hovered: string | undefined;
  pressed: string | undefined;
  focused: string | undefined;
  private cell: Cell = { id: '', tabIndex: undefined, buttons: [] };
  private readonly children = new Map<string, StyledWidget>();
  /** Most rows have the same button, which is then painted once. */
  private readonly looks = new Map<string, Look>();

  constructor(private readonly view: ItemView) {}

  forgetLooks(): void {
    this.children.clear();
    this.looks.clear();
  }

  set(role: 'hovered' | 'pressed' | 'focused', id: string | undefined): void {
    if (this[role] === id) return;
    const rows = [this[role], id].map(
      (each) => each && this.view.frames.find(each)?.cell.spec.index.row(),
    );
    this[role] = id;
    this.view.frames.refresh((index) => rows.includes(index.row()));
  }

  /** All that the look of a cell's buttons depends on. */
  stateIn(cellId: string, isCurrentRow: boolean): string {
    const own = [this.hovered, this.pressed, this.focused].map((id) =>
      id?.startsWith(cellId) ? id : '',
    );
    return `${isCurrentRow}${own.join()}`;
  }

  /** Starts a cell, and returns the list that its buttons will be in. Tab reaches those of the current row. */
  begin(id: string, isCurrentRow: boolean, rowRole: string | undefined): PaintedButton[] {
    const tabIndex = isCurrentRow ? 0 : rowRole === 'option' ? undefined : -1;
    return (this.cell = { id, tabIndex, buttons: [] }).buttons;
  }

  hostFor(painter: QPainter, item: QStyleOptionViewItem, index: QModelIndex): ElementHost {
    return (request) => {
      const { method, element, option } = request;
      const classNames = option?.widgetClassNames(
        method === 'drawPrimitive' ? this.controlOf(element) : element,
      );
      const widget = classNames ? this.childOf(classNames) : (request.widget ?? item.widget);
      if (method === 'drawControl' && element === QStyle.CE_PushButton && classNames) {
        this.drawButton(painter, { ...request, widget }, item, index);
      } else {
        const styled = classNames ? this.inColorsOf(widget, option!) : option;
        ask(widget.style(), { ...request, option: styled, widget });
      }
      return true;
    };
  }

  private controlOf(primitive: number): number {
    if (primitive === QStyle.PE_IndicatorRadioButton) return QStyle.CE_RadioButton;
    return primitive === QStyle.PE_IndicatorCheckBox ? QStyle.CE_CheckBox : QStyle.CE_PushButton;
  }

  private childOf(classNames: readonly string[], styleSheet = ''): StyledWidget {
    const key = classNames[0] + styleSheet;
    let child = this.children.get(key);
    if (!child)
      this.children.set(key, (child = this.view.host.childWidget(classNames, styleSheet)));
    return child;
  }

  /** An option that was given no palette takes the widget's, so that it follows a dark theme. */
  private inColorsOf<Option extends Const<QStyleOption>>(
    widget: StyledWidget,
    option: Option,
  ): Option {
    const palette = option.palette.resolve(widget.palette());
    if (!(option.state & QStyle.State_Enabled)) palette.setCurrentColorGroup(QPalette.Disabled);
    return withChanges<Const<QStyleOption>>(option, { palette }) as Option;
  }

  private drawButton(
    painter: QPainter,
    request: StyleRequest,
    item: QStyleOptionViewItem,
    index: QModelIndex,
  ): void {
    const option = request.option as Const<QStyleOptionButton>;
    const { buttons, tabIndex } = this.cell;
    const id = `${this.cell.id}b${buttons.length}`;
    const { rect, text, onClicked } = option;
    const isEnabled = !!(option.state & QStyle.State_Enabled) && item.widget.isEnabled();
    let state = option.state & ~OWN_STATES & (isEnabled ? ~0 : ~QStyle.State_Enabled);
    const isHeld = this.pressed === id && (this.hovered === id || this.focused === id);
    if (this.hovered === id) state |= QStyle.State_MouseOver;
    if (this.focused === id) state |= QStyle.State_HasFocus | QStyle.State_KeyboardFocusChange;
    if (isHeld && isEnabled) state = (state & ~QStyle.State_Raised) | QStyle.State_Sunken;
    const attributes: Attributes = {
      id,
      role: 'button',
      tabIndex: isEnabled ? tabIndex : undefined,
    };
    if (option.accessibleName) attributes['aria-label'] = option.accessibleName;
    else if (text.includes('&')) attributes['aria-label'] = withoutMnemonic(text);
    if (!isEnabled) attributes['aria-disabled'] = true;
    if (state & (QStyle.State_On | QStyle.State_Off))
      attributes['aria-pressed'] = !!(state & QStyle.State_On);
    const { paintElement } = option as Partial<SelfPaintedButton>;
    if (paintElement) paintElement(state, attributes);
    else {
      const look = this.lookOf(painter, request, state);
      for (const rule of look.rules) painter.surface.use(rule);
      painter.drawPart(rect, look.children, { ...attributes });
    }
    const centre = painter.transform().map(rect.center()).minus(item.rect.topLeft());
    buttons.push({ id, index, centre, isEnabled, onClicked });
  }

  private lookOf(painter: QPainter, request: StyleRequest, state: QStyle.State): Look {
    const option = request.option as Const<QStyleOptionButton>;
    let widget = request.widget!;
    const { rect, features, text, palette, direction } = option;
    const font = painter.surface.state.font;
    const key = option.icon.isNull()
      ? `${rect.width()} ${rect.height()} ${state} ${features} ${direction} ${font.key()} ${palette.currentColorGroup()} ${palette.cacheKey()} ${text}`
      : '';
    let look = this.looks.get(key);
    if (look) return look;
    const area = new QRect(0, 0, rect.width(), rect.height());
    const own = this.inColorsOf(widget, withChanges(option, { rect: area, state }));
    if (this.view.host.hasStyleSheet) {
      const classNames = option.widgetClassNames(QStyle.CE_PushButton)!;
      widget = withRoomForLabel(own, (sheet) => this.childOf(classNames, sheet));
    }
    const list = record(
      { rect: area, font, palette: own.palette, layoutDirection: direction, widget },
      (inner) => ask(widget.style(), { ...request, option: own, argument: inner }),
    );
    look = { children: renderDisplayList(list), rules: list.rules };
    if (this.looks.size >= LOOK_LIMIT) this.looks.clear();
    if (key) this.looks.set(key, look);
    return look;
  }
}
