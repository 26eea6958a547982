import { Qt } from '../../../core/Qt';
import {
  maxOf,
  UNLIMITED,
  type Area,
  type Box,
  type Pair,
  type Plan,
  type Span,
} from '../../geometry/box';
import type { GridEntry } from './gridTracks';
import { spacingBetween, type PairSpacing } from './pairSpacing';
import { lengthOf, shareLength, spaced, type Track } from './tracks';

/** The members of `QFormLayout.FieldGrowthPolicy`. */
export const FieldGrowth = {
  FieldsStayAtSizeHint: 0,
  ExpandingFieldsGrow: 1,
  AllNonFixedFieldsGrow: 2,
} as const;
/** The members of `QFormLayout.RowWrapPolicy`. */
export const RowWrap = { DontWrapRows: 0, WrapLongRows: 1, WrapAllRows: 2 } as const;

/** A form layout's settings, with the style's defaults filled in. */
export interface FormSettings {
  spacing: Pair<number>;
  pairs?: Pair<PairSpacing | undefined>;
  fieldGrowthPolicy: number;
  rowWrapPolicy: number;
  labelAlignment: Qt.Alignment;
  formAlignment: Qt.Alignment;
}

interface Row {
  label?: Box;
  field?: Box;
  /** The field takes both columns. */
  spanning?: boolean;
}

/** An item with its horizontal place. */
interface Slot {
  box: Box;
  across: Span;
  /** The width for which its height is asked. */
  room: number;
  /** A height that it keeps although its text would fit in less. */
  floor?: number;
  isLabel?: boolean;
  /** It does not make its row expand. */
  rigid: boolean;
}

/** The items that share one track. */
type Line = Slot[];

/** How far down a tall row its label goes, in the label's own heights (test/probes/layouts/forms.py). */
const LABEL_REACH = 1.75;

const widthOf = (box: Box | undefined, size: 'min' | 'hint'): number => box?.extents[0][size] ?? 0;
const isPresent = (box?: Box): box is Box => !!box;

function rowsOf(entries: readonly GridEntry[]): Row[] {
  const rows: Row[][] = [];
  for (const { box, place } of entries) {
    const [column, { start }] = place;
    const spanning = column.size > 1;
    const role = column.start || spanning ? 'field' : 'label';
    const sameIndex = (rows[start] ??= []);
    const row = sameIndex.at(-1);
    // An item whose cell is taken gets a row below it.
    if (row && !row[role] && !row.spanning && !spanning) row[role] = box;
    else sameIndex.push({ [role]: box, spanning });
  }
  return rows.flat();
}

