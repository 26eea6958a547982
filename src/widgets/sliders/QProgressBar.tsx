import { useState, type ReactNode } from 'react';
import { enumeration, type Enum } from '../../core/enumeration';
import { toLocalNumber } from '../../core/locale/numerals';
import { QSize } from '../../core/QSize';
import { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import { QStyleOptionProgressBar } from '../../style/options/QStyleOptionProgressBar';
import { asHorizontal } from '../../style/looks/ranges/axis';
import { QStyle } from '../../style/QStyle';
import { restingOption } from '../../style/QStyleOption';
import { useWidgetHandle, type QWidgetHandle } from '../base/handle';
import { useControlled } from '../base/hooks';
import { followLabels } from '../base/labels';
import type { WidgetProps } from '../base/props';
import { useWidget } from '../base/useWidget';
import { defineWidget, subclass, WIDGET } from '../base/WidgetClass';
import { WidgetRoot } from '../base/WidgetRoot';
import { stretchPartsOnServer } from '../server/serverLayout';
import { orientationStates, orientedPolicy } from './orientation';

/** The methods on the `ref` of a `QProgressBar`. */
export interface QProgressBarHandle extends QWidgetHandle {
  minimum(): number;
  maximum(): number;
  /** One less than the minimum while there is no progress. */
  value(): number;
  /** The format with the numbers filled in. */
  text(): string;
  /** Ignores a value outside the range. */
  setValue(value: number): void;
  /** Holds until the `minimum` or `maximum` prop changes. */
  setRange(minimum: number, maximum: number): void;
  setMinimum(minimum: number): void;
  setMaximum(maximum: number): void;
  /** Shows no progress and no text. */
  reset(): void;
}

/** The props of `QProgressBar`. */
export interface QProgressBarProps extends WidgetProps<QProgressBarHandle> {
  /**
   * The value at which nothing is done.
   * @default 0
   */
  minimum?: number;
  /**
   * The value at which all is done. With both ends at 0, the bar shows that it is busy.
   * @default 100
   */
  maximum?: number;
  /** The progress; controlled. Below the minimum, the bar is empty and has no text. */
  value?: number;
  /**
   * The first progress, when `value` is not given.
   * @default -1
   */
  defaultValue?: number;
  /**
   * The text, in which `%p` is the percentage, `%v` the value and `%m` the number of steps.
   * @default '%p%'
   */
  format?: string;
  /**
   * Shows the text. The built-in styles show none on a vertical bar.
   * @default true
   */
  textVisible?: boolean;
  /**
   * Where the text goes, in the Windows style and under a style sheet. Fusion centres it.
   * @default Qt.AlignLeft
   */
  alignment?: Qt.Alignment;
  /**
   * `Qt.Horizontal` or `Qt.Vertical`.
   * @default Qt.Horizontal
   */
  orientation?: Qt.Orientation;
  /**
   * Makes the bar grow from the other end.
   * @default false
   */
  invertedAppearance?: boolean;
  /**
   * The reading direction on a vertical bar, for a custom style that turns the text.
   * @default QProgressBar.TopToBottom
   */
  textDirection?: QProgressBar.Direction;
  /** Called when `setValue` or `reset` changes the value. */
  onValueChanged?: (value: number) => void;
}

const Direction = /* @__PURE__ */ enumeration('ProgressDirection', {
  TopToBottom: 0,
  BottomToTop: 1,
});

const PROGRESS_BAR = /* @__PURE__ */ subclass(WIDGET, 'QProgressBar', {
  defaults: {
    minimum: 0,
    maximum: 100,
    defaultValue: -1,
    format: '%p%',
    textVisible: true,
    alignment: Qt.AlignLeft,
    orientation: Qt.Horizontal,
    invertedAppearance: false,
    textDirection: Direction.TopToBottom,
  },
  enums: Direction,
});

// What the hint has room for. In test/probes/controls/contents.py its length is level up to 63 pixels, then
// rises by 7 for each pixel of a chunk, and by 4 for each pixel of a digit.
const BAR = { shortest: 63, chunks: 7, digits: 4, overText: 8 };

function progressText(
  format: string,
  minimum: number,
  maximum: number,
  value: number,
  locale: string | undefined,
): string {
  if ((!minimum && !maximum) || value < minimum) return '';
  const steps = maximum - minimum;
  const numbers = {
    p: steps ? Math.trunc(((value - minimum) * 100) / steps) : 100,
    v: value,
    m: steps,
  };
  return format.replace(/%([pvm])/g, (_, name: keyof typeof numbers) =>
    locale ? toLocalNumber(`${numbers[name]}`, locale, false) : `${numbers[name]}`,
  );
}

interface Range {
  minimum: number;
  maximum: number;
}

/** The range of the props, or the one that a slot has set since they last changed. `live` follows a slot at once. */
function useRange(
  minimum: number,
  maximum: number,
): [range: Range, set: (range: Range) => void, live: () => Range] {
  const key = `${minimum} ${maximum}`;
  const [own, setOwn, readOwn] = useControlled(undefined, { key, minimum, maximum });
  const [lastKey, setLastKey] = useState({ key, turn: 0 });
  if (lastKey.key !== key) setLastKey({ key, turn: lastKey.turn + 1 });
  const stamp = `${key} ${lastKey.turn}`;
  const rangeOf = (set: typeof own): Range => {
    const range = set.key === stamp ? set : { minimum, maximum };
    return { minimum: range.minimum, maximum: Math.max(range.minimum, range.maximum) };
  };
  return [rangeOf(own), (range) => setOwn({ ...range, key: stamp }), () => rangeOf(readOwn())];
}

/** Shows how much of a task is done, or that it is under way. */
export const QProgressBar = /* @__PURE__ */ defineWidget(
  PROGRESS_BAR,
  function QProgressBar(given: QProgressBarProps): ReactNode {
    const widget = useWidget(
      PROGRESS_BAR,
      given,
      orientationStates(given.orientation ?? Qt.Horizontal),
    );
    followLabels(widget);
    const {
      minimum: least,
      maximum: most,
      value,
      defaultValue,
      format,
      textVisible,
      alignment,
      orientation,
      invertedAppearance,
      textDirection,
      onValueChanged,
      ...rest
    } = widget.props;
    const [{ minimum, maximum }, setRange, readRange] = useRange(least, most);
    const [stored, setValue, readValue] = useControlled(value, defaultValue, onValueChanged);
    // NaN, as from 0 / 0, counts as no progress.
    const bounded = (number: number, range: Range): number =>
      number >= range.minimum ? Math.min(number, range.maximum) : range.minimum - 1;
    const current = (): number => bounded(readValue(), readRange());
    useWidgetHandle(widget, {
      minimum: () => readRange().minimum,
      maximum: () => readRange().maximum,
      value: current,
      text: () =>
        progressText(
          format,
          readRange().minimum,
          readRange().maximum,
          current(),
          widget.environment.locale,
        ),
      setValue(next: number) {
        if (next === bounded(next, readRange())) setValue(next);
      },
      setRange: (from: number, to: number) => setRange({ minimum: from, maximum: to }),
      setMinimum: (from: number) => setRange({ ...readRange(), minimum: from }),
      setMaximum: (to: number) =>
        setRange({ minimum: Math.min(readRange().minimum, to), maximum: to }),
      reset: () => setValue(readRange().minimum - 1),
    });

    const style = widget.style();
    const progress = bounded(stored, { minimum, maximum });
    const text = progressText(format, minimum, maximum, progress, widget.environment.locale);
    const option = Object.assign(widget.option(QStyleOptionProgressBar), {
      minimum,
      maximum,
      progress,
      text,
      textVisible,
      invertedAppearance,
      textAlignment: alignment,
      bottomToTop: textDirection === Direction.BottomToTop,
    });
    if (orientation === Qt.Horizontal) option.state |= QStyle.State_Horizontal;
    const { fontMetrics } = option;
    const resting = restingOption(option);
    const chunk = style.pixelMetric(QStyle.PM_ProgressBarChunkWidth, resting, widget);
    const bar = new QSize(Math.max(BAR.shortest, BAR.chunks * chunk), BAR.overText);
    const contents = bar.plus(
      new QSize(BAR.digits * fontMetrics.horizontalAdvance('0'), fontMetrics.height()),
    );
    const sizeHint = style.sizeFromContents(
      QStyle.CT_ProgressBar,
      resting,
      asHorizontal({ orientation }, contents),
      widget,
    );
    const thinnest = new QSize(
      asHorizontal({ orientation }, sizeHint).width(),
      fontMetrics.height() + 2,
    );
    option.rect = widget.rectOr(sizeHint);
    stretchPartsOnServer(widget, option);
    return (
      <WidgetRoot
        widget={widget}
        rest={rest}
        hints={{ sizeHint, minimumSizeHint: asHorizontal({ orientation }, thinnest) }}
        sizePolicy={orientedPolicy(orientation, QSizePolicy.Expanding)}
        paint={(painter) => style.drawControl(QStyle.CE_ProgressBar, option, painter, widget)}
        dom={{
          role: 'progressbar',
          tabIndex: widget.tabIndex(),
          ...((minimum || maximum) && {
            'aria-valuemin': minimum,
            'aria-valuemax': maximum,
            'aria-valuenow': Math.max(minimum, progress),
            'aria-valuetext': text || undefined,
          }),
        }}
      />
    );
  },
);

export declare namespace QProgressBar {
  type Direction = Enum<'ProgressDirection'>;
}
