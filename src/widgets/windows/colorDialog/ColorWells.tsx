import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { QColor } from '../../../core/QColor';
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import { QSizePolicy } from '../../../core/QSizePolicy';
import { Qt } from '../../../core/Qt';
import type { QPainter } from '../../../painting/QPainter';
import { visualRect } from '../../../style/alignment';
import { useWidgetHandle } from '../../base/handle';
import { measuring } from '../../base/measuring';
import type { WidgetProps } from '../../base/props';
import { useWidget } from '../../base/useWidget';
import { subclass, WIDGET } from '../../base/WidgetClass';
import { WidgetRoot } from '../../base/WidgetRoot';

interface ColorWellsProps extends WidgetProps {
  /** Column by column. */
  colors: readonly QColor[];
  rows: number;
  /** The one that was last picked, or -1. */
  picked: number;
  onPicked(index: number): void;
}

const WELLS = /* @__PURE__ */ subclass(WIDGET, 'QColorWells', {
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.Fixed, QSizePolicy.Fixed),
  focusPolicy: Qt.StrongFocus,
});
const [WIDTH, HEIGHT] = [28, 24];

/** A grid of colours. The arrow keys move in it, and Space picks. */
export const ColorWells = /* @__PURE__ */ measuring(function ColorWells(
  given: ColorWellsProps,
): ReactNode {
  const widget = useWidget(WELLS, given);
  useWidgetHandle(widget, {});
  const { colors, rows, picked, onPicked, ...rest } = widget.props as ColorWellsProps;
  const [current, setCurrent] = useState(0);
  const id = useId();
  const sizeHint = new QSize(Math.ceil(colors.length / rows) * WIDTH, rows * HEIGHT);
  const direction = widget.layoutDirection();
  const cellOf = (at: number): QRect =>
    visualRect(
      direction,
      new QRect(0, 0, sizeHint.width(), sizeHint.height()),
      new QRect(Math.floor(at / rows) * WIDTH, (at % rows) * HEIGHT, WIDTH, HEIGHT),
    );

  function onKeyDown(event: KeyboardEvent): void {
    const [row, sideways] = [current % rows, direction === Qt.RightToLeft ? -rows : rows];
    const step = {
      ArrowLeft: -sideways,
      ArrowRight: sideways,
      ArrowUp: row && -1,
      ArrowDown: Number(row < rows - 1),
      ' ': 0,
    }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    if (event.key === ' ') onPicked(current);
    else if (colors[current + step]) setCurrent(current + step);
  }
  function paint(painter: QPainter): void {
    const color = (role: QPalette.ColorRole): QColor => widget.palette().color(role);
    colors.forEach((each, at) => {
      const inset = (by: number): QRect => cellOf(at).adjusted(by, by, -by, -by);
      if (at === current && widget.hasFocus()) {
        painter.fillRect(inset(0), color(QPalette.WindowText));
        painter.fillRect(inset(1), color(QPalette.Window));
      }
      painter.fillRect(
        inset(at === picked ? 1 : 3),
        color(at === picked ? QPalette.Highlight : QPalette.Dark),
      );
      painter.fillRect(inset(4), each);
    });
  }
  return (
    <WidgetRoot
      widget={widget}
      rest={rest}
      hints={{ sizeHint, minimumSizeHint: sizeHint }}
      paint={paint}
      dom={{
        role: 'listbox',
        tabIndex: widget.tabIndex(),
        'aria-activedescendant': id + current,
        style: { forcedColorAdjust: 'none' },
        onKeyDown,
      }}
    >
      {colors.map((color, at) => (
        <div
          key={at}
          id={id + at}
          role="option"
          aria-label={color.name()}
          aria-selected={at === picked}
          style={{
            position: 'absolute',
            left: cellOf(at).x(),
            top: cellOf(at).y(),
            width: WIDTH,
            height: HEIGHT,
          }}
          onClick={() => {
            if (!widget.isEnabled()) return;
            setCurrent(at);
            onPicked(at);
          }}
        />
      ))}
    </WidgetRoot>
  );
});
