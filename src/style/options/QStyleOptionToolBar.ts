import type { Enum } from '../../core/enumeration';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { Pseudo } from '../../qss/pseudoStates';
import type { AnyLook } from '../look/Look';
import { ToolBarPosition } from '../looks/bars/kinds';
import { TOOL_BAR } from '../looks/bars/toolBar';
import { QStyleOption } from '../QStyleOption';

const LOOKS = [TOOL_BAR];

/** The option of tool bars. */
export class QStyleOptionToolBar extends QStyleOption {
  static readonly Beginning: QStyleOptionToolBar.ToolBarPosition = ToolBarPosition.Beginning;
  static readonly Middle: QStyleOptionToolBar.ToolBarPosition = ToolBarPosition.Middle;
  static readonly End: QStyleOptionToolBar.ToolBarPosition = ToolBarPosition.End;
  static readonly OnlyOne: QStyleOptionToolBar.ToolBarPosition = ToolBarPosition.OnlyOne;
  static readonly None: QStyleOptionToolBar.ToolBarFeatures = 0;
  static readonly Movable: QStyleOptionToolBar.ToolBarFeatures = 1;

  /** `Qt.NoToolBarArea` outside a main window. */
  toolBarArea: Qt.ToolBarAreas = Qt.TopToolBarArea;
  positionWithinLine = QStyleOptionToolBar.OnlyOne;
  features = QStyleOptionToolBar.None;

  constructor(other?: Const<QStyleOption>) {
    super();
    this.copyFrom(other);
  }

  /** @internal */
  override looks(): readonly AnyLook[] {
    return LOOKS;
  }

  /** @internal */
  override pseudoStates(): bigint {
    const areas = [Pseudo.left, Pseudo.right, Pseudo.top, Pseudo.bottom];
    return (
      (areas[Math.log2(this.toolBarArea)] ?? 0n) |
      [Pseudo.first, Pseudo.middle, Pseudo.last, Pseudo.onlyOne][this.positionWithinLine]! |
      (this.features ? Pseudo.movable : 0n)
    );
  }

  /** @internal */
  override widgetClassNames(): readonly string[] {
    return ['QToolBar', 'QWidget'];
  }
}

export declare namespace QStyleOptionToolBar {
  type ToolBarPosition = Enum<'ToolBarPosition'>;
  type ToolBarFeatures = Enum<'ToolBarFeatures'>;
}
