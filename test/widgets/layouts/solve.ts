// Runs the pure layout engine on a case in the format of test/probes/layout_cases.py.
import { QMargins, QSize, QSizePolicy } from 'react-qwidgets/core';
import { boxPlan } from '../../../src/widgets/layouts/engine/boxPlan';
import { formPlan } from '../../../src/widgets/layouts/engine/formPlan';
import { gridPlan } from '../../../src/widgets/layouts/engine/gridPlan';
import {
  layoutBox,
  spacerBox,
  widgetBox,
  withMargins,
} from '../../../src/widgets/layouts/engine/items';

export function hintsFor({
  hint,
  mh,
  pol,
  mn = [0, 0],
  mx = [16777215, 16777215],
  st = [0, 0],
  area,
  hidden,
}) {
  const sizePolicy = new QSizePolicy(...pol);
  sizePolicy.setHorizontalStretch(st[0]);
  sizePolicy.setVerticalStretch(st[1]);
  return {
    sizeHint: new QSize(...hint),
    minimumSizeHint: new QSize(...mh),
    minimumSize: new QSize(...mn),
    maximumSize: new QSize(...mx),
    heightForWidth: area ? (width) => Math.floor(area / Math.max(width, 10)) + 5 : undefined,
    sizePolicy,
    visible: !hidden,
  };
}

function planFor(layout, entries) {
  const { kind, gap } = layout;
  if (kind === 'h' || kind === 'v') return boxPlan(entries, kind === 'v' ? 1 : 0, gap[0]);
  if (kind === 'grid') {
    return gridPlan(entries, [
      { spacing: gap[0], stretch: layout.cs, minimum: layout.cm },
      { spacing: gap[1], stretch: layout.rs, minimum: layout.rm },
    ]);
  }
  return formPlan(entries, {
    spacing: gap,
    fieldGrowthPolicy: layout.grow,
    rowWrapPolicy: layout.wrap,
    labelAlignment: layout.la,
    formAlignment: layout.fa,
  });
}

function build(layout) {
  const entries = layout.items.map((item) => {
    const nested = item.kind && build(item);
    const [column, row, columnSpan, rowSpan] = item.at ?? [];
    const place = [
      { start: column, size: columnSpan },
      { start: row, size: rowSpan },
    ];
    let box;
    if (nested) box = layoutBox(nested.plan, item.al);
    else box = item.spacer ? spacerBox(item.spacer, item.pol) : widgetBox(hintsFor(item), item.al);
    return { box, place, stretch: item.s, nested };
  });
  const margins = new QMargins(...(layout.mar ?? [0, 0, 0, 0]));
  const plan = withMargins(planFor(layout, entries), margins);
  const rects = (x, y, width, height) =>
    plan.cells(width, height).flatMap((cell, at) => {
      const { box, nested } = entries[at];
      const [across, down] = box.fit(cell);
      const rect = [
        x + margins.left() + across.start,
        y + margins.top() + down.start,
        across.size,
        down.size,
      ];
      return nested ? nested.rects(...rect) : box.blank ? [] : [rect];
    });
  return { plan, rects };
}

export function solve({ layout, size }) {
  const { plan, rects } = build(layout);
  return {
    min: plan.extents.map((extent) => extent.min),
    hint: plan.extents.map((extent) => extent.hint),
    max: plan.extents.map((extent) => Math.min(9999, extent.max)),
    exp: plan.extents[0].expands + 2 * plan.extents[1].expands,
    hfw: plan.heightForWidth?.(size[0]) ?? -1,
    rects: rects(0, 0, ...size),
  };
}

/** Whether two nested lists of numbers agree within a pixel. */
export function agree(ours, qts) {
  const [a, b] = [[ours].flat(3), [qts].flat(3)];
  return a.length === b.length && a.every((value, at) => Math.abs(value - b[at]) <= 1);
}

export function agreesWithQt(each) {
  const ours = solve(each);
  return (
    ours.exp === each.qt.exp && Object.keys(ours).every((key) => agree(ours[key], each.qt[key]))
  );
}
