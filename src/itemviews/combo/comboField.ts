// The room inside a combo box's frame: the least that holds each of some labels. The probe
// itemviews/comboContents has the sizes that these numbers come from.
import { QSize } from '../../core/QSize';
import type { QStyleOptionComboBox } from '../../style/options/QStyleOptionComboBox';
import { ICON_GAP } from '../../style/looks/fields/comboBox';

export interface Label {
  readonly text: string;
  readonly hasIcon: boolean;
}

/** What a combo box keeps room for besides its items. */
export interface Reserve {
  /** So many capitals. If there are any, the combo box may shrink to the reserve. */
  readonly letters: number;
  readonly hasIcon: boolean;
  readonly placeholder: string;
}

type Look = Pick<QStyleOptionComboBox, 'fontMetrics' | 'iconSize'>;

/** No label is lower than this, and each has a pixel above and below it. */
const [LOWEST_LABEL, LABEL_AIR] = [16, 2];
/** A combo box without items is as wide as so many small letters. */
const BLANK_LETTERS = 7;

function labelSize({ fontMetrics, iconSize }: Look, textWidth: number, hasIcon: boolean): QSize {
  const icon = hasIcon
    ? new QSize(iconSize.width() + ICON_GAP, iconSize.height())
    : new QSize(0, 0);
  const tallest = Math.max(fontMetrics.height(), icon.height());
  return new QSize(icon.width() + textWidth, Math.max(LOWEST_LABEL, tallest + LABEL_AIR));
}

/** The size that holds any one of `labels`. */
export function sizeOfLabels(look: Look, labels: readonly Label[]): QSize {
  const { fontMetrics } = look;
  if (!labels.length)
    return labelSize(look, BLANK_LETTERS * fontMetrics.horizontalAdvance('x'), false);
  return labels
    .map(({ text, hasIcon }) => labelSize(look, fontMetrics.boundingRect(text).width(), hasIcon))
    .reduce((size, each) => size.expandedTo(each));
}

/** The wanted and the least size of the field. `items` is an invalid size if they do not count. */
export function fieldSizes(
  look: Look,
  items: QSize,
  reserve: Reserve,
): [wanted: QSize, least: QSize] {
  const { letters, hasIcon, placeholder } = reserve;
  let kept = labelSize(look, letters * look.fontMetrics.horizontalAdvance('X'), hasIcon);
  if (letters <= 0) kept.setWidth(-1);
  if (placeholder)
    kept = kept.expandedTo(sizeOfLabels(look, [{ text: placeholder, hasIcon: false }]));
  const wanted = kept.expandedTo(items);
  return [wanted, letters > 0 ? kept : wanted];
}
