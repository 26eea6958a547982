import { readingAs, type ImageReader } from '../../core/currentReader';
import type { QMargins } from '../../core/QMargins';
import { QSize } from '../../core/QSize';
import type { QSizePolicy } from '../../core/QSizePolicy';
import type { Const } from '../../core/readOnly';
import type { ContainerHints, ContentHints, ItemHints, SizeHints } from './hints';
import { setLimits, setNaturalSize, withInlineSize } from './ownStyle';
import {
  hasText,
  hintsOf,
  isOutOfFlow,
  itemsIn,
  measuredHints,
  naturalSizeOf,
  type GeometryNode,
  type Participant,
} from './tree';

/** What a widget tells the geometry tree on each render. */
export interface GeometrySpec {
  /** A container gives a function, which the pass calls when it needs the hints. */
  hints: SizeHints | ((content: ContentHints) => ContainerHints);
  sizePolicy: Const<QSizePolicy>;
  classNames?: readonly string[];
  minimumSize: Const<QSize>;
  maximumSize: Const<QSize>;
  contentsMargins: Const<QMargins>;
  visible: boolean;
  /** Called in the pass when the size, or the hints of anything inside, changed. */
  arrange?(size: QSize, content: ContentHints): void;
}

function withMargins(hints: ItemHints, margins: Const<QMargins>): ItemHints {
  const width = margins.left() + margins.right();
  const height = margins.top() + margins.bottom();
  const liked = hints.sizeHint;
  const grown = (size?: Const<QSize>): QSize | undefined => size?.grownBy(margins);
  const around = (inner?: (width: number) => number): typeof inner =>
    inner && ((outer) => inner(outer - width) + height);
  return {
    ...hints,
    sizeHint: new QSize(
      liked.width(),
      hints.heightForWidth?.(liked.width()) ?? liked.height(),
    ).grownBy(margins),
    minimumSizeHint: hints.minimumSizeHint.grownBy(margins),
    heightForWidth: around(hints.heightForWidth),
    minimumHeightForWidth: around(hints.minimumHeightForWidth),
    imposed: hints.imposed && {
      minimumSize: grown(hints.imposed.minimumSize),
      maximumSize: grown(hints.imposed.maximumSize),
    },
  };
}

function ownLayout(node: GeometryNode, spec: GeometrySpec): ItemHints | undefined {
  for (const { participant, element } of node.children) {
    if (participant.kind === 'layout') return withMargins(hintsOf(element), spec.contentsMargins);
  }
}

function contentOf(node: GeometryNode, spec: GeometrySpec): ContentHints {
  return {
    get layout() {
      return ownLayout(node, spec);
    },
    children(parent) {
      return itemsIn(parent ?? node.element).map(hintsOf);
    },
    of: hintsOf,
  };
}

/** Whether the root holds text or in-flow elements other than one layout. */
function hasLooseContent({ element }: GeometryNode, layout?: ItemHints): boolean {
  return (
    itemsIn(element).some((item) => item !== layout?.element && !isOutOfFlow(item)) ||
    hasText(element)
  );
}

function widgetHints(node: GeometryNode, spec: GeometrySpec): ItemHints {
  const { element } = node;
  const { hints, sizePolicy, visible } = spec;
  let layout = ownLayout(node, spec);
  if (layout?.element.parentNode !== element) layout = undefined;
  let own: ContainerHints;
  let limit = spec.maximumSize;
  if (typeof hints === 'function') {
    const computed = (own = hints(contentOf(node, spec)));
    if (computed.maximumSizeHint) limit = limit.boundedTo(computed.maximumSizeHint);
  } else if (!hints.sizeHint.isValid() && hasLooseContent(node, layout))
    own = measuredHints(element);
  else own = layout ?? hints;
  const { minimumSize = spec.minimumSize, maximumSize = limit } = layout?.imposed ?? {};
  return {
    element,
    kind: 'widget',
    classNames: spec.classNames,
    sizeHint: own.sizeHint,
    minimumSizeHint: own.minimumSizeHint,
    heightForWidth: own.heightForWidth ?? layout?.heightForWidth,
    minimumHeightForWidth: layout?.minimumHeightForWidth,
    contentsExpand: own.contentsExpand ?? layout?.contentsExpand,
    imposed: layout?.imposed,
    sizePolicy,
    minimumSize: withInlineSize(element, minimumSize),
    maximumSize: withInlineSize(element, maximumSize),
    visible: visible && !node.isHidden,
  };
}

/** Tells CSS what only the pass knows of a container: its natural size and its limits. */
function prepareContainer(node: GeometryNode, spec: GeometrySpec): void {
  const { element } = node;
  const computed = typeof spec.hints === 'function';
  if (!computed && !node.children.size) return;
  const { sizeHint, minimumSizeHint, imposed } = hintsOf(element);
  if (computed && sizeHint.isValid()) {
    setNaturalSize(element, naturalSizeOf(node).shrunkBy(spec.contentsMargins));
  }
  // As in Qt, only a window is held to its layout's minimum, and only if it has none of its own.
  const isWindow =
    !node.parent &&
    (imposed || (computed && !ownLayout(node, spec))) &&
    (element.hasAttribute('data-window') || isOutOfFlow(element));
  const least = (side: 'width' | 'height'): number =>
    isWindow && !spec.minimumSize[side]() ? minimumSizeHint[side]() : 0;
  setLimits(
    element,
    imposed?.minimumSize ?? new QSize(least('width'), least('height')),
    imposed?.maximumSize,
  );
}

/** One render of a widget in the geometry pass. */
export class WidgetParticipant implements Participant {
  readonly kind = 'widget';
  readonly selfSized: boolean;
  readonly sizedByHints: boolean;

  constructor(
    private readonly spec: GeometrySpec,
    /** Told of each new border-box size before paint, but never of 0 by 0. */
    private readonly owner: { setSize(size: QSize): void },
    /** The pass calls a container's functions, which may measure text. */
    private readonly reader: ImageReader,
  ) {
    this.selfSized =
      typeof spec.hints !== 'function' && spec.hints.sizeHint.isValid() && !spec.arrange;
    this.sizedByHints = typeof spec.hints === 'function';
  }

  signature(node: GeometryNode): string {
    const { spec } = this;
    const { width, height, position, display } = node.element.style;
    const { sizePolicy: policy, contentsMargins: margins } = spec;
    const [hints, wrapped] = readingAs(this.reader, () => {
      const own = typeof spec.hints === 'function' ? spec.hints(contentOf(node, spec)) : spec.hints;
      // The height at one width stands for the whole function.
      return [own, own.heightForWidth?.(node.size?.width() || own.sizeHint.width())] as const;
    });
    const sizes = [hints.sizeHint, hints.minimumSizeHint, spec.minimumSize, spec.maximumSize];
    return [
      sizes.map((size) => [size.width(), size.height()]),
      [policy, margins].map(Object.values),
      [wrapped, spec.visible, width, height, position, display],
    ].join();
  }
  hints(node: GeometryNode): ItemHints {
    return readingAs(this.reader, () => widgetHints(node, this.spec));
  }
  prepare(node: GeometryNode): void {
    prepareContainer(node, this.spec);
  }
  arrange(size: QSize, node: GeometryNode): void {
    const { spec } = this;
    if (spec.arrange) readingAs(this.reader, () => spec.arrange!(size, contentOf(node, spec)));
  }
  onResize(size: QSize): void {
    this.owner.setSize(size);
  }
}
