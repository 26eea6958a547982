import { Direction } from '@codemirror/view';
import type { ReactNode } from 'react';
import { QPalette } from '../../core/QPalette';
import { QRect } from '../../core/QRect';
import { Qt } from '../../core/Qt';
import type { Const } from '../../core/readOnly';
import { Signal } from '../../core/Signal';
import type { DisplayList } from '../../painting/displayList';
import type { QPainter } from '../../painting/QPainter';
import { record } from '../../painting/record';
import { QStyleOptionButton } from '../../style/options/QStyleOptionButton';
import { QStyle } from '../../style/QStyle';
import { QStylePainter } from '../../style/QStylePainter';
import { QPushButton } from '../../widgets/buttons/QPushButton';
import type { DocumentEditHandle, Gutter } from './documentEditProps';
import type { DocumentView } from './DocumentView';

/** How far the painting reaches above and below what shows. The browser scrolls it with the text, so most frames paint nothing. */
const REACH = 250;

export interface PaintedGutter {
  readonly gutter: Gutter;
  readonly start: number;
  readonly list: DisplayList;
  readonly buttons: readonly ReactNode[];
}

/** All gutters as they were last painted. `top` is in the scrolled contents. */
export interface GutterFrame {
  readonly top: number;
  readonly height: number;
  readonly gutters: readonly PaintedGutter[];
}

export interface GutterHost {
  readonly gutters: readonly Gutter[];
  readonly edit: DocumentEditHandle;
  readonly palette: Const<QPalette>;
}

export const NO_FRAME: GutterFrame = { top: 0, height: 0, gutters: [] };

/** Paints a view's gutters, outside React's render and at most once for each frame. */
export class GutterPainter {
  frame = NO_FRAME;
  readonly painted = new Signal();
  /** The element that the gutters are shown in, while the view is mounted. */
  element: HTMLElement | undefined;
  private buttons: [rect: QRect, option: QStyleOptionButton][] | undefined;
  private hasFailed = false;

  constructor(
    private readonly view: DocumentView,
    private readonly host: () => GutterHost,
  ) {}

  /** Paints after the view's next measuring, which is before the next frame shows. */
  request(): void {
    if (!this.host().gutters.length && this.frame === NO_FRAME) return;
    this.fitHeight();
    this.view.editor?.requestMeasure({
      key: this,
      read() {},
      write: () => queueMicrotask(() => this.paint()),
    });
  }

  /** Paints if what shows is near an end of what was painted. */
  afterScroll(): void {
    const { top, height } = this.frame;
    const scroller = this.view.editor?.scrollDOM;
    if (!scroller || this.frame === NO_FRAME) return;
    const { scrollTop, clientHeight } = scroller;
    if (scrollTop < top + (top && REACH / 3) || scrollTop + clientHeight > top + height - REACH / 3)
      this.paint();
  }

  /** While a gutter is painted, a style whose push buttons become real ones. */
  styleOver(style: QStyle): QStyle {
    const { buttons } = this;
    if (!buttons) return style;
    const drawControl: QStyle['drawControl'] = (element, option, painter, widget) => {
      if (element !== QStyle.CE_PushButton)
        return style.drawControl(element, option, painter, widget ?? this.host().edit);
      // Copied, since one option often serves for every line.
      const copy = new QStyleOptionButton(option);
      buttons.push([
        option.rect.translated(
          painter.transform().map(option.rect.topLeft()).minus(option.rect.topLeft()),
        ),
        copy,
      ]);
    };
    return new Proxy(style, {
      get(target, name) {
        const member: unknown = name === 'drawControl' ? drawControl : Reflect.get(target, name);
        return typeof member === 'function' && name !== 'constructor'
          ? member.bind(target)
          : member;
      },
    });
  }

