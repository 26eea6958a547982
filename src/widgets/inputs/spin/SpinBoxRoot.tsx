import type { KeyboardEvent, ReactNode } from 'react';
import type { QPoint } from '../../../core/QPoint';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import type { QPainter } from '../../../painting/QPainter';
import { canStep } from '../../../style/looks/fields/steps';
import { QStyleOptionSpinBox } from '../../../style/options/QStyleOptionSpinBox';
import { QStyle } from '../../../style/QStyle';
import { restingOption, type QStyleOptionComplex } from '../../../style/QStyleOption';
import { measuring } from '../../base/measuring';
import { mergeProps, type ElementProps } from '../../base/mergeProps';
import type { Widget } from '../../base/useWidget';
import { WidgetRoot } from '../../base/WidgetRoot';
import {
  classNames,
  controlLook,
  fillInnerEditor,
  inputPlacement,
  LINE_MARGIN,
  lineRect,
  paletteInState,
  textAlign,
} from '../../display/controlLook';
import { splitControlProps, UNLABELLED_ROOT } from '../text/controlProps';
import { useLentControl } from '../text/lendControl';
import { lineHeight } from '../text/lineHints';
import { isComposing, type LineInput } from '../text/useLineInput';
import { QAbstractSpinBox, type QAbstractSpinBoxHandle, type SpinProps } from './QAbstractSpinBox';
import { stepFactor, useSpinButtons } from './useSpinButtons';

/** What tells one kind of spin box from another. */
export interface SpinBehaviour {
  readonly input: LineInput;
  /** The texts that the size hint, and the minimum size hint, must have room for. */
  readonly samples: { readonly usual: readonly string[]; readonly least: readonly string[] };
  readonly stepEnabled: QAbstractSpinBox.StepEnabled;
  /** What a form submits. */
  readonly formValue: string;
  /** More attributes and handlers for the `<input>`. */
  readonly attributes: ElementProps;
  stepBy(steps: number): void;
  interpretText(): void;
  selectAll(): void;
}

/** The complex control that the style draws a spin box as. */
export interface Face {
  readonly control: QStyle.ComplexControl;
  readonly option: QStyleOptionComplex;
  readonly field: QStyle.SubControl;
  readonly buttons: QStyle.SubControl;
}

/** One drop-down button in place of the two that step. */
export interface DropDown {
  faceOf(option: QStyleOptionSpinBox): Face;
  readonly isOpen: boolean;
  toggle(): void;
}

interface SpinBoxRootProps {
  widget: Widget;
  /** The props of every spin box, and the DOM props. */
  props: Omit<SpinProps, 'ref'>;
  behaviour: SpinBehaviour;
  dropDown?: DropDown | undefined;
  children?: ReactNode;
}

const STEPS_BY_KEY: Record<string, number> = {
  ArrowUp: 1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};
// The server's time zone may not be the browser's. After hydration React corrects a value, but no other attribute.
const IN_UNKNOWN_ZONE = {
  suppressHydrationWarning: true,
  'aria-valuenow': null,
  'aria-valuemin': null,
  'aria-valuemax': null,
  'aria-valuetext': null,
};
// After a value there is room for a space and this many pixels; see test/probes/controls/contents.py.
const CURSOR_ROOM = 2;

/** The slots that every spin box has. */
export function spinSlots({
  input,
  stepBy,
  interpretText,
  selectAll,
}: SpinBehaviour): Pick<
  QAbstractSpinBoxHandle,
  'text' | 'stepUp' | 'stepDown' | 'stepBy' | 'interpretText' | 'selectAll'
> {
  const text = (): string => input.ref.current?.value ?? '';
  return {
    text,
    stepUp: () => stepBy(1),
    stepDown: () => stepBy(-1),
    stepBy,
    interpretText,
    selectAll,
  };
}

