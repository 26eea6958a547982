import { useRef } from 'react';
import { QFont, QPalette, QRect } from 'react-qwidgets';
import { record } from '../../src/painting/record';
import { renderDisplayList } from '../../src/painting/renderDisplayList';
import { useCssRules } from '../../src/painting/useCssRules';
import { useReader } from '../../src/painting/useReader';

export const device = (rect = new QRect(0, 0, 60, 60)) => ({
  rect,
  font: new QFont(),
  palette: new QPalette(),
});

/** The least that a widget does to show a painting. */
export function Painted({ paint, rect = new QRect(0, 0, 60, 60), style, stretch, resolveUrl }) {
  const reader = useReader(resolveUrl);
  const ref = useRef(null);
  const list = record({ ...device(rect), reader }, paint);
  const size = { width: rect.width(), height: rect.height() };
  return (
    <div ref={ref} style={{ position: 'relative', overflow: 'clip', ...size, ...style }}>
      {useCssRules(ref, list.rules)}
      {renderDisplayList(list, { stretch })}
    </div>
  );
}
