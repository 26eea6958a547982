import { QColor } from '../../../core/QColor';
import { QIcon } from '../../../core/QIcon';
import { QPalette } from '../../../core/QPalette';
import { QSize } from '../../../core/QSize';
import { Qt } from '../../../core/Qt';
import { TAB_ITEM_GAP } from '../../../style/looks/containers/tab';
import { QStyleOptionTab } from '../../../style/options/QStyleOptionTab';
import { isVertical, placeAmong, type TabShape } from '../../../style/looks/containers/tabShape';
import { QStyleOptionToolButton } from '../../../style/options/QStyleOptionToolButton';
import { QStyle } from '../../../style/QStyle';
import { withChanges } from '../../../style/QStyleOption';
import type { WidgetState } from '../../base/WidgetState';
import { QWIDGETSIZE_MAX, type SizeHints } from '../../geometry/hints';
import { maxOf, sumOf, type Span } from '../../geometry/box';
import { shareLength } from '../../layouts/engine/tracks';
import type { Tab, TabsProps } from './tabBarProps';

type Settings = TabsProps & { shape: TabShape };

/** What is left for the tabs when a scrolling bar is as short as it gets (test/probes/layouts/hints.py). */
const SCROLLED_ROOM = 75;
const PASSING = QStyle.State_MouseOver | QStyle.State_HasFocus;

/** How many characters a squeezed tab keeps at the start and at the end, by `Qt.TextElideMode`. */
const KEPT_ENDS: readonly (readonly [number, number])[] = [
  [0, 2],
  [2, 0],
  [1, 1],
];
const DOTS = '...';

/** The text that a tab has room for at its narrowest (test/probes/layouts/hints.py). */
function stubOf(text: string, mode: Qt.TextElideMode): string {
  const ends = text.length > DOTS.length && KEPT_ENDS[mode];
  return ends ? text.slice(0, ends[0]) + DOTS + text.slice(text.length - ends[1]) : text;
}

/** The shown tabs of a bar, measured for one render. */
export class TabRow {
  /** One for each tab, at rest and without a rectangle. */
  readonly options: QStyleOptionTab[];
  readonly elideMode: Qt.TextElideMode;
  readonly scrolls: boolean;
  readonly hints: SizeHints;
  private readonly lengths: { min: number; hint: number }[];

  constructor(
    private readonly bar: WidgetState,
    private readonly settings: Settings,
    readonly tabs: readonly Tab[],
    current: number,
  ) {
    this.elideMode = settings.elideMode ?? bar.hint(QStyle.SH_TabBar_ElideMode);
    this.scrolls = settings.usesScrollButtons ?? !bar.hint(QStyle.SH_TabBar_PreferNoArrows);
    const currentAt = tabs.findIndex((tab) => tab.index === current);
    this.options = tabs.map((tab, at) =>
      Object.assign(this.optionFor(tab, at === currentAt), placeAmong(at, tabs.length, currentAt)),
    );
    const sizes = this.options.map((option) => this.sizeOf(option));
    this.lengths = this.options.map((option, at) => {
      const hint = sizes[at]!.width();
      const text = stubOf(option.text, this.elideMode);
      const min = text === option.text ? hint : this.sizeOf(withChanges(option, { text })).width();
      return { min, hint };
    });
    const thickness = maxOf(sizes, (size) => size.height());
    const least = this.scrolls
      ? SCROLLED_ROOM + 2 * this.scrollButtonHint().width()
      : sumOf(this.lengths, ({ min }) => min);
    this.hints = {
      sizeHint: this.turned(
        new QSize(
          sumOf(this.lengths, ({ hint }) => hint),
          thickness,
        ),
      ),
      minimumSizeHint: this.turned(new QSize(least, thickness)),
    };
  }

  /** Where each tab lies along a bar of `length`. They may run past its end. */
  spans(length: number, expanding: boolean): Span[] {
    const wanted = sumOf(this.lengths, ({ hint }) => hint);
    const room = expanding ? length : Math.min(length, wanted);
    const least = sumOf(this.lengths, ({ min }) => min);
    const tracks = this.lengths.map((each) => ({
      ...each,
      max: QWIDGETSIZE_MAX,
      expands: true,
      stretch: 0,
      blank: false,
      gap: 0,
    }));
    const spare = length - room;
    const alignment = this.bar.hint(QStyle.SH_TabBar_Alignment);
    const lead =
      alignment & Qt.AlignHCenter ? Math.ceil(spare / 2) : alignment & Qt.AlignRight ? spare : 0;
    return shareLength(tracks, Math.max(room, least)).map(({ start, size }) => ({
      start: lead + start,
      size,
    }));
  }

  private turned(size: QSize): QSize {
    return isVertical(this.settings.shape) ? size.transposed() : size;
  }

  private scrollButtonHint(): QSize {
    const { baseStyle } = this.bar.environment;
    const option = new QStyleOptionToolButton();
    return this.turned(baseStyle.sizeFromContents(QStyle.CT_ToolButton, option, option.iconSize));
  }

  private optionFor(tab: Tab, isCurrent: boolean): QStyleOptionTab {
    const { bar, settings } = this;
    const option = new QStyleOptionTab();
    option.initFrom(bar);
    const side = bar.metric(QStyle.PM_TabBarIconSize);
    Object.assign(option, {
      state: (option.state & ~PASSING) | (isCurrent ? QStyle.State_Selected : 0),
      shape: settings.shape,
      documentMode: !!settings.documentMode,
      text: tab.text,
      icon: new QIcon(tab.icon),
      iconSize: new QSize(settings.iconSize ?? new QSize(side, side)),
    });
    if (bar.environment.description.parent?.classNames.includes('QTabWidget'))
      option.features = QStyleOptionTab.HasFrame;
    if (tab.textColor !== undefined)
      option.palette.setColor(QPalette.WindowText, new QColor(tab.textColor));
    if (tab.enabled === false) {
      option.state &= ~QStyle.State_Enabled;
      option.palette.setCurrentColorGroup(QPalette.Disabled);
    }
    if (tab.closable ?? settings.tabsClosable) {
      const button = bar.hint(QStyle.SH_TabBar_CloseButtonPosition)
        ? 'rightButtonSize'
        : 'leftButtonSize';
      option[button] = new QSize(
        bar.metric(QStyle.PM_TabCloseIndicatorWidth),
        bar.metric(QStyle.PM_TabCloseIndicatorHeight),
      );
    }
    return option;
  }

  /** The length and the thickness of a tab. */
  private sizeOf(option: QStyleOptionTab): QSize {
    const { bar } = this;
    const style = bar.style();
    const { fontMetrics, leftButtonSize, rightButtonSize, icon, iconSize } = option;
    const items = [
      this.turned(leftButtonSize),
      this.turned(rightButtonSize),
      ...(icon.isNull() ? [] : [iconSize]),
    ].filter((size) => !size.isEmpty());
    const contents = new QSize(
      fontMetrics.size(Qt.TextShowMnemonic, option.text).width() +
        sumOf(items, (size) => size.width() + TAB_ITEM_GAP) +
        style.pixelMetric(QStyle.PM_TabBarTabHSpace, option, bar),
      Math.max(fontMetrics.height(), ...items.map((size) => size.height())) +
        style.pixelMetric(QStyle.PM_TabBarTabVSpace, option, bar),
    );
    return this.turned(
      style.sizeFromContents(QStyle.CT_TabBarTab, option, this.turned(contents), bar),
    );
  }
}
