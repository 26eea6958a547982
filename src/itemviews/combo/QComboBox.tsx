import {
  useCallback,
  useRef,
  useState,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { Enum } from '../../core/enumeration';
import { QPalette } from '../../core/QPalette';
import type { QRect } from '../../core/QRect';
import { QSize } from '../../core/QSize';
import { Qt } from '../../core/Qt';
import type { QPainter } from '../../painting/QPainter';
import { Pseudo } from '../../qss/pseudoStates';
import { visualRect } from '../../style/alignment';
import { ICON_GAP } from '../../style/looks/fields/comboBox';
import { QStyleOptionComboBox } from '../../style/options/QStyleOptionComboBox';
import { QStyle } from '../../style/QStyle';
import { withChanges } from '../../style/QStyleOption';
import { useDeferred } from '../../widgets/base/Deferred';
import { pointIn } from '../../widgets/base/events';
import { useWidgetHandle } from '../../widgets/base/handle';
import { useWidget } from '../../widgets/base/useWidget';
import { defineWidget } from '../../widgets/base/WidgetClass';
import { WidgetRoot } from '../../widgets/base/WidgetRoot';
import type { QLineEditHandle } from '../../widgets/inputs/lineEditProps';
import { fillInnerEditor } from '../../widgets/display/controlLook';
import { splitControlProps, UNLABELLED_ROOT } from '../../widgets/inputs/text/controlProps';
import { stretchPartsOnServer } from '../../widgets/server/serverLayout';
import { ComboLineEdit } from './ComboLineEdit';
import { COMBO_BOX, domPropsOf, type ComboWidget, type QComboBoxProps } from './comboProps';
import { iconOf, textOf } from './ComboRows';
import { itemMethods } from './itemMethods';
import { POPUP_CODE } from './popupCode';
import { useComboHints } from './useComboHints';
import { useComboInput } from './useComboInput';
import { useComboState, type ComboState } from './useComboState';

function optionOf(widget: ComboWidget, { item, text }: ComboState): QStyleOptionComboBox {
  const { editable, frame, iconSize } = widget.props;
  const side = widget.metric(QStyle.PM_SmallIconSize);
  const option = Object.assign(widget.option(QStyleOptionComboBox), {
    editable,
    frame,
    currentText: text,
    currentIcon: iconOf(item),
    iconSize: new QSize(iconSize?.isValid() ? iconSize : new QSize(side, side)),
  });
  if (widget.hasFocus() && !editable) option.state |= QStyle.State_Selected;
  return option;
}

/** What the current item's icon leaves of the field. */
function besideIcon(option: QStyleOptionComboBox, field: QRect): QRect {
  const indent = option.currentIcon.isNull() ? 0 : option.iconSize.width() + ICON_GAP;
  return visualRect(option.direction, field, field.adjusted(indent, 0, 0, 0));
}

function paintComboBox(
  widget: ComboWidget,
  option: QStyleOptionComboBox,
  field: QRect,
  isBlank: boolean,
) {
  return (painter: QPainter): void => {
    const style = widget.style();
    style.drawComplexControl(QStyle.CC_ComboBox, option, painter, widget);
    if (option.editable) fillInnerEditor(widget, field, painter);
    const label = isBlank
      ? withChanges(option, { currentText: widget.props.placeholderText })
      : option;
    for (const role of isBlank ? [QPalette.ButtonText, QPalette.Text] : [])
      label.palette.setBrush(role, option.palette.brush(QPalette.PlaceholderText));
    style.drawControl(QStyle.CE_ComboBoxLabel, label, painter, widget);
  };
}

/** What a form submits. */
function formValue({ item, text }: ComboState): string {
  const data = text === textOf(item) ? item.data(Qt.UserRole) : undefined;
  return typeof data === 'string' || typeof data === 'number' ? String(data) : text;
}

/** Chooses one item from a popup list, which can be of any length, or takes a typed text. */
export const QComboBox = /* @__PURE__ */ defineWidget(
  COMBO_BOX,
  function QComboBox(given: QComboBoxProps): ReactNode {
    const widget = useWidget(COMBO_BOX, given, {
      pseudoStates: given.editable ? Pseudo.editable : Pseudo.readOnly,
    });
    const { editable, name, maxCount } = widget.props;
    const { elementRef, focusRef } = widget.controls;
    const [ownView, setView] = useState<ReactElement | null>(null);
    const view = ownView ?? widget.props.view;
    const state = useComboState(widget, !!view);
    const input = useComboInput(widget, state);
    const isOpen = input.highlighted !== undefined;
    const popups = useDeferred(POPUP_CODE, isOpen);
    const lineEdit = useRef<QLineEditHandle>(null);
    const takeLineEdit = useCallback(
      (handle: QLineEditHandle | null) => {
        lineEdit.current = handle;
        focusRef.current = handle?.element()?.querySelector('input') ?? null;
      },
      [focusRef],
    );
    const methods = itemMethods(state.rows, maxCount);
    const { handle } = useWidgetHandle(widget, {
      ...methods,
      currentIndex: state.readRow,
      setCurrentIndex: state.select,
      currentText: state.readText,
      setCurrentText(text: string) {
        if (editable) state.setEditText(text);
        else if (methods.findText(text) >= 0) state.select(methods.findText(text));
      },
      currentData: (role = Qt.UserRole) => state.readItem().data(role),
      currentModelIndex: state.readItem,
      view: () => input.popup.current?.handle ?? null,
      setView,
      setEditText: (text: string) => void (editable && state.setEditText(text)),
      clearEditText: () => void (editable && state.setEditText('')),
      lineEdit: () => lineEdit.current,
      showPopup() {
        (focusRef.current ?? elementRef.current)?.focus();
        input.show();
      },
      hidePopup: input.hide,
    });

    const style = widget.style();
    const option = optionOf(widget, state);
    const hints = useComboHints(widget, state, option);
    option.rect = widget.rectOr(hints.sizeHint);
    if (editable) stretchPartsOnServer(widget, option, 0);
    const [isArrowDown, setArrowDown] = useState(false);
    const [isOverArrow, setOverArrow] = useState(false);
    if (isOverArrow) option.activeSubControls = QStyle.SC_ComboBoxArrow;
    if (isOpen) option.state |= QStyle.State_On;
    if (isOpen && isArrowDown) {
      option.state |= QStyle.State_Sunken;
      option.activeSubControls = QStyle.SC_ComboBoxArrow;
    }
    if (!isOpen && isArrowDown) setArrowDown(false);

    function isOnArrow(event: MouseEvent<HTMLElement>): boolean {
      const point = pointIn(event.currentTarget, event);
      const part = style.hitTestComplexControl(QStyle.CC_ComboBox, option, point, widget);
      return part === QStyle.SC_ComboBoxArrow;
    }
    function toggle(event: MouseEvent<HTMLElement>): void {
      if (event.button || lineEdit.current?.element()?.contains(event.target as Node)) return;
      event.preventDefault();
      setArrowDown(isOnArrow(event));
      if (isOpen) input.hide();
      else handle.showPopup();
    }
    const sawPress = useRef(false);
    const handlers = {
      onPointerMove: (event: MouseEvent<HTMLElement>) => setOverArrow(isOnArrow(event)),
      onPointerLeave: () => setOverArrow(false),
      onMouseDown(event: MouseEvent<HTMLElement>) {
        sawPress.current = true;
        toggle(event);
      },
      // A click with no press before it comes from a screen reader, a script or a test.
      onClick(event: MouseEvent<HTMLElement>) {
        if (!event.detail && !(sawPress.current && !event.currentTarget.offsetWidth)) toggle(event);
        sawPress.current = false;
      },
      onBlur({ relatedTarget }: { relatedTarget: Element | null }) {
        // A scroll bar of the popup, or the field for an input method, takes the focus for a moment.
        if (elementRef.current?.contains(relatedTarget)) return;
        if (!relatedTarget?.closest('[data-qwidget=QComboBoxPrivateContainer]')) input.hide();
      },
    };

    const aria = { role: 'combobox', 'aria-haspopup': 'listbox', 'aria-expanded': isOpen } as const;
    const domProps = domPropsOf(widget.props);
    const [rest, controlProps] = editable ? splitControlProps(widget, domProps) : [domProps, {}];
    const dom = editable
      ? UNLABELLED_ROOT
      : {
          ...aria,
          // Orca says nothing of the item that an arrow chooses while the list is closed.
          'aria-live': widget.hasFocus() ? ('polite' as const) : undefined,
          tabIndex: widget.tabIndex(),
          onKeyDown: input.onKeyDown,
          style: { userSelect: 'none', cursor: widget.common.cursor ? undefined : 'default' },
        };
    const field = style.subControlRect(
      QStyle.CC_ComboBox,
      option,
      QStyle.SC_ComboBoxEditField,
      widget,
    );
    return (
      <>
        <WidgetRoot
          widget={widget}
          rest={rest}
          as="span"
          dom={{ ...dom, ...handlers }}
          hints={hints}
          paint={paintComboBox(widget, option, field, state.row < 0)}
        >
          {editable ? (
            <ComboLineEdit
              ref={takeLineEdit}
              combo={widget}
              state={state}
              input={input}
              geometry={besideIcon(option, field)}
              attributes={{ ...aria, ...controlProps }}
            />
          ) : null}
          {name ? (
            <input
              type="hidden"
              name={name}
              value={formValue(state)}
              disabled={!widget.isEnabled()}
            />
          ) : null}
        </WidgetRoot>
        {popups && (
          <popups.ComboPopup
            combo={widget}
            state={state}
            input={input}
            option={option}
            view={view}
          />
        )}
      </>
    );
  },
);

export declare namespace QComboBox {
  type InsertPolicy = Enum<'InsertPolicy'>;
  type SizeAdjustPolicy = Enum<'ComboSizeAdjustPolicy'>;
}
