// Measured by test/probes/style/geometry/bars.py and test/probes/style/ink/bars.py.
import { QRect } from '../../../core/QRect';
import { Qt } from '../../../core/Qt';
import { TEXT_ELIDE_RIGHT } from '../../../painting/text';
import { Group } from '../../../qss/propertyGroups';
import { visualRect } from '../../alignment';
import type { Entry, Layer, Layers, Look, Place } from '../../look/Look';
import type { Scene } from '../../look/Scene';
import type { QStyleOptionDockWidget as Option } from '../../options/QStyleOptionDockWidget';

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

export const DOCK_WIDGET: Look<Option> = {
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
