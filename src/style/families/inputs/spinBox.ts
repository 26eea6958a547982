import type { Enum } from '../../../core/enumeration';
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { QSize } from '../../../core/QSize';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { Pseudo } from '../../../qss/pseudoStates';
import { inset, visualRect } from '../../alignment';
import { addFamily, type Family } from '../../familyTables';
import { QStyle } from '../../QStyle';
import { QStyleOptionComplex, withChanges, type QStyleOption } from '../../QStyleOption';
import { drawBevel, drawTriangle, SUNKEN_BUTTON, SUNKEN_PANEL, type Bevel } from '../../shapes';
import type { StyleCall } from '../../StyleCall';
import { LINE_EDIT_FAMILY } from './lineEdit';
import { FUSION_SPIN_BOX } from './spinBoxFusion';
import {
  BUTTON_SYMBOLS,
  buttonsOf,
  canStep,
  hasButtons,
  isActive,
  STEPS,
  symbolOf,
  type SpinOption,
} from './spinBoxParts';
import { SHEET_SPIN_BOX } from './spinBoxSheet';

/** The option of spin boxes and of date and time editors. */
export class QStyleOptionSpinBox extends QStyleOptionComplex {
  buttonSymbols: Enum<'ButtonSymbols'> = BUTTON_SYMBOLS.UpDownArrows;
  /** Which of the buttons can be used. */
  stepEnabled: Enum<'StepEnabled'> = STEPS.StepNone;
  frame = false;

  constructor(other?: Const<QStyleOption>) {
    super();
    addFamily(LINE_EDIT_FAMILY);
    addFamily(SPIN_BOX_FAMILY);
    this.copyFrom(other);
  }

  /** @internal */
  override pseudoStates(): bigint {
    return this.frame ? 0n : Pseudo.noFrame;
  }

  /** @internal */
  override widgetClassNames(): readonly string[] {
    return ['QSpinBox', 'QAbstractSpinBox', 'QWidget'];
  }
}

const BUTTON_WIDTH = 16;
const RAISED: Bevel = [QPalette.Button, QPalette.Shadow, QPalette.Light, QPalette.Dark];

const frameWidth = (call: StyleCall, option: SpinOption): number =>
  option.frame ? call.metric(QStyle.PM_SpinBoxFrameWidth) : 0;

function partRect(call: StyleCall, option: SpinOption, part: QStyle.SubControl): QRect {
  const inner = inset(option.rect, frameWidth(call, option));
  const height = Math.max(8, inner.height() >> 1);
  // The buttons grow with the height, up to a quarter of the width.
  const roomy = Math.min(Math.floor(height * 1.6), option.rect.width() >> 2);
  const width = hasButtons(option) ? Math.max(BUTTON_WIDTH, roomy) : 0;
  if (part === QStyle.SC_SpinBoxFrame) return new QRect(option.rect);
  if (part === QStyle.SC_SpinBoxEditField) return inner.adjusted(0, 0, -width, 0);
  const top = inner.y() + (part === QStyle.SC_SpinBoxDown ? height : 0);
  return width ? new QRect(inner.right() + 1 - width, top, width, height) : new QRect();
}

function drawButton(
  call: StyleCall,
  option: SpinOption,
  button: QStyle.SubControl,
  painter: QPainter,
): void {
  const isUp = button === QStyle.SC_SpinBoxUp;
  const isPressed = isActive(option, button, QStyle.State_Sunken);
  const rect = call.partRect(QStyle.CC_SpinBox, option, button);
  if (rect.isEmpty()) return;
  const palette = new QPalette(option.palette);
  let state =
    (option.state & ~QStyle.State_Sunken) |
    (isPressed ? QStyle.State_Sunken | QStyle.State_On : QStyle.State_Raised);
  if (!canStep(option, button)) {
    palette.setCurrentColorGroup(QPalette.Disabled);
    state &= ~QStyle.State_Enabled;
  }
  painter.fillRect(rect, option.palette.button());
  drawBevel(painter, rect, option.palette, isPressed ? SUNKEN_BUTTON : RAISED);

  const symbol = symbolOf(option, button);
  const area = rect.adjusted(4, +isUp, -5, -1);
  if (!canStep(option, button) && call.hint(QStyle.SH_EtchDisabledText)) {
    const light = new QPalette(palette);
    light.setBrush(QPalette.ButtonText, palette.light());
    call.primitive(
      symbol,
      withChanges(option, { rect: area.translated(1, 1), palette: light, state }),
      painter,
    );
  }
  call.primitive(symbol, withChanges(option, { rect: area, palette, state }), painter);
}

