import { useMemo } from 'react';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import { toText } from '../../model/values';
import type { QStyleOptionComboBox } from '../../style/families/inputs/comboBox';
import { ICON_GAP } from '../../style/families/inputs/comboBoxParts';
import { QStyle } from '../../style/QStyle';
import { restingOption } from '../../style/QStyleOption';
import { COMBO_ENUMS, type ComboWidget } from './comboProps';
import type { ComboRows } from './ComboRows';
import type { ComboState } from './useComboState';

/** Of a longer list, only this many of the longest texts are measured. */
const MOST_MEASURED = 100;
const EMPTY_CHARACTERS = 7;
const LEAST_LINE_HEIGHT = 14;

interface Sample {
  readonly text: string;
  readonly hasIcon: boolean;
}

function longestItems({ model, column, root }: ComboRows): Sample[] {
  let samples: Sample[] = [];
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

function widthOf(samples: readonly Sample[], option: QStyleOptionComboBox): number {
  const icon = option.iconSize.width() + ICON_GAP;
  const widths = samples.map(
    ({ text, hasIcon }) => option.fontMetrics.boundingRect(text).width() + (hasIcon ? icon : 0),
  );
  return Math.max(0, ...widths);
}

const boxAround = (widget: ComboWidget, option: QStyleOptionComboBox, contents: QSize): QSize =>
  widget.style().sizeFromContents(QStyle.CT_ComboBox, restingOption(option), contents, widget);

/** The width of a combo box in which every item fits. */
export function widthForAll(
  widget: ComboWidget,
  rows: ComboRows,
  option: QStyleOptionComboBox,
): number {
  return boxAround(widget, option, new QSize(widthOf(longestItems(rows), option), 0)).width();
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
  const { fontMetrics: metrics, iconSize } = option;
  const itemsWidth = useMemo(
    () => widthOf(samples, option),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- these stand for the option
    [samples, widget.environment, widget.paintEpoch, iconSize.width()],
  );

  const hasIcon = isFixed || samples.some((sample) => sample.hasIcon);
  const icon = hasIcon ? iconSize.width() + ICON_GAP : 0;
  const least = Math.max(
    length > 0 ? length * metrics.horizontalAdvance('X') + icon : 0,
    placeholderText ? metrics.boundingRect(placeholderText).width() : 0,
  );
  const empty = isFixed ? 0 : EMPTY_CHARACTERS * metrics.horizontalAdvance('x');
  const height = Math.max(metrics.height(), LEAST_LINE_HEIGHT, hasIcon ? iconSize.height() : 0) + 2;
  const width = Math.max(least, samples.length ? itemsWidth : empty);
  const sizeHint = boxAround(widget, option, new QSize(width, height));
  return {
    sizeHint,
    minimumSizeHint: length > 0 ? boxAround(widget, option, new QSize(least, height)) : sizeHint,
  };
}
