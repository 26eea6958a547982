import { QPalette } from '../../core/QPalette';
import { entryIn, type AnyEntry } from '../findEntry';
import type { Named, Variant } from '../look/Look';
import { QCommonStyle } from '../QCommonStyle';
import type { StyleRequest } from '../QStyle';
import { bars } from './bars';
import { buttons } from './buttons';
import { containers } from './containers';
import { fields } from './fields';
import { ranges } from './ranges';

// What is not as in the Windows style, as test/probes/style/cleanlooks.py and geometry/cleanlooks.py measure.
// prettier-ignore
const CONSTANTS: Partial<Record<Named<'PM' | 'SH'>, number>> = {
  PM_ButtonDefaultIndicator: 0, PM_ButtonShiftHorizontal: 0, PM_ButtonShiftVertical: 0, PM_ButtonIconSize: 24,
  PM_SpinBoxFrameWidth: 3, PM_MaximumDragDistance: -1, PM_ScrollBarExtent: 15, PM_ScrollBarSliderMin: 26,
  PM_SliderThickness: 15, PM_SliderLength: 27, PM_SplitterWidth: 6, PM_MenuHMargin: 0, PM_MenuVMargin: 0,
  PM_MenuBarItemSpacing: 6, PM_MenuBarVMargin: 1, PM_ToolBarFrameWidth: 0, PM_ToolBarHandleExtent: 9,
  PM_ToolBarItemSpacing: 2, PM_ListViewIconSize: 24, PM_ToolTipLabelFrameWidth: 2, PM_DockWidgetTitleMargin: 1,
  PM_MessageBoxIconSize: 48, PM_TabCloseIndicatorWidth: 20, PM_TabCloseIndicatorHeight: 20,
  SH_ScrollBar_MiddleClickAbsolutePosition: 1, SH_Menu_AllowActiveAndDisabled: 0, SH_Menu_SubMenuPopupDelay: 225,
  SH_ItemView_ShowDecorationSelected: 1, SH_ItemView_ArrowKeysNavigateIntoChildren: 0,
  SH_MessageBox_CenterButtons: 0, SH_MessageBox_TextInteractionFlags: 5,
};

/** The elements for which another style's declaration is also that of Cleanlooks. */
// prettier-ignore
const BORROWED: Partial<Record<Named<'PE' | 'CE' | 'SE' | 'SC' | 'CT' | 'SH'>, Variant>> = {
  PE_FrameDefaultButton: 'fusion', PE_PanelButtonTool: 'fusion', PE_IndicatorButtonDropDown: 'fusion',
  SE_PushButtonFocusRect: 'fusion', CT_CheckBox: 'fusion', CT_RadioButton: 'fusion', CT_LineEdit: 'fusion',
  CT_ComboBox: 'fusion', SC_ComboBoxArrow: 'fusion', SC_ComboBoxEditField: 'fusion', CE_ComboBoxLabel: 'fusion',
  SH_ComboBox_Popup: 'fusion', PE_FrameStatusBarItem: 'fusion', CT_SizeGrip: 'fusion',
  CE_ToolBoxTabShape: 'common', SE_ProgressBarContents: 'common', PE_IndicatorItemViewItemCheck: 'common',
};

/** The soft, rounded look of GNOME 2, with a warm grey palette. */
export class QCleanlooksStyle extends QCommonStyle {
  /** @internal */
  protected override readonly variants: readonly Variant[] = ['cleanlooks', 'windows', 'common'];
  /** @internal */
  protected override readonly metricColumn = 3;
  readonly #looks;
  readonly #entries = new WeakMap<AnyEntry, AnyEntry>();

  constructor() {
    super();
    this.#looks = [...buttons(), ...fields(), ...ranges(), ...containers(), ...bars()];
  }

  override name(): string {
    return 'cleanlooks';
  }

  override standardPalette(): QPalette {
    const palette = new QPalette();
    const colors = [
      [QPalette.Window, '#efebe7'],
      [QPalette.Button, '#efebe7'],
      [QPalette.Midlight, '#cac7c3'],
      [QPalette.Mid, '#b8b5b2'],
      [QPalette.AlternateBase, '#e9e7e3'],
      [QPalette.Base, '#ffffff', '#efebe7'],
      [QPalette.Dark, '#9f9d9a', '#beb6ae'],
      [QPalette.Shadow, '#767472', '#b1aeab'],
      [QPalette.Highlight, '#628cb2', '#918d7e'],
      [QPalette.WindowText, '#000000', '#6a6864'],
      [QPalette.ButtonText, '#000000', '#6a6864'],
    ] as const;
    for (const [role, color, disabled = color] of colors) {
      palette.setColor(role, color);
      palette.setColor(QPalette.Disabled, role, disabled);
    }
    palette.setColor(QPalette.Inactive, QPalette.Highlight, '#918d7e');
    return palette;
  }

  /**
   * Cleanlooks only adds to an entry, so its layers never meet an option of the wrong class.
   * @internal
   */
  protected override entryFor(name: string, request: StyleRequest): AnyEntry | undefined {
    if (name in CONSTANTS) return { cleanlooks: CONSTANTS[name as Named<'PM'>] };
    const usual = super.entryFor(name, request);
    if (usual && !this.#entries.has(usual)) {
      const lender = BORROWED[name as Named<'PE'>];
      const own = lender ? { cleanlooks: usual[lender] } : entryIn(this.#looks, name);
      this.#entries.set(usual, { ...usual, ...own });
    }
    return usual && this.#entries.get(usual);
  }
}
