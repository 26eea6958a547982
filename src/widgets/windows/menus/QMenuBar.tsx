import {
  useCallback,
  useMemo,
  useRef,
  useState,
  type FocusEvent,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { mnemonicOf } from '../../../core/mnemonic';
import type { QMargins } from '../../../core/QMargins';
import { QSize } from '../../../core/QSize';
import { QSizePolicy } from '../../../core/QSizePolicy';
import { Qt } from '../../../core/Qt';
import { cssClass } from '../../../qss/cssRule';
import { QStyleOptionMenuItem } from '../../../style/options/QStyleOptionMenuItem';
import { QStyle } from '../../../style/QStyle';
import { useWidgetHandle, type QWidgetHandle } from '../../base/handle';
import type { ElementProps } from '../../base/mergeProps';
import type { ContainerProps } from '../../base/props';
import { isOwnEvent } from '../../base/rootEvents';
import { onMnemonic } from '../../base/onMnemonic';
import { useWidget, type Widget } from '../../base/useWidget';
import { defineWidget, subclass, WIDGET } from '../../base/WidgetClass';
import { WidgetRoot } from '../../base/WidgetRoot';
import type { SizeHints } from '../../geometry/hints';
import { maxOf, sumOf } from '../../geometry/box';
import { ActionHostContext } from '../actions/actionHost';
import type { QActionHandle } from '../actions/actionOptions';
import { QShortcut } from '../actions/QShortcut';
import { isClassic } from '../isClassic';
import { stepFrom, useEntries, type Entries, type Entry } from './entries';
import { barItemOption, MenuBarItem } from './items';
import { ItemOwnerContext, MenuParentContext, type MenuParent, type OpenItem } from './menuContext';
import { marginsOf } from './menuLayout';
import type { ActionSignals } from './menuProps';
import { ITEM_CSS } from './PaintedItem';
import { selectableIn } from './useMenuInput';

/** The methods on the `ref` of a `QMenuBar`. */
export interface QMenuBarHandle extends QWidgetHandle {
  /** One for each visible item, in their order. */
  actions(): QActionHandle[];
  activeAction(): QActionHandle | undefined;
}

/** The props of `QMenuBar`. Its children are menus and actions. */
export interface QMenuBarProps extends ContainerProps<QMenuBarHandle>, ActionSignals {
  /**
   * Opens its menus above it, where there is room.
   * @default false
   */
  defaultUp?: boolean;
}

const MENU_BAR = /* @__PURE__ */ subclass(WIDGET, 'QMenuBar', {
  defaults: { defaultUp: false },
  styledBackground: true,
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.MinimumExpanding, QSizePolicy.Minimum),
});

/** Items that do not fit go on to another line. */
function barHints(widget: Widget, entries: Entries, margins: QMargins, spacing: number): SizeHints {
  const states = [...entries.list().map(({ state }) => state), ...entries.serverStates];
  const sizes = states.flatMap((state) => barItemOption(widget, state)?.rect.size() ?? []);
  const widths = sizes.map((size) => size.width() + spacing);
  const lineHeight = maxOf(sizes, (size) => size.height());
  const option = widget.option(QStyleOptionMenuItem);
  const around = (width: number, lines: number): QSize =>
    widget
      .style()
      .sizeFromContents(
        QStyle.CT_MenuBar,
        option,
        new QSize(width, lines * lineHeight).grownBy(margins),
        widget,
      );
  return {
    sizeHint: around(sumOf(widths, Number), 1),
    minimumSizeHint: around(widths[0] ?? 0, 1),
    heightForWidth(width) {
      const room = width - margins.left() - margins.right();
      let [lines, used] = [1, 0];
      for (const each of widths)
        [lines, used] = used && used + each > room ? [lines + 1, each] : [lines, used + each];
      // The classic style keeps a row for the line under the bar.
      return around(0, lines).height() + (isClassic(widget.environment.baseStyle) ? 1 : 0);
    },
  };
}