/** The area of a button's symbol, which moves when the button is pressed. */
function symbolArea(call: StyleCall, { rect, state }: Const<QStyleOption>): QRect {
  const shift = (metric: QStyle.PixelMetric): number =>
    state & QStyle.State_Sunken ? call.metric(metric) : 0;
  return inset(rect, 2).translated(
    shift(QStyle.PM_ButtonShiftHorizontal),
    shift(QStyle.PM_ButtonShiftVertical),
  );
}

function drawArrow(
  direction: 'up' | 'down',
  call: StyleCall,
  option: Const<QStyleOption>,
  painter: QPainter,
): void {
  const area = symbolArea(call, option);
  if (area.width() < 3) return;
  const depth = Math.ceil((area.width() + 2) / 3);
  const [x, y] = [
    area.center().x() + 0.5 - depth,
    area.y() + ((area.height() - depth) >> 1) + +(direction === 'down'),
  ];
  drawTriangle(
    painter,
    new QRect(x, y, 2 * depth, depth),
    direction,
    option.palette.color(QPalette.ButtonText),
  );
}

function drawSign(
  isPlus: boolean,
  call: StyleCall,
  option: Const<QStyleOption>,
  painter: QPainter,
): void {
  const area = symbolArea(call, option);
  const brush = option.palette.buttonText();
  const stroke = Math.max(1, Math.floor((area.width() + 4) / 5));
  painter.fillRect(
    area.x(),
    area.y() + ((area.height() - stroke) >> 1),
    area.width(),
    stroke,
    brush,
  );
  if (isPlus)
    painter.fillRect(
      area.x() + ((area.width() - stroke) >> 1),
      area.y(),
      stroke,
      area.height(),
      brush,
    );
}

const SPIN_BOX_FAMILY: Family = {
  common: {
    drawComplexControl: {
      [QStyle.CC_SpinBox](call, option: SpinOption, painter) {
        if (option.frame && option.subControls & QStyle.SC_SpinBoxFrame) {
          painter.fillRect(option.rect, option.palette.base());
          drawBevel(painter, option.rect, option.palette, SUNKEN_PANEL);
        }
        for (const button of buttonsOf(option))
          if (option.subControls & button) drawButton(call, option, button, painter);
      },
    },
    drawPrimitive: {
      [QStyle.PE_IndicatorSpinUp]: (...args) => drawArrow('up', ...args),
      [QStyle.PE_IndicatorSpinDown]: (...args) => drawArrow('down', ...args),
      [QStyle.PE_IndicatorSpinPlus]: (...args) => drawSign(true, ...args),
      [QStyle.PE_IndicatorSpinMinus]: (...args) => drawSign(false, ...args),
    },
    subControlRect: {
      [QStyle.CC_SpinBox]: (call, option: SpinOption, part) =>
        visualRect(option.direction, option.rect, partRect(call, option, part)),
    },
    hitTestComplexControl: {
      [QStyle.CC_SpinBox]: (call, option: SpinOption, point) =>
        [...buttonsOf(option), QStyle.SC_SpinBoxEditField, QStyle.SC_SpinBoxFrame].find((part) =>
          call.partRect(QStyle.CC_SpinBox, option, part).contains(point),
        ) ?? QStyle.SC_None,
    },
    sizeFromContents: {
      [QStyle.CT_SpinBox](call, option: SpinOption, size) {
        const around = 2 * frameWidth(call, option);
        return size.plus(new QSize(around + (hasButtons(option) ? BUTTON_WIDTH : 0), around));
      },
    },
  },
  fusion: FUSION_SPIN_BOX,
  sheet: SHEET_SPIN_BOX,
};