/** Arranges labels and their fields in two columns. Measured by test/probes/layouts/forms.py. */
export function formPlan(entries: readonly GridEntry[], settings: FormSettings): Plan {
  const {
    spacing: [gap, rowGap],
    pairs: [pairsAcross, pairsDown] = [undefined, undefined],
    fieldGrowthPolicy,
    rowWrapPolicy,
    labelAlignment,
    formAlignment,
  } = settings;
  const rows = rowsOf(entries);
  const paired = rows.filter((row) => !row.spanning);
  const shownRows = rows.filter(({ label, field }) =>
    [label, field].some((box) => box && !box.hidden),
  );
  const wrapAll = rowWrapPolicy === RowWrap.WrapAllRows;
  const mayWrap = rowWrapPolicy === RowWrap.WrapLongRows;
  const boxes = rows.flatMap(({ label, field }) => [label, field].filter(isPresent));

  const grows = ({ field, spanning }: Row): boolean =>
    !!spanning ||
    fieldGrowthPolicy === FieldGrowth.AllNonFixedFieldsGrow ||
    (fieldGrowthPolicy === FieldGrowth.ExpandingFieldsGrow && !!field?.extents[0].expands);
  const fieldLimit = (row: Row): number => row.field?.extents[0][grows(row) ? 'max' : 'hint'] ?? 0;
  const gapIn = ({ label, field }: Row): number =>
    !field || wrapAll ? 0 : pairsAcross ? spacingBetween(pairsAcross, label, field) : gap;

  const formWidth = (size: 'min' | 'hint'): number => {
    const labels = maxOf(paired, (row) => widthOf(row.label, size));
    const fields = maxOf(paired, (row) => widthOf(row.field, size) + gapIn(row));
    const stacked = wrapAll || (mayWrap && size === 'min');
    return Math.max(
      stacked ? Math.max(labels, fields) : labels + fields,
      maxOf(rows, (row) => (row.spanning ? widthOf(row.field, size) : 0)),
    );
  };

  const labelOffset = (column: number, size: number): number => {
    if (labelAlignment & Qt.AlignRight) return column - size;
    return labelAlignment & Qt.AlignHCenter ? (column >> 1) - (size >> 1) : 0;
  };

  const linesAt = (width: number): Line[] => {
    const fitting = paired.filter(
      (row) => widthOf(row.label, 'hint') + widthOf(row.field, 'min') <= width,
    );
    const column = wrapAll ? 0 : maxOf(fitting, (row) => widthOf(row.label, 'hint'));
    const wraps = (row: Row): boolean =>
      wrapAll ||
      (mayWrap &&
        (widthOf(row.label, 'hint') > column || column + widthOf(row.field, 'min') > width));
    // The form is aligned as a block of the label column and the widest field, without the gap.
    const spare = wrapAll ? 0 : Math.max(0, width - column - maxOf(rows, fieldLimit));
    const shift =
      formAlignment & Qt.AlignRight ? spare : formAlignment & Qt.AlignHCenter ? spare >> 1 : 0;
    return shownRows.flatMap((row) => {
      const { label, field } = row;
      const wrapped = !row.spanning && wraps(row);
      const items: Line = [];
      if (label) {
        const size = Math.min(wrapped || !field ? Infinity : column, widthOf(label, 'hint'));
        const start = shift + (wrapped || !field ? 0 : labelOffset(column, size));
        items.push({
          box: label,
          across: { start, size },
          room: wrapped || !field ? size : column,
          isLabel: true,
          rigid: wrapped,
        });
      }
      if (field) {
        const indent = column + gapIn(row);
        const inColumn = !row.spanning && (!wrapped || indent + widthOf(field, 'hint') <= width);
        const start = inColumn ? indent : 0;
        items.push({
          box: field,
          across: { start: shift + start, size: Math.min(width - start, fieldLimit(row)) },
          room: width - start,
          floor: label || row.spanning || wrapped ? 0 : field.extents[1].hint,
          rigid: wrapAll || (wrapped && !inColumn),
        });
      }
      return wrapped ? items.map((item) => [item]) : [items];
    });
  };

  const tracksFor = (lines: Line[], wrapText: boolean): Track[] =>
    spaced(
      lines.map((line) => {
        const most = (size: 'min' | 'hint'): number =>
          maxOf(line, ({ box, room, floor = 0 }) =>
            wrapText && box.heightForWidth
              ? Math.max(size === 'hint' ? floor : 0, box.heightForWidth(room))
              : box.extents[1][size],
          );
        const stretch = maxOf(line, ({ box }) => box.stretch?.[1] ?? 0);
        return {
          min: most('min'),
          hint: most('hint'),
          max: Math.min(...line.map(({ box }) => box.extents[1].max)),
          expands: stretch > 0 || line.some(({ box, rigid }) => !rigid && box.extents[1].expands),
          stretch,
          blank: false,
        };
      }),
      rowGap,
      pairsDown &&
        ((at, next) => spacingBetween(pairsDown, lines[at]?.at(-1)?.box, lines[next]?.at(-1)?.box)),
    );

  const natural = tracksFor(linesAt(UNLIMITED), false);
  const expands = boxes.some((box) => box.extents[1].expands);
  const wraps = mayWrap || boxes.some((box) => box.heightForWidth);
  return {
    extents: [
      {
        min: formWidth('min'),
        hint: formWidth('hint'),
        max: UNLIMITED,
        expands: boxes.some((box) => box.extents[0].expands),
      },
      { min: lengthOf(natural, 'min'), hint: lengthOf(natural, 'hint'), max: UNLIMITED, expands },
    ],
    blank: entries.every(({ box }) => box.blank),
    heightForWidth: wraps
      ? (width) => lengthOf(tracksFor(linesAt(width), true), 'hint')
      : undefined,
    cells(width, height) {
      const lines = linesAt(width);
      const tracks = tracksFor(lines, true);
      // Unless a row expands, the spare height goes above or below the form.
      const filler = (wanted: unknown): Track => ({
        min: 0,
        hint: 0,
        max: wanted && !tracks.some((track) => track.expands) ? UNLIMITED : 0,
        expands: !!wanted,
        stretch: 0,
        blank: true,
        gap: 0,
      });
      const above = formAlignment & (Qt.AlignVCenter | Qt.AlignBottom);
      const spans = shareLength(
        [filler(above), ...tracks, filler(!(formAlignment & Qt.AlignBottom))],
        height,
      );
      const cells = new Map<Box, Area>();
      lines.forEach((line, at) => {
        const { start = 0, size = 0 } = spans[at + 1] ?? {};
        for (const { box, across, isLabel } of line) {
          const { hint, max, expands } = box.extents[1];
          const labelLimit = expands ? max : Math.min(max, Math.floor(hint * LABEL_REACH));
          cells.set(box, [across, { start, size: Math.min(size, isLabel ? labelLimit : max) }]);
        }
      });
      const nowhere = { start: 0, size: 0 };
      return entries.map(({ box }) => cells.get(box) ?? [nowhere, nowhere]);
    },
  };
}
