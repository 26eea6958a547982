import { useMemo } from 'react';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import { toText } from '../../model/values';
import type { QStyleOptionComboBox } from '../../style/options/QStyleOptionComboBox';
import { QStyle } from '../../style/QStyle';
import { restingOption } from '../../style/QStyleOption';
import { fieldSizes, sizeOfLabels, type Label } from './comboField';
import { COMBO_ENUMS, type ComboWidget } from './comboProps';
import type { ComboRows } from './ComboRows';
import type { ComboState } from './useComboState';

/** Of a longer list, only this many of the longest texts are measured. */
const MOST_MEASURED = 100;

function longestItems({ model, column, root }: ComboRows): Label[] {
  let samples: Label[] = [];
  let shortest = -1;
  for (let row = 0, count = model.rowCount(root); row < count; row++) {
    const index = model.index(row, column, root);
    const text = toText(index.data());
    if (text.length <= shortest) continue;
    samples.push({ text, hasIcon: !!index.data(Qt.DecorationRole) });
    if (samples.length < 2 * MOST_MEASURED) continue;
    samples = samples.sort((a, b) => b.text.length - a.text.length).slice(0, MOST_MEASURED);
    shortest = samples.at(-1)!.text.length;
  }
  return samples;
}

const boxAround = (widget: ComboWidget, option: QStyleOptionComboBox, contents: QSize): QSize =>
  widget.style().sizeFromContents(QStyle.CT_ComboBox, restingOption(option), contents, widget);

/** The width of a combo box in which every item fits. */
export function widthForAll(
  widget: ComboWidget,
  rows: ComboRows,
  option: QStyleOptionComboBox,
): number {
  return boxAround(widget, option, sizeOfLabels(option, longestItems(rows))).width();
}

/** The size hints. The items of the "first show" are the first that there are, as they often load later. */
export function useComboHints(
  widget: ComboWidget,
  { rows, revision }: ComboState,
  option: QStyleOptionComboBox,
): { sizeHint: QSize; minimumSizeHint: QSize } {
  const { sizeAdjustPolicy: policy, minimumContentsLength: length, placeholderText } = widget.props;
  const isFixed = policy === COMBO_ENUMS.AdjustToMinimumContentsLengthWithIcon;
  const age = policy === COMBO_ENUMS.AdjustToContents ? revision : !rows.count();
  // eslint-disable-next-line react-hooks/exhaustive-deps -- `age` stands for the items
  const samples = useMemo(() => (isFixed ? [] : longestItems(rows)), [rows, isFixed, age]);
  const [iconWidth, iconHeight] = [option.iconSize.width(), option.iconSize.height()];
  const items = useMemo(
    () => (isFixed ? new QSize() : sizeOfLabels(option, samples)),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- these stand for the option
    [samples, widget.environment, widget.reader, iconWidth, iconHeight],
  );
  const [wanted, least] = fieldSizes(option, items, {
    letters: length,
    hasIcon: isFixed || samples.some((sample) => sample.hasIcon),
    placeholder: placeholderText ?? '',
  });
  const sizeHint = boxAround(widget, option, wanted);
  return {
    sizeHint,
    minimumSizeHint: least === wanted ? sizeHint : boxAround(widget, option, least),
  };
}
