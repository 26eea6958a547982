import type { Enum } from '../../core/enumeration';
import { QIcon } from '../../core/QIcon';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { AnyLook } from '../look/Look';
import { ToolFeature } from '../looks/buttons/features';
import { TOOL_BUTTON } from '../looks/buttons/toolButton';
import { QStyleOptionComplex, type QStyleOption } from '../QStyleOption';

const LOOKS = [TOOL_BUTTON];

/** The option of tool buttons. */
export class QStyleOptionToolButton extends QStyleOptionComplex {
  static readonly None: QStyleOptionToolButton.ToolButtonFeatures = 0;
  static readonly Arrow: QStyleOptionToolButton.ToolButtonFeatures = ToolFeature.Arrow;
  static readonly MenuButtonPopup: QStyleOptionToolButton.ToolButtonFeatures =
    ToolFeature.MenuButtonPopup;
  static readonly PopupDelay: QStyleOptionToolButton.ToolButtonFeatures = ToolFeature.PopupDelay;
  static readonly HasMenu: QStyleOptionToolButton.ToolButtonFeatures = ToolFeature.HasMenu;

  features = QStyleOptionToolButton.None;
  text = '';
  icon = new QIcon();
  iconSize = new QSize(16, 16);
  arrowType: Qt.ArrowType = Qt.DownArrow;
  toolButtonStyle: Qt.ToolButtonStyle = Qt.ToolButtonIconOnly;

  constructor(other?: Const<QStyleOption>) {
    super();
    this.copyFrom(other);
  }

  /** @internal */
  override looks(): readonly AnyLook[] {
    return LOOKS;
  }

  /** @internal */
  override widgetClassNames(): readonly string[] {
    return ['QToolButton', 'QAbstractButton', 'QWidget'];
  }
}

export declare namespace QStyleOptionToolButton {
  type ToolButtonFeatures = Enum<'ToolButtonFeatures'>;
}
