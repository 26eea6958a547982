import { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import { Pseudo } from '../../qss/pseudoStates';
import type { WidgetOptions } from '../base/useWidget';

/** Lets `:horizontal` and `:vertical` choose a widget's palette, font and size limits. */
export function orientationStates(orientation: Qt.Orientation): WidgetOptions {
  return { pseudoStates: orientation === Qt.Horizontal ? Pseudo.horizontal : Pseudo.vertical };
}

/** `along` for the length of a bar, whose thickness is fixed. */
export function orientedPolicy(
  orientation: Qt.Orientation,
  along: QSizePolicy.Policy,
): QSizePolicy {
  const policy = new QSizePolicy(along, QSizePolicy.Fixed);
  return orientation === Qt.Horizontal ? policy : policy.transposed();
}
