import { use, useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { withoutMnemonic } from '../../../core/mnemonic';
import { QPalette } from '../../../core/QPalette';
import { QPoint } from '../../../core/QPoint';
import { QSize } from '../../../core/QSize';
import type { Const } from '../../../core/readOnly';
import type { QPainter } from '../../../painting/QPainter';
import { cssClass } from '../../../qss/cssRule';
import { QStyleOptionMenuItem } from '../../../style/options/QStyleOptionMenuItem';
import { QStyle } from '../../../style/QStyle';
import { useWidgetHandle } from '../../base/handle';
import { useLatest } from '../../base/hooks';
import { measuring } from '../../base/measuring';
import { MenuHostContext } from '../../base/MenuHost';
import { mergeProps } from '../../base/mergeProps';
import { POPUP_PROPS } from '../../base/usePopup';
import { useWidget } from '../../base/useWidget';
import { defineWidget } from '../../base/WidgetClass';
import { WidgetRoot } from '../../base/WidgetRoot';
import type { Action } from '../actions/Action';
import { ActionHostContext, useActionHost, useActionState } from '../actions/actionHost';
import { useOwnAction } from '../actions/QAction';
import { ISOLATED } from '../isolation';
import { useEntries } from './entries';
import { MenuItem } from './items';
import { ItemOwnerContext, MenuParentContext, type MenuParent } from './menuContext';
import { layOutMenu, marginsOf, sizeInColumns } from './menuLayout';
import { MENU, type QMenuProps } from './menuProps';
import { ITEM_CSS } from './PaintedItem';
import { useMenuInput } from './useMenuInput';
import { useContextMenuRequests, useMenuPopup, type Popped } from './useMenuPopup';

const SCROLLER = /* @__PURE__ */ cssClass(
  'min-height:0;overflow:hidden auto;overscroll-behavior:contain;scrollbar-width:thin;outline:0',
);
const SCROLL_BAR_WIDTH = 10;

const MenuPopup = /* @__PURE__ */ measuring(function MenuPopup({
  menuAction,
  ...given
}: QMenuProps & { menuAction: Action }): ReactNode {
  const host = use(MenuHostContext);
  const [ownPopped, setPopped] = useState<Popped>();
  const popped = given.popupPos ? { pos: given.popupPos } : ownPopped;
  const isOpen = !!popped || !!host?.open;
  const [tip, setTip] = useState<string>();
  const widget = useWidget(MENU, { toolTip: tip, ...given, visible: isOpen }, { isWindow: true });
  const {
    title,
    icon: _icon,
    popupPos: _pos,
    isContextMenu,
    separatorsCollapsible,
    ...more
  } = widget.props;
  const {
    toolTipsVisible,
    onTriggered,
    onHovered,
    onAboutToShow,
    onAboutToHide,
    children,
    ...rest
  } = more;
  const { environment, reader, controls } = widget;
  const around = use(MenuParentContext);
  const parent =
    host?.open && around?.description === widget.parentEnvironment.description ? around : undefined;
  const isSubMenu = parent?.kind === 'menu';
  const entries = useEntries();
  const list = isOpen ? entries.list() : undefined;
  const layout = useMemo(
    () => list && layOutMenu(widget, list, separatorsCollapsible),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `environment` and `reader` stand for `widget`
    [list, environment, reader, separatorsCollapsible],
  );
  const margins = marginsOf(
    widget,
    QStyle.PM_MenuPanelWidth,
    QStyle.PM_MenuHMargin,
    QStyle.PM_MenuVMargin,
  );

  const showing = useRef({ isReported: false, waiting: [] as ((action?: Action) => void)[] });
  const reportHidden = (): void => {
    const { isReported, waiting } = showing.current;
    showing.current.isReported = false;
    if (isReported) onAboutToHide?.();
    // A chosen action resolves these first.
    queueMicrotask(
      () => showing.current.isReported || waiting.splice(0).forEach((resolve) => resolve()),
    );
  };
  const close = (): void => {
    giveFocusBack();
    setPopped(undefined);
    if (host?.open) host.close();
    // A controlled menu is asked again each time.
    showing.current.isReported ||= !!given.popupPos;
    reportHidden();
  };
  const giveFocusBack = useMenuPopup(widget, {
    popped,
    host,
    isSubMenu,
    topMargin: margins.top(),
    entries,
    dismiss: close,
  });
  const latest = useLatest({ onAboutToShow, reportHidden });
  useLayoutEffect(() => {
    if (isOpen && !showing.current.isReported) {
      showing.current.isReported = true;
      latest.current.onAboutToShow?.();
    } else if (!isOpen && showing.current.isReported) latest.current.reportHidden();
  }, [isOpen, latest]);
  useContextMenuRequests(controls.elementRef, !!isContextMenu && widget.isEnabled(), setPopped);

  const self: MenuParent = {
    description: environment.description,
    kind: 'menu',
    closeAll() {
      close();
      parent?.closeAll();
    },
    report(signal, action) {
      if (signal === 'onTriggered')
        for (const resolve of showing.current.waiting.splice(0)) resolve(action);
      else if (toolTipsVisible) setTip(action.snapshot().toolTip);
      ({ onTriggered, onHovered })[signal]?.(action);
      parent?.report(signal, action);
    },
    stepInBar: (step) => parent?.stepInBar(step),
  };
  const { dom, ...input } = useMenuInput(widget, entries, {
    isOpen,
    isSubMenu,
    self,
    close,
    choose({ action }) {
      self.closeAll();
      action.trigger();
      self.report('onTriggered', action);
    },
  });
  const popup = (pos: Const<QPoint>): void => {
    if (!(pos instanceof QPoint))
      throw new TypeError('QMenu.popup() and exec() need a QPoint in client coordinates.');
    setPopped({ pos: new QPoint(pos) });
  };
  useWidgetHandle(widget, {
    popup,
    exec(pos: Const<QPoint>) {
      popup(pos);
      return new Promise((resolve) => showing.current.waiting.push(resolve));
    },
    hide: close,
    actions: () => entries.list().map(({ action }) => action),
    activeAction: () => entries.list().find(({ element }) => element === input.current)?.action,
    isEmpty: () => entries.list().every(({ state }) => state.separator),
    title: () => title,
    menuAction: () => menuAction,
  });

  const actionHost = useMemo(
    () => ({ description: environment.description, Item: MenuItem }),
    [environment],
  );
  const page = controls.elementRef.current?.ownerDocument.defaultView;
  const columns =
    layout && page && !widget.hint(QStyle.SH_Menu_Scrollable)
      ? sizeInColumns(layout, new QSize(page.innerWidth, page.innerHeight).shrunkBy(margins))
      : undefined;
  const sizeHint = (columns ?? layout?.size ?? new QSize(0, 0)).grownBy(margins);
  if (page && sizeHint.height() > page.innerHeight)
    sizeHint.setWidth(sizeHint.width() + SCROLL_BAR_WIDTH);
  const paint = (painter: QPainter): void => {
    if (!isOpen) return;
    const option = widget.option(QStyleOptionMenuItem);
    // Under a sheet's margins and round corners too.
    painter.fillRect(option.rect, option.palette.color(QPalette.Window));
    widget.style().drawPrimitive(QStyle.PE_PanelMenu, option, painter, widget);
    if (widget.metric(QStyle.PM_MenuPanelWidth))
      widget.style().drawPrimitive(QStyle.PE_FrameMenu, option, painter, widget);
  };
  const label = widget.common.accessibleName || withoutMnemonic(title) || undefined;
  return (
    <WidgetRoot
      widget={widget}
      rest={rest}
      dom={mergeProps(
        POPUP_PROPS,
        { role: 'menu', tabIndex: -1, 'aria-label': label, 'data-status-tip': '' },
        dom,
        ISOLATED,
      )}
      hints={{ sizeHint, minimumSizeHint: sizeHint }}
      contentsMargins={margins}
      css={[SCROLLER, ITEM_CSS]}
      paint={paint}
    >
      <div
        className={SCROLLER.className}
        style={columns && { display: 'flex', flexFlow: 'column wrap', height: columns.height() }}
      >
        <MenuHostContext value={undefined}>
          <MenuParentContext value={self}>
            <ItemOwnerContext value={{ widget, entries, layout, ...input }}>
              <ActionHostContext value={actionHost}>{children}</ActionHostContext>
            </ItemOwnerContext>
          </MenuParentContext>
        </MenuHostContext>
      </div>
    </WidgetRoot>
  );
});

/** A list of actions: in a menu bar, in another menu, on a button or a tool bar, or as a context menu. */
export const QMenu = /* @__PURE__ */ defineWidget(
  MENU,
  function QMenu(props: QMenuProps): ReactNode {
    const { title: text, icon, enabled, statusTip, visible } = props;
    const action = useOwnAction({ text, icon, enabled, statusTip });
    const actionHost = useActionHost();
    const isHosted = !!use(MenuHostContext);
    const isListed = useActionState(action).visible;
    if (visible === false) return null;
    const menu = <MenuPopup {...props} menuAction={action} />;
    const isItem = actionHost && !isHosted && !props.isContextMenu && props.popupPos === undefined;
    return isItem && isListed ? <actionHost.Item action={action} menu={menu} isMenu /> : menu;
  },
);
