import type { CSSProperties, ReactNode } from 'react';
import { enumeration, type Enum } from '../../core/enumeration';
import { Qt } from '../../core/Qt';
import { QStyle } from '../../style/QStyle';
import { FieldGrowth, formPlan, RowWrap, type FormSettings } from './engine/formPlan';
import { FORM_CSS } from './layoutCss';
import { leading, type LayoutEntry } from './layoutParticipant';
import { LayoutRoot, useLayoutDefaults } from './LayoutRoot';
import { placed } from './places';
import type { TwoWayLayoutProps } from './QGridLayout';
import { cssAlignment } from './QLayoutItem';

/** The props of QFormLayout. */
export interface QFormLayoutProps extends TwoWayLayoutProps {
  /**
   * Which fields grow wider than their size hint.
   * @default the style's: QFormLayout.AllNonFixedFieldsGrow
   */
  fieldGrowthPolicy?: QFormLayout.FieldGrowthPolicy;
  /**
   * When a field goes below its label.
   * @default the style's: QFormLayout.DontWrapRows
   */
  rowWrapPolicy?: QFormLayout.RowWrapPolicy;
  /**
   * Where labels stand in their column.
   * @default the style's: Qt.AlignLeft
   */
  labelAlignment?: Qt.Alignment;
  /**
   * Where the form stands when it has more room than it can use.
   * @default the style's: Qt.AlignLeft | Qt.AlignTop
   */
  formAlignment?: Qt.Alignment;
}

/** An item without a column takes both. */
function inForm(entry: LayoutEntry): LayoutEntry {
  const spans = entry.column === undefined || (entry.columnSpan ?? 1) !== 1;
  return spans ? { ...entry, column: 0, columnSpan: 2 } : entry;
}

function QFormLayoutRoot(allProps: QFormLayoutProps): ReactNode {
  const defaults = useLayoutDefaults();
  const {
    spacing,
    horizontalSpacing = spacing,
    verticalSpacing = spacing,
    fieldGrowthPolicy = defaults.hint(QStyle.SH_FormLayoutFieldGrowthPolicy),
    rowWrapPolicy = defaults.hint(QStyle.SH_FormLayoutWrapPolicy),
    labelAlignment = defaults.hint(QStyle.SH_FormLayoutLabelAlignment),
    formAlignment = defaults.hint(QStyle.SH_FormLayoutFormAlignment),
    ...props
  } = allProps;
  const rightToLeft = defaults.environment.direction === Qt.RightToLeft;
  const settings: FormSettings = {
    spacing: [defaults.spacing(0, horizontalSpacing), defaults.spacing(1, verticalSpacing)],
    pairs: [defaults.pairs(0, horizontalSpacing), defaults.pairs(1, verticalSpacing)],
    fieldGrowthPolicy,
    rowWrapPolicy,
    labelAlignment: leading(labelAlignment, rightToLeft),
    formAlignment: leading(formAlignment, rightToLeft),
  };
  const waiting = {
    '--q-labels':
      cssAlignment(settings.labelAlignment, Qt.AlignLeft, Qt.AlignRight, Qt.AlignHCenter) ??
      'start',
    '--q-form':
      cssAlignment(formAlignment, Qt.AlignTop, Qt.AlignBottom, Qt.AlignVCenter) ?? 'start',
  } as CSSProperties;
  return (
    <LayoutRoot
      {...props}
      style={{ ...waiting, ...props.style }}
      defaults={defaults}
      css={[FORM_CSS]}
      gaps={settings.spacing}
      settings={settings}
      plan={(entries) =>
        formPlan(placed(entries.map(inForm), [{ spacing: 0 }, { spacing: 0 }]), settings)
      }
    />
  );
}

/** Arranges labels and their fields in two columns. A child that is not in a QFormRow takes both. */
export const QFormLayout = /* @__PURE__ */ Object.assign(
  QFormLayoutRoot,
  { displayName: 'QFormLayout' },
  /* @__PURE__ */ enumeration('FieldGrowthPolicy', FieldGrowth),
  /* @__PURE__ */ enumeration('RowWrapPolicy', RowWrap),
);

export declare namespace QFormLayout {
  type FieldGrowthPolicy = Enum<'FieldGrowthPolicy'>;
  type RowWrapPolicy = Enum<'RowWrapPolicy'>;
}