/** A row of menus. F10, Tab, or Alt with a mnemonic reaches it. */
export const QMenuBar = /* @__PURE__ */ defineWidget(
  MENU_BAR,
  function QMenuBar(given: QMenuBarProps): ReactNode {
    const widget = useWidget(MENU_BAR, given);
    const { onTriggered, onHovered, defaultUp: _up, children, ...rest } = widget.props;
    const { environment, reader } = widget;
    const entries = useEntries();
    const [pointed, setPointed] = useState<HTMLElement>();
    const [opened, setOpened] = useState<OpenItem>();
    const closeOpened = useCallback(() => setOpened(undefined), []);
    const cameFrom = useRef<HTMLElement>(null);
    const current = opened?.element ?? pointed;
    const items = selectableIn(entries);
    const entryOf = (target: unknown): Entry | undefined =>
      selectableIn(entries).find(({ element }) => element.contains((target as Node) ?? null));
    const entryAt = (event: SyntheticEvent): Entry | undefined => entryOf(event.target);
    useWidgetHandle(widget, {
      actions: () => entries.list().map(({ action }) => action),
      activeAction: () => entryOf(current)?.action,
    });

    const leave = (): void => {
      if (cameFrom.current?.isConnected) cameFrom.current.focus({ preventScroll: true });
      cameFrom.current = null;
    };
    const activate = ({ element, action, hasMenu }: Entry, byKeyboard: boolean): void => {
      setOpened(hasMenu ? { element, byKeyboard } : undefined);
      if (hasMenu) return;
      leave();
      action.trigger();
      onTriggered?.(action);
    };
    const self: MenuParent = {
      description: environment.description,
      kind: 'bar',
      closeAll: leave,
      report: (signal, action) => ({ onTriggered, onHovered })[signal]?.(action),
      stepInBar(step) {
        const next = stepFrom(items, entryOf(current), step)!;
        if (!next.hasMenu) next.element.focus();
        setOpened(next.hasMenu ? { element: next.element, byKeyboard: true } : undefined);
      },
    };
    onMnemonic(
      widget,
      items.map(({ state }) => state.text),
      (at) => activate(items[at]!, true),
    );

    function onKeyDown(event: KeyboardEvent): void {
      const entry = entryAt(event);
      const { key } = event;
      if (!entry || event.ctrlKey || event.metaKey || event.altKey) return;
      const sign = widget.layoutDirection() === Qt.RightToLeft ? -1 : 1;
      const marked = items.find(({ state }) => mnemonicOf(state.text) === key.toLowerCase());
      if (/^Arrow(Left|Right)$/.test(key))
        stepFrom(items, entry, key === 'ArrowRight' ? sign : -sign)?.element.focus();
      else if (key === 'Home' || key === 'End') items.at(key === 'Home' ? 0 : -1)?.element.focus();
      else if (key === 'Enter' || key === ' ' || (entry.hasMenu && key.startsWith('Arrow')))
        activate(entry, true);
      else if (key === 'Escape' && cameFrom.current) leave();
      else if (marked) activate(marked, true);
      else return;
      event.preventDefault();
    }
    const dom: ElementProps = {
      role: items.length ? 'menubar' : undefined,
      onKeyDown,
      onFocus(event: FocusEvent) {
        if (!isOwnEvent(event)) return;
        if (!event.currentTarget.contains(event.relatedTarget))
          cameFrom.current = event.relatedTarget as HTMLElement | null;
        setPointed(entryAt(event)?.element);
      },
      onBlur(event: FocusEvent) {
        if (event.currentTarget.contains(event.relatedTarget)) return;
        cameFrom.current = null;
        setPointed(undefined);
      },
      onPointerMove(event: PointerEvent) {
        if (!event.buttons && !opened && !widget.hint(QStyle.SH_MenuBar_MouseTracking)) return;
        const entry = entryAt(event);
        if (
          event.pointerType === 'touch' ||
          entry?.element === pointed ||
          (!entry && widget.hasFocus())
        )
          return;
        setPointed(entry?.element);
        if (entry) onHovered?.(entry.action);
        if (opened && entry?.hasMenu && entry.element !== opened.element) activate(entry, false);
      },
      onPointerLeave: () => widget.hasFocus() || setPointed(undefined),
      onPointerDown(event: PointerEvent) {
        const entry = entryAt(event);
        if (event.button || !entry?.hasMenu) return;
        if (entry.element === opened?.element) closeOpened();
        else activate(entry, false);
      },
      // The focus stays where it is, so that an action such as Copy finds it there.
      onMouseDown: (event: MouseEvent) => event.preventDefault(),
      onClick(event: MouseEvent) {
        const entry = entryAt(event);
        if (entry && (!entry.hasMenu || !event.detail)) activate(entry, !event.detail);
      },
    };

    const margins = marginsOf(
      widget,
      QStyle.PM_MenuBarPanelWidth,
      QStyle.PM_MenuBarHMargin,
      QStyle.PM_MenuBarVMargin,
    );
    const spacing = widget.metric(QStyle.PM_MenuBarItemSpacing);
    const row = cssClass(
      `display:flex;flex-wrap:wrap;align-content:start;column-gap:${spacing}px;padding-inline-start:${spacing}px`,
    );
    const list = entries.list();
    const hints = useMemo(
      () => {
        const compute = (): SizeHints => barHints(widget, entries, margins, spacing);
        // On the server and while hydrating, the items are known only after this render.
        return widget.isServerRender ? compute : compute();
      },
      // eslint-disable-next-line react-hooks/exhaustive-deps -- `environment` and `reader` stand for the rest
      [list, environment, reader],
    );
    const actionHost = useMemo(
      () => ({ description: environment.description, Item: MenuBarItem }),
      [environment],
    );
    return (
      <WidgetRoot
        widget={widget}
        rest={rest}
        dom={dom}
        hints={hints}
        contentsMargins={margins}
        css={[row, ITEM_CSS]}
        paint={(painter) =>
          widget
            .style()
            .drawControl(
              QStyle.CE_MenuBarEmptyArea,
              widget.option(QStyleOptionMenuItem),
              painter,
              widget,
            )
        }
      >
        <div className={row.className}>
          <MenuParentContext value={self}>
            <ItemOwnerContext value={{ widget, entries, current, opened, closeOpened }}>
              <ActionHostContext value={actionHost}>{children}</ActionHostContext>
            </ItemOwnerContext>
          </MenuParentContext>
        </div>
        <QShortcut keys="F10" onActivated={() => items[0]?.element.focus()} />
      </WidgetRoot>
    );
  },
);
