// The style hints, metrics and standard icons that a property of a style sheet simply replaces.
import type { Rule } from '../../qss/Rule';
import type { HintName } from '../../qss/values';
import type { Look, Named } from '../look/Look';
import type { Scene } from '../look/Scene';
import { ruleIcon } from '../sheet/ruleIcon';

const HINTS: Partial<Record<HintName, Named<'SH'>>> = {
  'button-layout': 'SH_DialogButtonLayout',
  'dialogbuttonbox-buttons-have-icons': 'SH_DialogButtonBox_ButtonsHaveIcons',
  'etch-disabled-text': 'SH_EtchDisabledText',
  opacity: 'SH_ToolTipLabel_Opacity',
  'messagebox-text-interaction-flags': 'SH_MessageBox_TextInteractionFlags',
  'scrollbar-leftclick-absolute-position': 'SH_ScrollBar_LeftClickAbsolutePosition',
  'widget-animation-duration': 'SH_Widget_Animation_Duration',
};

// By the property's name without `-icon`.
const ICONS: Record<string, Named<'SP'>> = {
  backward: 'SP_ArrowBack',
  forward: 'SP_ArrowForward',
  uparrow: 'SP_ArrowUp',
  downarrow: 'SP_ArrowDown',
  leftarrow: 'SP_ArrowLeft',
  rightarrow: 'SP_ArrowRight',
  computer: 'SP_ComputerIcon',
  harddisk: 'SP_DriveHDIcon',
  home: 'SP_DirHomeIcon',
  trash: 'SP_TrashIcon',
  file: 'SP_FileIcon',
  directory: 'SP_DirIcon',
  'directory-closed': 'SP_DirClosedIcon',
  'directory-open': 'SP_DirOpenIcon',
  'dialog-apply': 'SP_DialogApplyButton',
  'dialog-cancel': 'SP_DialogCancelButton',
  'dialog-close': 'SP_DialogCloseButton',
  'dialog-discard': 'SP_DialogDiscardButton',
  'dialog-help': 'SP_DialogHelpButton',
  'dialog-no': 'SP_DialogNoButton',
  'dialog-ok': 'SP_DialogOkButton',
  'dialog-open': 'SP_DialogOpenButton',
  'dialog-reset': 'SP_DialogResetButton',
  'dialog-save': 'SP_DialogSaveButton',
  'dialog-yes': 'SP_DialogYesButton',
  'dockwidget-close': 'SP_DockWidgetCloseButton',
  'filedialog-new-directory': 'SP_FileDialogNewFolder',
  'filedialog-parent-directory': 'SP_FileDialogToParent',
  'lineedit-clear-button': 'SP_LineEditClearButton',
  'messagebox-critical': 'SP_MessageBoxCritical',
  'messagebox-information': 'SP_MessageBoxInformation',
  'messagebox-question': 'SP_MessageBoxQuestion',
  'messagebox-warning': 'SP_MessageBoxWarning',
  'titlebar-close': 'SP_TitleBarCloseButton',
  'titlebar-maximize': 'SP_TitleBarMaxButton',
  'titlebar-minimize': 'SP_TitleBarMinButton',
  'titlebar-normal': 'SP_TitleBarNormalButton',
};

// prettier-ignore
const ICON_SIZES: readonly Named<'PM'>[] = [
  'PM_ButtonIconSize', 'PM_SmallIconSize', 'PM_ToolBarIconSize', 'PM_ListViewIconSize', 'PM_IconViewIconSize',
  'PM_TabBarIconSize', 'PM_MessageBoxIconSize',
];

export function sheetSettings(): Look {
  const setting = (name: string, read: (rule: Rule) => unknown): [string, object] => [
    name,
    { kept: (scene: Scene) => read(scene.rule()) },
  ];
  return Object.fromEntries([
    ...Object.entries(HINTS).map(([property, hint]) =>
      setting(hint, ({ values }) => values[property as HintName]),
    ),
    ...Object.entries(ICONS).map(([property, icon]) =>
      setting(icon, (rule) => ruleIcon(rule, `${property}-icon`)),
    ),
    ...ICON_SIZES.map((metric) =>
      setting(
        metric,
        (rule) => rule.values['icon-size'] && rule.lengths(rule.values['icon-size'])[0],
      ),
    ),
  ]);
}
