// Our own drawings of the standard icons, on a grid of 16 by 16.
import { QIcon } from '../../core/QIcon';
import type { QRect } from '../../core/QRect';
import type { Const } from '../../core/readOnly';
import type { QPainter } from '../../painting/QPainter';
import type { Look, Named } from '../look/Look';

/** Path data and its colour; without one, the colour of the text. */
type Layer = readonly [path: string, color?: string];

const DISC = 'M8 .5a7.5 7.5 0 1 0 .01 0z';
const CROSS = 'M4 5l1-1 3 3 3-3 1 1-3 3 3 3-1 1-3-3-3 3-1-1 3-3z';
const TICK = 'M2 8.5L3.5 7 6 9.5 12.5 3 14 4.5l-8 8z';
const QUESTION =
  'M5.5 6a2.5 2.5 0 1 1 3.2 2.4V10H7.3V7.1H8A1.1 1.1 0 1 0 6.9 6zM7.2 11h1.6v1.6H7.2z';
const UP = 'M8 2l6 6h-4v6H6V8H2z';
const LEFT = 'M2 8l6-6v4h6v4H8v4z';
const RIGHT = 'M14 8L8 2v4H2v4h6v4z';
const TURN = 'M8 2a6 6 0 1 0 6 6h-2a4 4 0 1 1-1.2-2.8L9 7h5V2l-1.8 1.8A6 6 0 0 0 8 2z';
const BIN = 'M6 1h4v1h4v2H2V2h4zM3 5h10l-1 10H4z';
const FOLDER_BACK: Layer = ['M1 2h5l1.5 2H15v10H1z', '#c8952e'];
const FOLDER: Layer[] = [FOLDER_BACK, ['M1 6h14v8H1z', '#ecc05b']];
const badge = (color: string, sign: string): Layer[] => [
  [DISC, color],
  [sign, '#fff'],
];

function drawings(): (readonly [icons: Named<'SP'>[], ...layers: Layer[]])[] {
  return [
    [
      [
        'SP_TitleBarCloseButton',
        'SP_DockWidgetCloseButton',
        'SP_TabCloseButton',
        'SP_DialogCloseButton',
        'SP_DialogCancelButton',
        'SP_DialogNoButton',
        'SP_BrowserStop',
      ],
      [CROSS],
    ],
    [['SP_DialogOkButton', 'SP_DialogApplyButton', 'SP_DialogYesButton'], [TICK]],
    [['SP_TitleBarMinButton'], ['M4 10h8v2H4z']],
    [['SP_TitleBarMaxButton'], ['M3 3v10h10V3zm1 2h8v7H4z']],
    [['SP_TitleBarNormalButton'], ['M3 6v7h7V6zm1 2h5v4H4zM6 3h7v7h-2V9h1V5H6z']],
    [['SP_LineEditClearButton'], ...badge('#8a8a8a', CROSS)],
    [['SP_MessageBoxInformation'], ...badge('#2f7fd1', 'M7 3.5h2v2H7zM7 7h2v5.5H7z')],
    [['SP_MessageBoxCritical'], ...badge('#d23b3b', CROSS)],
    [['SP_MessageBoxQuestion', 'SP_DialogHelpButton'], ...badge('#2f7fd1', QUESTION)],
    [
      ['SP_MessageBoxWarning'],
      ['M8 1l7.5 13.5H.5z', '#f0b429'],
      ['M7.2 5.5h1.6v5H7.2zm0 6h1.6V13H7.2z', '#222'],
    ],
    [['SP_DirIcon', 'SP_DirClosedIcon'], ...FOLDER],
    [['SP_DirOpenIcon', 'SP_DialogOpenButton'], FOLDER_BACK, ['M3.5 7H16l-2 7H1z', '#f3d183']],
    [['SP_FileDialogNewFolder'], ...FOLDER, ['M7 7h2v2h2v2H9v2H7v-2H5V9h2z', '#6b4c0e']],
    [['SP_FileIcon'], ['M3 1h7l3 3v11H3z', '#8c96a3'], ['M4 2h5v3h3v9H4z', '#fafbfc']],
    [['SP_DialogSaveButton'], ['M2 2v12h12V4l-2-2zm3 1h6v3H5zM4 9h8v4H4z']],
    [['SP_TrashIcon', 'SP_DialogDiscardButton'], [BIN]],
    [['SP_ComputerIcon'], ['M1 2v10h6v1H4v1h8v-1H9v-1h6V2zm1 1h12v8H2z']],
    [['SP_DriveHDIcon'], ['M1 5v7h14V5zm10 4h2v1h-2z']],
    [['SP_DirHomeIcon'], ['M8 1l7 7h-2v6H9.5v-4h-3v4H3V8H1z']],
    [['SP_ArrowUp', 'SP_FileDialogToParent'], [UP]],
    [['SP_ArrowDown'], ['M8 14l6-6h-4V2H6v6H2z']],
    [['SP_ArrowLeft', 'SP_ArrowBack'], [LEFT]],
    [['SP_ArrowRight', 'SP_ArrowForward'], [RIGHT]],
    [['SP_ToolBarHorizontalExtensionButton'], ['M3 4h2l4 4-4 4H3l4-4zm5 0h2l4 4-4 4H8l4-4z']],
    [['SP_ToolBarVerticalExtensionButton'], ['M4 3v2l4 4 4-4V3L8 7zm0 5v2l4 4 4-4V8l-4 4z']],
    [['SP_BrowserReload', 'SP_DialogResetButton'], [TURN]],
    [['SP_MediaPlay'], ['M4 2l10 6-10 6z']],
    [['SP_MediaStop'], ['M3 3h10v10H3z']],
    [['SP_MediaPause'], ['M4 3h3v10H4zm5 0h3v10H9z']],
  ];
}

function iconOf(layers: readonly Layer[]): QIcon {
  return QIcon.fromDrawing((painter: QPainter, rect: Const<QRect>) => {
    for (const [path, color] of layers) {
      painter.save();
      if (color) painter.setPen(color);
      painter.fillPathData(rect, path, 16);
      painter.restore();
    }
  });
}

/** Each icon is made once, so that it can be compared by identity. */
export function standardIcons(): Look {
  return Object.fromEntries(
    drawings().flatMap(([icons, ...layers]) => {
      const icon = iconOf(layers);
      return icons.map((each) => [each, { common: icon }]);
    }),
  );
}
