import { useState, type ReactNode } from 'react';
import { QPalette } from '../../core/QPalette';
import { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import { useWidgetHandle } from '../base/handle';
import { useWidget } from '../base/useWidget';
import { defineWidget, subclass } from '../base/WidgetClass';
import {
  ABSTRACT_BUTTON,
  type QAbstractButtonHandle,
  type QAbstractButtonProps,
} from './abstractButton';
import { CheckButtonRoot } from './CheckButtonRoot';
import { useAbstractButton } from './useAbstractButton';

/** The methods on the `ref` of a `QCheckBox`. */
export interface QCheckBoxHandle extends QAbstractButtonHandle {
  checkState(): Qt.CheckState;
  setCheckState(state: Qt.CheckState): void;
}

/** The props of `QCheckBox`. */
export interface QCheckBoxProps extends QAbstractButtonProps<QCheckBoxHandle> {
  /**
   * Makes clicks pass through the partly checked state.
   * @default false
   */
  tristate?: boolean;
  /** The state of three, controlled. Use it instead of `checked`. */
  checkState?: Qt.CheckState;
  /** The state of three at the start. */
  defaultCheckState?: Qt.CheckState;
  /** Called when the state changes, also between partly and fully checked. */
  onCheckStateChanged?: (state: Qt.CheckState) => void;
  /** The name of `onCheckStateChanged` before Qt 6.7. */
  onStateChanged?: (state: Qt.CheckState) => void;
}

const CHECK_BOX = /* @__PURE__ */ subclass(ABSTRACT_BUTTON, 'QCheckBox', {
  defaults: {
    checkable: true,
    tristate: false,
    defaultCheckState: undefined as Qt.CheckState | undefined,
  },
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.Minimum, QSizePolicy.Fixed),
  foregroundRole: QPalette.WindowText,
});

/** A box that is checked, unchecked or, with `tristate`, partly checked. */
export const QCheckBox = /* @__PURE__ */ defineWidget(
  CHECK_BOX,
  function QCheckBox(given: QCheckBoxProps): ReactNode {
    const widget = useWidget(CHECK_BOX, given);
    const {
      tristate,
      checkState,
      defaultCheckState,
      onCheckStateChanged,
      onStateChanged,
      ...props
    } = widget.props;
    // As in Qt, a partly checked box counts as checked, so this is all that the three states add.
    const [partly] = useState({
      current: defaultCheckState === Qt.PartiallyChecked,
      isChanging: false,
    });
    const stateOf = (isChecked: boolean): Qt.CheckState =>
      checkState ?? (!isChecked ? Qt.Unchecked : partly.current ? Qt.PartiallyChecked : Qt.Checked);
    const announce = (state: Qt.CheckState): void => {
      onCheckStateChanged?.(state);
      onStateChanged?.(state);
    };
    function setCheckState(state: Qt.CheckState): void {
      if (state === stateOf(button.methods.isChecked())) return;
      Object.assign(partly, { current: state === Qt.PartiallyChecked, isChanging: true });
      button.methods.setChecked(state !== Qt.Unchecked);
      partly.isChanging = false;
      widget.controls.update();
      announce(state);
    }
    function onToggled(isChecked: boolean): void {
      props.onToggled?.(isChecked);
      if (partly.isChanging) return;
      partly.current = false;
      announce(isChecked ? Qt.Checked : Qt.Unchecked);
    }
    function advance(): boolean {
      const state = stateOf(button.methods.isChecked());
      const next = tristate ? (state + 1) % 3 : state === Qt.Checked ? Qt.Unchecked : Qt.Checked;
      setCheckState(next);
      return next !== Qt.Unchecked;
    }
    const hasThreeStates = tristate || (checkState ?? defaultCheckState) !== undefined;
    const button = useAbstractButton(
      widget,
      { ...props, onToggled, defaultChecked: props.defaultChecked || !!defaultCheckState },
      {
        checked: checkState === undefined ? undefined : checkState !== Qt.Unchecked,
        advance: hasThreeStates ? advance : undefined,
      },
    );
    useWidgetHandle(widget, {
      ...button.methods,
      checkState: () => stateOf(button.methods.isChecked()),
      setCheckState,
    });
    return (
      <CheckButtonRoot
        widget={widget}
        button={button}
        role="checkbox"
        isMixed={stateOf(button.isChecked) === Qt.PartiallyChecked}
      />
    );
  },
);
