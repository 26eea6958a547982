import type { QMargins } from '../../core/QMargins';
import { QSize } from '../../core/QSize';
import { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import type { ItemHints } from '../geometry/hints';
import { setLimits, setNaturalSize, withInlineSize } from '../geometry/ownStyle';
import {
  hintsOf,
  isOutOfFlow,
  itemsIn,
  measureAll,
  naturalSizeOf,
  nodes,
  remembering,
  type GeometryNode,
  type Participant,
} from '../geometry/tree';
import { perAxis, UNLIMITED, type Box, type Plan } from '../geometry/box';
import { along, layoutBox, spacerBox, widgetBox, withMargins } from './engine/items';
import { controlTypeOf } from './engine/pairSpacing';
import { settingsOf, type Placement } from './itemSettings';
import { QLayout } from './QLayout';
import { writeGrid } from './writeGrid';

/** An item of a layout, as found in the DOM. */
export interface LayoutEntry extends Placement {
  element: HTMLElement;
  box: Box;
}

/** One render of a layout, as the geometry pass needs it. */
export interface LayoutSpec {
  /** Everything that `plan` reads besides the items. It is compared as JSON. */
  settings: unknown;
  plan(entries: LayoutEntry[]): Plan;
  margins: Const<QMargins>;
  sizeConstraint: QLayout.SizeConstraint;
  rightToLeft: boolean;
}

interface LayoutHints extends ItemHints {
  plan: Plan;
  entries: LayoutEntry[];
}

/** An alignment in terms of the leading edge, since CSS mirrors the grid. */
export function leading(alignment: Qt.Alignment, rightToLeft: boolean): Qt.Alignment {
  const sides = Qt.AlignLeft | Qt.AlignRight;
  const mirrored = rightToLeft && alignment & Qt.AlignAbsolute && alignment & sides;
  return mirrored ? alignment ^ sides : alignment;
}

function entriesOf(layout: HTMLElement, rightToLeft: boolean): LayoutEntry[] {
  const items = itemsIn(layout).filter((item) => !isOutOfFlow(item)) as HTMLElement[];
  measureAll(items.filter((item) => !nodes.has(item) && !settingsOf(item, layout).spacer));
  return items.map((element) => {
    const { spacer, ...placement } = settingsOf(element, layout);
    if (spacer) return { ...placement, element, box: spacerBox(spacer.size, spacer.policies) };
    const hints = hintsOf(element);
    const alignment = leading(placement.alignment ?? 0, rightToLeft);
    const box =
      hints.kind === 'layout' && hints.visible
        ? layoutBox((hints as LayoutHints).plan, alignment)
        : widgetBox(hints, alignment);
    const controlTypes =
      hints.kind === 'layout'
        ? (hints as LayoutHints).entries.reduce(
            (all, entry) => all | (entry.box.controlTypes ?? 0),
            0,
          )
        : controlTypeOf(hints.classNames);
    return { ...placement, element, box: { ...box, controlTypes } };
  });
}

function imposedBy(
  constraint: QLayout.SizeConstraint,
  hint: QSize,
  min: QSize,
  max: QSize,
): ItemHints['imposed'] {
  if (constraint === QLayout.SetNoConstraint) return undefined;
  if (constraint === QLayout.SetFixedSize) return { minimumSize: hint, maximumSize: hint };
  const both = constraint === QLayout.SetMinAndMaxSize;
  return {
    minimumSize: both || constraint === QLayout.SetMinimumSize ? min : undefined,
    maximumSize: both || constraint === QLayout.SetMaximumSize ? max : undefined,
  };
}

function layoutHints({ element, isHidden }: GeometryNode, spec: LayoutSpec): LayoutHints {
  const entries = entriesOf(element, spec.rightToLeft);
  const free = withMargins(spec.plan(entries), spec.margins);
  const fixed = withInlineSize(element, new QSize());
  const extents = perAxis((axis) => {
    const size = along(fixed, axis);
    return size < 0 ? free.extents[axis] : { min: size, hint: size, max: size, expands: false };
  });
  const wrapped = fixed.height() < 0 ? free.heightForWidth : undefined;
  const plan = { ...free, extents, heightForWidth: wrapped && remembering(wrapped) };
  const [across, down] = extents;
  const [hint, min] = [new QSize(across.hint, down.hint), new QSize(across.min, down.min)];
  const max = new QSize(Math.min(UNLIMITED, across.max), Math.min(UNLIMITED, down.max));
  return {
    element,
    kind: 'layout',
    sizeHint: hint,
    minimumSizeHint: min,
    minimumSize: min,
    maximumSize: max,
    sizePolicy: new QSizePolicy(QSizePolicy.Preferred, QSizePolicy.Preferred),
    visible: !isHidden,
    heightForWidth: plan.heightForWidth,
    contentsExpand: (across.expands ? Qt.Horizontal : 0) | (down.expands ? Qt.Vertical : 0),
    imposed: imposedBy(spec.sizeConstraint, hint, min, max),
    plan,
    entries,
  };
}

/** How a layout takes part in the geometry pass. */
export function layoutParticipant(spec: LayoutSpec): Participant {
  return {
    kind: 'layout',
    sizedByHints: true,
    signature: ({ element: { style } }) =>
      JSON.stringify([spec, style.width, style.height, style.position]),
    hints: (node) => layoutHints(node, spec),
    prepare(node) {
      const { element } = node;
      setNaturalSize(element, naturalSizeOf(node).shrunkBy(spec.margins));
      // A widget takes its own layout's limits and, as in Qt, those of a nested layout have no effect.
      const isOwned =
        node.parent?.element === element.parentNode || node.parent?.participant.kind === 'layout';
      const imposed = isOwned ? undefined : hintsOf(element).imposed;
      setLimits(element, imposed?.minimumSize, imposed?.maximumSize);
    },
    arrange(size, { element }) {
      const { plan, entries } = hintsOf(element) as LayoutHints;
      const cells = plan.cells(size.width(), size.height());
      const areas = entries.flatMap(({ element, box }, at) => {
        const cell = cells[at];
        return cell && !box.hidden ? [[element, box.fit(cell)] as const] : [];
      });
      writeGrid(element, new Map(areas));
    },
  };
}