  paint(): void {
    const { geometry, document } = this.view;
    const editor = geometry.measured();
    if (!editor || !this.element) return;
    const { gutters, edit } = this.host();
    const widths = gutters.map(({ width }, at) => {
      const pixels = typeof width === 'function' ? width(edit) : width;
      if (pixels >= 0) return Math.ceil(pixels);
      throw new RangeError(`gutters[${at}] needs a width of 0 or more, but got ${pixels}.`);
    });
    const total = widths.reduce((sum, width) => sum + width, 0);
    if (total !== geometry.gutterWidth) {
      geometry.gutterWidth = total;
      editor.scrollDOM.style.setProperty('--q-gutters', `${total}px`);
      editor.requestMeasure();
      geometry.measured();
    }
    const { scrollTop, clientHeight } = editor.scrollDOM;
    const top = Math.max(0, Math.round(scrollTop) - REACH);
    const height = Math.round(scrollTop) - top + clientHeight + REACH;
    let start = 0;
    geometry.paintedTop = top;
    document.isPainting = true;
    try {
      const painted = gutters.map((gutter, at) => ({
        gutter,
        start: (start += widths[at]!) - widths[at]!,
        ...this.paintOne(
          gutter,
          new QRect(0, 0, widths[at]!, height),
          editor.textDirection === Direction.RTL,
        ),
      }));
      this.frame = painted.length ? { top, height, gutters: painted } : NO_FRAME;
    } finally {
      geometry.paintedTop = this.buttons = undefined;
      document.isPainting = false;
    }
    this.fitHeight();
    this.painted.emit();
  }

  /** The element is as high as the text. It must never be higher, or it would keep the scroll range from shrinking. */
  private fitHeight(): void {
    const { editor } = this.view;
    if (editor && this.element)
      this.element.style.height = this.frame === NO_FRAME ? '' : `${editor.contentHeight}px`;
  }

  private paintOne(
    gutter: Gutter,
    rect: QRect,
    isMirrored: boolean,
  ): Pick<PaintedGutter, 'list' | 'buttons'> {
    const { edit, palette } = this.host();
    const layoutDirection = isMirrored ? Qt.RightToLeft : Qt.LeftToRight;
    this.buttons = [];
    const list = record(
      { rect, font: edit.font(), palette, layoutDirection, widget: edit },
      (plain) => {
        const painter = new QStylePainter(plain, edit);
        painter.setPen(palette.color(QPalette.Text));
        this.guarded(painter, () => gutter.paint?.(painter, new QRect(rect), edit));
        if (gutter.paintBlock) this.paintBlocks(gutter, painter, rect);
      },
    );
    return { list, buttons: this.realButtons() };
  }

  private paintBlocks(gutter: Gutter, painter: QStylePainter, rect: QRect): void {
    const { geometry, document } = this.view;
    const { edit } = this.host();
    const offset = geometry.contentOffset().y();
    const { hidden } = document.blocks;
    for (
      let number = geometry.blockAt(0);
      number < document.blockCount();
      number = hidden.next(number + 1, false)
    ) {
      const [top, height] = geometry.span(number);
      if (top + offset > rect.bottom()) break;
      const beside = new QRect(0, top + offset, rect.width(), height);
      this.guarded(painter, () =>
        gutter.paintBlock!(painter, beside, document.findBlockByNumber(number), edit),
      );
    }
  }

  /** A failure costs that painting alone, and is reported once. */
  private guarded(painter: QPainter, paint: () => void): void {
    painter.save();
    try {
      paint();
    } catch (cause) {
      if (!this.hasFailed)
        console.error(new Error(`A gutter failed to paint: ${cause}`, { cause }));
      this.hasFailed = true;
    }
    painter.restore();
  }

  /** Each is keyed by its block, so that it keeps the focus. Tab reaches those beside the cursor. */
  private realButtons(): ReactNode[] {
    const { geometry, cursor } = this.view;
    const counts = new Map<number, number>();
    return this.buttons!.map(
      ([rect, { text, icon, iconSize, state, features, accessibleName, onClicked }]) => {
        const block = geometry.blockAt(rect.center().y());
        counts.set(block, (counts.get(block) ?? 0) + 1);
        const isCheckable = !!(state & (QStyle.State_On | QStyle.State_Off));
        return (
          <QPushButton
            key={`${block} ${counts.get(block)}`}
            {...{ text, icon, iconSize, accessibleName }}
            geometry={rect}
            enabled={!!(state & QStyle.State_Enabled)}
            flat={!!(features & QStyleOptionButton.Flat)}
            autoDefault={false}
            checkable={isCheckable}
            checked={isCheckable ? !!(state & QStyle.State_On) : undefined}
            focusPolicy={block === cursor.blockNumber() ? Qt.StrongFocus : Qt.ClickFocus}
            onClicked={() => onClicked?.()}
          />
        );
      },
    );
  }
}
