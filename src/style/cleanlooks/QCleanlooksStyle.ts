import { QPalette } from '../../core/QPalette';
import { addFamily, type Look } from '../familyTables';
import { QCommonStyle } from '../QCommonStyle';
import { QStyle } from '../QStyle';
import { barElements } from './bars';
import { buttonElements } from './buttons';
import { containerElements } from './containers';
import { fieldElements } from './fields';
import { rangeElements } from './ranges';

const LOOKS: readonly Look[] = ['cleanlooks', 'windows', 'common'];

/** Handlers for the values that differ from the Windows style's. */
const constants = (
  values: Partial<Record<keyof typeof QStyle, number>>,
): Record<number, () => number> =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [QStyle[name as 'PM_ButtonMargin'], () => value]),
  );

let hasFamilies = false;

function addFamilies(): void {
  if (hasFamilies) return;
  hasFamilies = true;
  for (const make of [buttonElements, fieldElements, rangeElements, containerElements, barElements])
    addFamily({ cleanlooks: make() });
  addFamily({
    // prettier-ignore
    cleanlooks: {
      pixelMetric: constants({
        PM_ButtonDefaultIndicator: 0, PM_ButtonShiftHorizontal: 0, PM_ButtonShiftVertical: 0, PM_ButtonIconSize: 24,
        PM_SpinBoxFrameWidth: 3, PM_MaximumDragDistance: -1, PM_ScrollBarExtent: 15, PM_ScrollBarSliderMin: 26,
        PM_SliderThickness: 15, PM_SliderLength: 27, PM_SplitterWidth: 6, PM_MenuHMargin: 0, PM_MenuVMargin: 0,
        PM_MenuBarItemSpacing: 6, PM_MenuBarVMargin: 1, PM_ToolBarFrameWidth: 0, PM_ToolBarHandleExtent: 9,
        PM_ToolBarItemSpacing: 2, PM_ListViewIconSize: 24, PM_ToolTipLabelFrameWidth: 2, PM_DockWidgetTitleMargin: 1,
        PM_MessageBoxIconSize: 48, PM_TabCloseIndicatorWidth: 20, PM_TabCloseIndicatorHeight: 20,
      }),
      styleHint: constants({
        SH_ScrollBar_MiddleClickAbsolutePosition: 1, SH_Menu_AllowActiveAndDisabled: 0, SH_Menu_SubMenuPopupDelay: 225,
        SH_ItemView_ShowDecorationSelected: 1, SH_ItemView_ArrowKeysNavigateIntoChildren: 0,
        SH_MessageBox_CenterButtons: 0, SH_MessageBox_TextInteractionFlags: 5,
      }),
    },
  });
}

/** The soft, rounded look of GNOME 2, with a warm grey palette. */
export class QCleanlooksStyle extends QCommonStyle {
  /** @internal */
  protected override readonly variants = LOOKS;
  /** @internal */
  protected override readonly metricColumn = 3;

  constructor() {
    super();
    addFamilies();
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
}
