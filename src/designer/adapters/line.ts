import { Qt } from '../../core/Qt';
import { enumValue } from '../library';
import type { Adapter } from './Adapter';

/** Designer's Line is a sunken QFrame whose shape follows from an orientation. */
export const line: Adapter = (node, form) => {
  const isVertical = node.property('orientation', 'number') === Qt.Vertical;
  if (!form.inherits(node, 'QFrame')) return {};
  return {
    frameShape:
      node.property('frameShape', 'number') ??
      enumValue(isVertical ? 'QFrame::VLine' : 'QFrame::HLine'),
    frameShadow: node.property('frameShadow', 'number') ?? enumValue('QFrame::Sunken'),
  };
};
