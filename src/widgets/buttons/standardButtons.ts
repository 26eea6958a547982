// The standard buttons of dialogs: their texts, their roles, and each platform's order, which
// test/probes/controls/placement.py records.
import { enumeration, type Enum } from '../../core/enumeration';
import { QStyle } from '../../style/QStyle';

// prettier-ignore
export const StandardButton = /* @__PURE__ */ enumeration('StandardButtons', {
  NoButton: 0, Ok: 0x400, Save: 0x800, SaveAll: 0x1000, Open: 0x2000, Yes: 0x4000, YesToAll: 0x8000, No: 0x10000,
  NoToAll: 0x20000, Abort: 0x40000, Retry: 0x80000, Ignore: 0x100000, Close: 0x200000, Cancel: 0x400000,
  Discard: 0x800000, Help: 0x1000000, Apply: 0x2000000, Reset: 0x4000000, RestoreDefaults: 0x8000000,
});

// prettier-ignore
export const ButtonRole = /* @__PURE__ */ enumeration('ButtonRole', {
  InvalidRole: -1, AcceptRole: 0, RejectRole: 1, DestructiveRole: 2, ActionRole: 3, HelpRole: 4, YesRole: 5,
  NoRole: 6, ResetRole: 7, ApplyRole: 8,
});

export const ButtonLayout = /* @__PURE__ */ enumeration('ButtonLayout', {
  WinLayout: 0,
  MacLayout: 1,
  KdeLayout: 2,
  GnomeLayout: 3,
});

export interface StandardButtonInfo {
  readonly button: Enum<'StandardButtons'>;
  readonly text: string;
  readonly role: Enum<'ButtonRole'>;
  readonly icon: QStyle.StandardPixmap | undefined;
}

/** The buttons whose bits are set, in the order of their values. */
export function standardButtonsIn(flags: Enum<'StandardButtons'>): StandardButtonInfo[] {
  const {
    AcceptRole,
    RejectRole,
    DestructiveRole,
    HelpRole,
    YesRole,
    NoRole,
    ResetRole,
    ApplyRole,
  } = ButtonRole;
  const table: [text: string, role: Enum<'ButtonRole'>, icon?: QStyle.StandardPixmap][] = [
    ['OK', AcceptRole, QStyle.SP_DialogOkButton],
    ['Save', AcceptRole, QStyle.SP_DialogSaveButton],
    ['Save All', AcceptRole],
    ['Open', AcceptRole, QStyle.SP_DialogOpenButton],
    ['&Yes', YesRole, QStyle.SP_DialogYesButton],
    ['Yes to &All', YesRole],
    ['&No', NoRole, QStyle.SP_DialogNoButton],
    ['N&o to All', NoRole],
    ['Abort', RejectRole],
    ['Retry', AcceptRole],
    ['Ignore', AcceptRole],
    ['Close', RejectRole, QStyle.SP_DialogCloseButton],
    ['Cancel', RejectRole, QStyle.SP_DialogCancelButton],
    ['Discard', DestructiveRole, QStyle.SP_DialogDiscardButton],
    ['Help', HelpRole, QStyle.SP_DialogHelpButton],
    ['Apply', ApplyRole, QStyle.SP_DialogApplyButton],
    ['Reset', ResetRole, QStyle.SP_DialogResetButton],
    ['Restore Defaults', ResetRole],
  ];
  return table
    .map(([text, role, icon], at) => ({ button: StandardButton.Ok << at, text, role, icon }))
    .filter(({ button }) => flags & button);
}

/** The roles before and after the stretch, for a value of `SH_DialogButtonLayout`. */
export function roleOrder(
  layout: number,
): [leading: Enum<'ButtonRole'>[], trailing: Enum<'ButtonRole'>[]] {
  const {
    AcceptRole,
    RejectRole,
    DestructiveRole,
    ActionRole,
    HelpRole,
    YesRole,
    NoRole,
    ResetRole,
    ApplyRole,
  } = ButtonRole;
  switch (layout) {
    case ButtonLayout.MacLayout:
      return [
        [HelpRole, ResetRole, ApplyRole, ActionRole],
        [DestructiveRole, RejectRole, AcceptRole, NoRole, YesRole],
      ];
    case ButtonLayout.KdeLayout:
      return [
        [HelpRole, ResetRole],
        [YesRole, NoRole, ActionRole, AcceptRole, ApplyRole, DestructiveRole, RejectRole],
      ];
    case ButtonLayout.GnomeLayout:
      return [
        [HelpRole, ResetRole],
        [ActionRole, ApplyRole, DestructiveRole, RejectRole, AcceptRole, NoRole, YesRole],
      ];
    default:
      return [
        [ResetRole],
        [YesRole, AcceptRole, DestructiveRole, NoRole, ActionRole, RejectRole, ApplyRole, HelpRole],
      ];
  }
}
