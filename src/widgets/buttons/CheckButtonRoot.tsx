import type { KeyboardEvent, ReactNode } from 'react';
import { QSize } from '../../core/QSize';
import { checkLabelSize } from '../../style/looks/buttons/checkButtons';
import { QStyleOptionButton } from '../../style/options/QStyleOptionButton';
import { QStyle } from '../../style/QStyle';
import { measuring } from '../base/measuring';
import { mergeProps } from '../base/mergeProps';
import type { Widget } from '../base/useWidget';
import { WidgetRoot } from '../base/WidgetRoot';
import { stretchPartsOnServer } from '../server/serverLayout';
import type { AbstractButton } from './useAbstractButton';

interface Props {
  widget: Widget;
  button: AbstractButton;
  role: 'checkbox' | 'radio';
  isMixed?: boolean;
}

/** Enter belongs to the dialog's default button, so the click that a `<button>` makes of it is dropped. */
function ignoreEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter') event.preventDefault();
}

/** The root of a check box or a radio button. */
export const CheckButtonRoot = /* @__PURE__ */ measuring(function CheckButtonRoot({
  widget,
  button,
  role,
  isMixed,
}: Props): ReactNode {
  const [control, contentsType] =
    role === 'radio'
      ? [QStyle.CE_RadioButton, QStyle.CT_RadioButton]
      : [QStyle.CE_CheckBox, QStyle.CT_CheckBox];
  const style = widget.style();
  const option = Object.assign(widget.restingOption(QStyleOptionButton), button.label);
  option.state |= isMixed
    ? QStyle.State_NoChange
    : button.isChecked
      ? QStyle.State_On
      : QStyle.State_Off;
  // Room for the shadow of etched text.
  const etch = option.text && widget.hint(QStyle.SH_EtchDisabledText) ? 1 : 0;
  const contents = checkLabelSize(option).plus(new QSize(etch, option.icon.isNull() ? etch : 0));
  const sizeHint = style.sizeFromContents(contentsType, option, contents, widget);
  if (button.isDown) option.state |= QStyle.State_Sunken;
  // The indicator keeps its size, although it may be most of the hint.
  stretchPartsOnServer(widget, option, ...(option.text ? ([1] as const) : ([0, 1] as const)));
  return (
    <WidgetRoot
      widget={widget}
      rest={button.rest}
      as="button"
      hints={{ sizeHint, minimumSizeHint: sizeHint }}
      paint={(painter) => style.drawControl(control, widget.refresh(option), painter, widget)}
      dom={mergeProps(button.dom, {
        role,
        'aria-checked': isMixed ? 'mixed' : button.isChecked,
        onKeyPress: ignoreEnter,
      })}
    >
      {button.field}
    </WidgetRoot>
  );
});
