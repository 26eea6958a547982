import { useEffect, useState, type ReactNode } from 'react';
import { clamp } from '../../../core/clamp';
import { enumeration, type Enum } from '../../../core/enumeration';
import { QPalette } from '../../../core/QPalette';
import { QSize } from '../../../core/QSize';
import { QSizePolicy } from '../../../core/QSizePolicy';
import type { QPainter } from '../../../painting/QPainter';
import { Shape } from '../../../style/looks/containers/frameShape';
import { useWidgetHandle } from '../../base/handle';
import { useControlled, useLatest } from '../../base/hooks';
import type { WidgetProps } from '../../base/props';
import { useWidget } from '../../base/useWidget';
import { defineWidget, subclass } from '../../base/WidgetClass';
import { WidgetRoot } from '../../base/WidgetRoot';
import { FRAME, frameOf, Shadow, type FrameProps, type QFrameHandle } from '../../frames/frame';
import { cellsOf, numberText } from './lcdText';
import { litSegments, paintSegments } from './paintSegments';

/** The methods on the `ref` of a `QLCDNumber`. */
export interface QLCDNumberHandle extends QFrameHandle {
  /** Shows a number or a text, unless `value` is given. */
  display(value: number | string): void;
  /** 0 for a text that is no number. */
  value(): number;
  intValue(): number;
  /** Whether a number has too many digits to be shown. */
  checkOverflow(value: number): boolean;
  /** These four hold until `mode` changes. */
  setHexMode(): void;
  setDecMode(): void;
  setOctMode(): void;
  setBinMode(): void;
}

/** The props of `QLCDNumber`. */
export interface QLCDNumberProps extends WidgetProps<QLCDNumberHandle>, FrameProps {
  /** A number, or a text such as `'12:30'`; controlled. Characters that seven segments cannot show are blank. */
  value?: number | string;
  /**
   * What it shows until `display()` is called.
   * @default 0
   */
  defaultValue?: number | string;
  /**
   * The number of positions, up to 99.
   * @default 5
   */
  digitCount?: number;
  /**
   * The base that numbers are shown in. Only `Dec` shows fractions.
   * @default QLCDNumber.Dec
   */
  mode?: QLCDNumber.Mode;
  /**
   * `Outline` and `Filled` segments are raised, and `Flat` ones are not.
   * @default QLCDNumber.Filled
   */
  segmentStyle?: QLCDNumber.SegmentStyle;
  /**
   * Puts a point between two digits, and not in a position of its own.
   * @default false
   */
  smallDecimalPoint?: boolean;
  /** Called for a number with too many digits. The last value that fitted stays in view. */
  onOverflow?: () => void;
}

const Mode = /* @__PURE__ */ enumeration('LcdMode', { Hex: 0, Dec: 1, Oct: 2, Bin: 3 });
const SegmentStyle = /* @__PURE__ */ enumeration('SegmentStyle', {
  Outline: 0,
  Filled: 1,
  Flat: 2,
});
const RADIXES = [16, 10, 8, 2];

const LCD_NUMBER = /* @__PURE__ */ subclass(FRAME, 'QLCDNumber', {
  defaults: {
    frameShape: Shape.Box,
    frameShadow: Shadow.Raised,
    defaultValue: 0,
    digitCount: 5,
    mode: Mode.Dec,
    segmentStyle: SegmentStyle.Filled,
    smallDecimalPoint: false,
  },
  enums: { ...Mode, ...SegmentStyle },
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.Minimum, QSizePolicy.Minimum),
});

/** Shows a number in seven-segment digits, as large as there is room for. */
export const QLCDNumber = /* @__PURE__ */ defineWidget(
  LCD_NUMBER,
  function QLCDNumber(given: QLCDNumberProps): ReactNode {
    const widget = useWidget(LCD_NUMBER, given);
    const [frame, props] = frameOf(widget);
    const {
      value: controlled,
      defaultValue,
      digitCount,
      mode,
      segmentStyle,
      smallDecimalPoint,
      onOverflow,
      ...rest
    } = props;
    const [value, display, read] = useControlled(controlled, defaultValue);
    const [chosen, choose] = useState({ mode, over: mode });
    if (chosen.over !== mode) choose({ mode, over: mode });
    const count = clamp(Math.trunc(digitCount) || 0, 0, 99);
    const textOf = (number: number): string | undefined =>
      numberText(number, RADIXES[chosen.over === mode ? chosen.mode : mode] ?? 10, count);
    const modeSlot = (next: QLCDNumber.Mode) => (): void => choose({ mode: next, over: mode });
    const readNumber = (): number => Number(read()) || 0;
    useWidgetHandle(widget, {
      ...frame.methods,
      display,
      value: readNumber,
      intValue: () => Math.round(readNumber()),
      checkOverflow: (number: number) => textOf(number) === undefined,
      setHexMode: modeSlot(Mode.Hex),
      setDecMode: modeSlot(Mode.Dec),
      setOctMode: modeSlot(Mode.Oct),
      setBinMode: modeSlot(Mode.Bin),
    });

    const wanted = typeof value === 'string' ? value : textOf(value);
    const [text, setText] = useState(wanted ?? '0');
    if (wanted !== undefined && wanted !== text) setText(wanted);
    const report = useLatest(onOverflow);
    useEffect(() => {
      if (wanted === undefined) report.current?.();
    }, [wanted, value, report]);

    function paint(painter: QPainter): void {
      frame.paint(painter);
      const color = (role: QPalette.ColorRole) => widget.palette().color(role);
      paintSegments(
        painter,
        litSegments(
          cellsOf(text, count, smallDecimalPoint),
          count,
          smallDecimalPoint,
          widget.rect().size(),
        ),
        segmentStyle === SegmentStyle.Outline ? undefined : color(QPalette.WindowText),
        segmentStyle === SegmentStyle.Flat
          ? undefined
          : [color(QPalette.Light), color(QPalette.Dark)],
      );
    }
    const label = [widget.common.accessibleName, text.trim()].filter(Boolean).join(': ');
    return (
      <WidgetRoot
        widget={widget}
        rest={rest}
        dom={label ? { role: 'img', 'aria-label': label } : undefined}
        hints={{
          sizeHint: new QSize(9 * count + (smallDecimalPoint ? 10 : 19), 23),
          minimumSizeHint: new QSize(),
        }}
        paint={paint}
      />
    );
  },
);

export declare namespace QLCDNumber {
  type Mode = Enum<'LcdMode'>;
  type SegmentStyle = Enum<'SegmentStyle'>;
}
