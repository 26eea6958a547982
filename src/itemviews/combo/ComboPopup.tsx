import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { Pseudo } from '../../qss/pseudoStates';
import type { QStyleOptionComboBox } from '../../style/options/QStyleOptionComboBox';
import { QStyle } from '../../style/QStyle';
import { EnvironmentContext } from '../../widgets/base/Environment';
import { handleOf } from '../../widgets/base/handle';
import { useLatest } from '../../widgets/base/hooks';
import type { ComboWidget } from './comboProps';
import { ListPopup } from './ListPopup';
import { DropDownDelegate, MenuDelegate } from './popupDelegates';
import { widthForAll } from './useComboHints';
import type { ComboInput } from './useComboInput';
import type { ComboState } from './useComboState';

interface ComboPopupProps {
  combo: ComboWidget;
  state: ComboState;
  input: ComboInput;
  option: QStyleOptionComboBox;
  view: ReactElement | undefined;
}

/** The open list of a combo box. */
export function ComboPopup({ combo, state, input, option, view }: ComboPopupProps): ReactNode {
  const { elementRef, focusRef } = combo.controls;
  const style = combo.style();
  const isMenu = !!style.styleHint(QStyle.SH_ComboBox_Popup, option, combo);
  const latest = useLatest(state);
  const handle = handleOf(combo);
  const ownDelegate = useMemo(
    () => (isMenu ? new MenuDelegate(handle, () => latest.current.row) : new DropDownDelegate()),
    [isMenu, handle, latest],
  );
  const [width] = useState(() => (isMenu ? widthForAll(combo, state.rows, option) : 0));
  const margin = combo.environment.rules.rule('', Pseudo.enabled).sides('padding').top();
  return (
    <EnvironmentContext value={combo.environment}>
      <ListPopup
        owner={elementRef.current!}
        control={() => focusRef.current ?? elementRef.current}
        menu={isMenu ? { width, margin } : undefined}
        subclassName="QComboBoxListView"
        ref={input.popup}
        view={view}
        isTyped={combo.props.editable}
        first={state.item}
        rows={state.rows}
        highlighted={input.highlighted!}
        maxVisibleItems={isMenu ? Infinity : Math.max(1, combo.props.maxVisibleItems)}
        itemDelegate={combo.props.itemDelegate ?? (view ? undefined : ownDelegate)}
        iconSize={combo.props.iconSize}
        onHover={input.highlight}
        onChoose={input.choose}
        onDismiss={input.hide}
      />
    </EnvironmentContext>
  );
}