/** The frame, buttons, keys and `<input>` of every spin box. */
export const SpinBoxRoot = /* @__PURE__ */ measuring(function SpinBoxRoot({
  widget,
  props,
  behaviour,
  dropDown,
  children,
}: SpinBoxRootProps): ReactNode {
  // prettier-ignore
  const {
    frame, alignment, readOnly, buttonSymbols, accelerated, name, inputProps, onEditingFinished,
    wrapping: _wrapping, specialValueText, keyboardTracking: _tracking, correctionMode: _correction, ...rest
  } = props;
  const { input } = behaviour;
  const { font, rules } = widget.environment;
  const style = widget.style();
  const option = widget.option(QStyleOptionSpinBox);
  option.frame = frame;
  option.buttonSymbols = dropDown ? QAbstractSpinBox.UpDownArrows : buttonSymbols;
  option.stepEnabled = readOnly ? QAbstractSpinBox.StepNone : behaviour.stepEnabled;
  if (!widget.hint(QStyle.SH_SpinControls_DisableOnBounds))
    option.stepEnabled = QAbstractSpinBox.StepUpEnabled | QAbstractSpinBox.StepDownEnabled;

  const bareLine = new QSize(0, lineHeight(widget, option.fontMetrics));
  // Under a style sheet, Qt's inner line edit gets no room from the base style.
  const height = (
    rules.hasSheet ? bareLine : style.sizeFromContents(QStyle.CT_LineEdit, option, bareLine, widget)
  ).height();
  const [sizeHint, minimumSizeHint] = [behaviour.samples.usual, behaviour.samples.least].map(
    (values) => {
      const texts = [specialValueText, ...values.map((value) => `${value} `)];
      const width = Math.max(...texts.map((text) => option.fontMetrics.horizontalAdvance(text)));
      const contents = new QSize(width + CURSOR_ROOM, height);
      return style.sizeFromContents(QStyle.CT_SpinBox, restingOption(option), contents, widget);
    },
  ) as [QSize, QSize];
  const rect = (option.rect = widget.rectOr(sizeHint));
  const face = dropDown?.faceOf(option) ?? {
    control: QStyle.CC_SpinBox,
    option,
    field: QStyle.SC_SpinBoxEditField,
    buttons: QStyle.SC_SpinBoxUp | QStyle.SC_SpinBoxDown,
  };

  const stepBy = widget.isEnabled() && !readOnly ? behaviour.stepBy : undefined;
  const buttons = useSpinButtons(widget, {
    accelerated,
    stepBy,
    onPress: dropDown?.toggle,
    buttonAt: (point: QPoint) =>
      style.hitTestComplexControl(face.control, face.option, point, widget) & face.buttons,
  });
  face.option.activeSubControls = buttons.active;
  if (dropDown?.isOpen || (buttons.isPressed && canStep(option, buttons.active)))
    face.option.state |= QStyle.State_Sunken;
  const field = style.subControlRect(face.control, face.option, face.field, widget);
  const palette = paletteInState(widget);

  function paint(painter: QPainter): void {
    style.drawComplexControl(face.control, face.option, painter, widget);
    fillInnerEditor(widget, field, painter);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event) || event.defaultPrevented) return;
    const steps = event.altKey ? 0 : STEPS_BY_KEY[event.key];
    if (dropDown && stepBy && event.key === (event.altKey ? 'ArrowDown' : 'F4')) {
      event.preventDefault();
      dropDown.toggle();
    } else if (steps) {
      event.preventDefault();
      stepBy?.(Math.abs(steps) === 1 ? steps * stepFactor(event) : steps);
    } else if (event.key === 'Enter') {
      behaviour.interpretText();
      behaviour.selectAll();
      onEditingFinished?.();
    }
  }

  function onBlur(): void {
    if (dropDown?.isOpen) return;
    behaviour.interpretText();
    onEditingFinished?.();
  }

  const side = textAlign(Qt.LeftToRight, alignment);
  // A value that is a little too long runs on into the margin.
  const line = lineRect(field, font, alignment).adjusted(
    0,
    0,
    side === 'left' ? LINE_MARGIN.x : 0,
    0,
  );
  const look = controlLook(font, palette);
  const [rootProps, controlProps] = splitControlProps(widget, rest);
  const ownAttributes = mergeProps(
    input.attributes,
    {
      type: 'text',
      role: 'spinbutton',
      'aria-keyshortcuts': dropDown && 'Alt+ArrowDown',
      readOnly,
      disabled: !widget.isEnabled(),
      autoComplete: 'off',
      spellCheck: false,
      // A sign or a date must not be reordered.
      dir: 'ltr',
      className: classNames(look),
      style: inputPlacement(rect, field, line, font, side),
      onKeyDown,
      onBlur,
    },
    behaviour.attributes,
    widget.isServerRender && widget.inherits('QDateTimeEdit') && IN_UNKNOWN_ZONE,
    controlProps,
  );
  const attributes = useLentControl(widget, ownAttributes, inputProps, input.replace);
  return (
    <WidgetRoot
      widget={widget}
      rest={rootProps}
      dom={{ ...UNLABELLED_ROOT, ...buttons.handlers }}
      hints={{ sizeHint, minimumSizeHint }}
      paint={paint}
      css={look}
    >
      <input {...attributes} ref={input.ref} />
      {name && (
        <input
          type="hidden"
          name={name}
          value={behaviour.formValue}
          suppressHydrationWarning
          disabled={!widget.isEnabled()}
        />
      )}
      {children}
    </WidgetRoot>
  );
});
