// The style hints, metrics and standard icons that a property of a style sheet simply replaces.
import type { QIcon } from '../../../core/QIcon';
import type { HintName } from '../../../qss/values';
import { forEach, type Elements } from '../../familyTables';
import { QStyle } from '../../QStyle';
import { ruleIcon } from '../../sheet/ruleIcon';
import type { SheetCall } from '../../SheetCall';

const HINTS: Partial<Record<HintName, QStyle.StyleHint>> = {
  'button-layout': QStyle.SH_DialogButtonLayout,
  'dialogbuttonbox-buttons-have-icons': QStyle.SH_DialogButtonBox_ButtonsHaveIcons,
  'etch-disabled-text': QStyle.SH_EtchDisabledText,
  opacity: QStyle.SH_ToolTipLabel_Opacity,
  'messagebox-text-interaction-flags': QStyle.SH_MessageBox_TextInteractionFlags,
  'scrollbar-leftclick-absolute-position': QStyle.SH_ScrollBar_LeftClickAbsolutePosition,
  'widget-animation-duration': QStyle.SH_Widget_Animation_Duration,
};

// By the property's name without `-icon`.
const ICONS = {
  backward: QStyle.SP_ArrowBack,
  forward: QStyle.SP_ArrowForward,
  uparrow: QStyle.SP_ArrowUp,
  downarrow: QStyle.SP_ArrowDown,
  leftarrow: QStyle.SP_ArrowLeft,
  rightarrow: QStyle.SP_ArrowRight,
  computer: QStyle.SP_ComputerIcon,
  harddisk: QStyle.SP_DriveHDIcon,
  home: QStyle.SP_DirHomeIcon,
  trash: QStyle.SP_TrashIcon,
  file: QStyle.SP_FileIcon,
  directory: QStyle.SP_DirIcon,
  'directory-closed': QStyle.SP_DirClosedIcon,
  'directory-open': QStyle.SP_DirOpenIcon,
  'dialog-apply': QStyle.SP_DialogApplyButton,
  'dialog-cancel': QStyle.SP_DialogCancelButton,
  'dialog-close': QStyle.SP_DialogCloseButton,
  'dialog-discard': QStyle.SP_DialogDiscardButton,
  'dialog-help': QStyle.SP_DialogHelpButton,
  'dialog-no': QStyle.SP_DialogNoButton,
  'dialog-ok': QStyle.SP_DialogOkButton,
  'dialog-open': QStyle.SP_DialogOpenButton,
  'dialog-reset': QStyle.SP_DialogResetButton,
  'dialog-save': QStyle.SP_DialogSaveButton,
  'dialog-yes': QStyle.SP_DialogYesButton,
  'dockwidget-close': QStyle.SP_DockWidgetCloseButton,
  'filedialog-new-directory': QStyle.SP_FileDialogNewFolder,
  'filedialog-parent-directory': QStyle.SP_FileDialogToParent,
  'lineedit-clear-button': QStyle.SP_LineEditClearButton,
  'messagebox-critical': QStyle.SP_MessageBoxCritical,
  'messagebox-information': QStyle.SP_MessageBoxInformation,
  'messagebox-question': QStyle.SP_MessageBoxQuestion,
  'messagebox-warning': QStyle.SP_MessageBoxWarning,
  'titlebar-close': QStyle.SP_TitleBarCloseButton,
  'titlebar-maximize': QStyle.SP_TitleBarMaxButton,
  'titlebar-minimize': QStyle.SP_TitleBarMinButton,
  'titlebar-normal': QStyle.SP_TitleBarNormalButton,
};

function overriding<Result>(
  elements: Record<string, number>,
  given: (call: SheetCall, name: string) => Result | undefined,
): Record<number, (call: SheetCall) => Result> {
  return Object.fromEntries(
    Object.entries(elements).map(([name, element]) => [
      element,
      (call) => given(call, name) ?? call.inherited<Result>(),
    ]),
  );
}

export const SHEET_OVERRIDES: Elements<SheetCall> = {
  styleHint: overriding(HINTS, (call, name) => call.rule().hint(name as HintName)),
  standardIcon: overriding<QIcon>(ICONS, (call, name) => ruleIcon(call.rule(), `${name}-icon`)),
  pixelMetric: forEach(
    [
      QStyle.PM_ButtonIconSize,
      QStyle.PM_SmallIconSize,
      QStyle.PM_ToolBarIconSize,
      QStyle.PM_ListViewIconSize,
      QStyle.PM_IconViewIconSize,
      QStyle.PM_TabBarIconSize,
      QStyle.PM_MessageBoxIconSize,
    ],
    (call: SheetCall) => call.rule().iconSize()?.width() ?? call.inherited<number>(),
  ),
};
