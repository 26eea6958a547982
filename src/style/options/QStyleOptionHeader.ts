import type { Enum } from '../../core/enumeration';
import { QIcon } from '../../core/QIcon';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { Pseudo } from '../../qss/pseudoStates';
import type { AnyLook } from '../look/Look';
import { HEADER } from '../looks/views/header';
import { QStyleOption } from '../QStyleOption';

const LOOKS = [HEADER];

/** How to draw one section of a header. */
export class QStyleOptionHeader extends QStyleOption {
  static readonly Beginning: QStyleOptionHeader.SectionPosition = 0;
  static readonly Middle: QStyleOptionHeader.SectionPosition = 1;
  static readonly End: QStyleOptionHeader.SectionPosition = 2;
  static readonly OnlyOneSection: QStyleOptionHeader.SectionPosition = 3;

  static readonly NotAdjacent: QStyleOptionHeader.SelectedPosition = 0;
  static readonly NextIsSelected: QStyleOptionHeader.SelectedPosition = 1;
  static readonly PreviousIsSelected: QStyleOptionHeader.SelectedPosition = 2;
  static readonly NextAndPreviousAreSelected: QStyleOptionHeader.SelectedPosition = 3;

  static readonly None: QStyleOptionHeader.SortIndicator = 0;
  static readonly SortUp: QStyleOptionHeader.SortIndicator = 1;
  static readonly SortDown: QStyleOptionHeader.SortIndicator = 2;

  /** The logical index. */
  section = 0;
  text = '';
  textAlignment: Qt.Alignment = Qt.AlignLeft;
  textElideMode: Qt.TextElideMode = Qt.ElideNone;
  icon = new QIcon();
  iconAlignment: Qt.Alignment = Qt.AlignLeft;
  orientation: Qt.Orientation = Qt.Horizontal;
  position = QStyleOptionHeader.Beginning;
  selectedPosition = QStyleOptionHeader.NotAdjacent;
  /** As in Qt, an ascending order is `SortDown`. */
  sortIndicator = QStyleOptionHeader.None;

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
    const place = [Pseudo.first, Pseudo.middle, Pseudo.last, Pseudo.onlyOne][this.position] ?? 0n;
    const next = this.selectedPosition & 1 ? Pseudo.nextSelected : 0n;
    return place | next | (this.selectedPosition & 2 ? Pseudo.previousSelected : 0n);
  }

  /** @internal */
  override widgetClassNames(): readonly string[] {
    return ['QHeaderView', 'QAbstractItemView', 'QAbstractScrollArea', 'QFrame', 'QWidget'];
  }
}

export declare namespace QStyleOptionHeader {
  type SectionPosition = Enum<'SectionPosition'>;
  type SelectedPosition = Enum<'SelectedPosition'>;
  type SortIndicator = Enum<'SortIndicator'>;
}
