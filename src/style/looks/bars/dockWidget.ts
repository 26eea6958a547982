// Measured by test/probes/style/geometry/bars.py and test/probes/style/ink/bars.py.
import { QIcon } from '../../../core/QIcon';
import { QPalette } from '../../../core/QPalette';
import { QRect } from '../../../core/QRect';
import { Qt } from '../../../core/Qt';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { TEXT_ELIDE_RIGHT } from '../../../painting/text';
import { cssClass } from '../../../qss/cssRule';
import { Group } from '../../../qss/propertyGroups';
import { visualRect } from '../../alignment';
import type { Entry, Layer, Layers, Look, Place } from '../../look/Look';
import { colorOf } from '../../look/recipe';
import type { Scene } from '../../look/Scene';
import type { QStyleOptionDockWidget as Option } from '../../options/QStyleOptionDockWidget';
import { DOCK_GLYPH } from '../colors/bars';

type Dock = Scene<Option>;

/** The size of a title bar's buttons, and the room before its text. A pixel follows each button. */
interface TitleBar {
  readonly width: number;
  readonly height: number;
  readonly indent: number;
}
const FUSION: TitleBar = { width: 13, height: 15, indent: 4 };
const CLASSIC: TitleBar = { width: 20, height: 20, indent: 2 };

/** The place of a button, which is counted from 1 at the trailing end. 0 stands for none. */
function button(
  part: 'close-button' | 'float-button',
  number: (option: Dock['option']) => number,
): Entry<Option, Place<Option>> {
  const placed =
    ({ width, height }: TitleBar) =>
    ({ rect, option }: Dock): QRect => {
      if (!number(option)) return new QRect();
      const x = rect.right() + 1 - number(option) * (width + 1);
      const box = new QRect(x, rect.center().y() - (height >> 1), width, height);
      return visualRect(option.direction, rect, box);
    };
  return {
    common: placed(CLASSIC),
    fusion: placed(FUSION),
    sheet: (dock) => ({
      part,
      of: 'title',
      width: 16,
      height: 16,
      align: Qt.AlignRight | Qt.AlignTop,
      keepsSize: dock.rule(part).values.position !== 'absolute',
    }),
  };
}

const textArea = ({ width, indent }: TitleBar): Place<Option> => ({
  inset: ({ option }) => [0, 1 + (+option.closable + +option.floatable) * (width + 1), 0, indent],
});

const title = (align: (dock: Dock) => number): Layer<Option> => ({
  text: ({ option }) => option.title,
  isLiteral: true,
  align: (dock) => align(dock) | Qt.TextSingleLine | TEXT_ELIDE_RIGHT,
  color: 'WindowText',
});

const STYLED_TITLE: Layers<Option> = [
  { rule: Group.paint },
  {
    at: { in: 'SE_DockWidgetTitleBarText', box: 'content' },
    ...title((dock) => dock.rule().values['text-align'] ?? Qt.AlignLeft | Qt.AlignTop),
  },
];

/** Our own drawings for Fusion's buttons, on a grid of 11 by 11: a sign within a rounded line. */
const framedIcon = (sign: string): QIcon =>
  QIcon.fromDrawing((painter: QPainter, rect: Const<QRect>) => {
    const ink = colorOf(DOCK_GLYPH, new QPalette());
    painter.drawBox(rect, cssClass(`border:1px solid ${ink.toCss()};border-radius:2px`));
    painter.save();
    painter.setPen(ink);
    painter.fillPathData(rect, sign, 11);
    painter.restore();
  });
const CROSS = 'M2 3.4L3.4 2l2.1 2.1L7.6 2 9 3.4 6.9 5.5 9 7.6 7.6 9 5.5 6.9 3.4 9 2 7.6l2.1-2.1z';
const TWO_WINDOWS = 'M2 4v5h5V4zm1 1h3v3H3zM4 2h5v5H7V6h1V3H5v1H4z';

export const DOCK_WIDGET: Look<Option> = {
  SP_TitleBarCloseButton: { fusion: /* @__PURE__ */ framedIcon(CROSS) },
  SP_TitleBarNormalButton: { fusion: /* @__PURE__ */ framedIcon(TWO_WINDOWS) },
  CE_DockWidgetTitle: {
    part: 'title',
    common: [{ at: 'SE_DockWidgetTitleBarText', ...title(() => Qt.AlignLeft | Qt.AlignVCenter) }],
    // Of the properties that place things, `text-align` alone also takes the title over.
    kept: [
      {
        layers: (dock) => (dock.rule().values['text-align'] ? STYLED_TITLE : [{ draw: 'native' }]),
      },
    ],
    sheet: STYLED_TITLE,
  },
  SE_DockWidgetCloseButton: button('close-button', ({ closable }) => +closable),
  SE_DockWidgetFloatButton: button('float-button', ({ closable, floatable }) =>
    floatable ? 1 + +closable : 0,
  ),
  SE_DockWidgetTitleBarText: { common: textArea(CLASSIC), fusion: textArea(FUSION) },
};
