import { QStyle } from './QStyle';

interface Stateful {
  readonly state: QStyle.State;
}

export const isDown = ({ state }: Stateful): boolean =>
  (state & (QStyle.State_Sunken | QStyle.State_On)) !== 0;
export const isEnabled = ({ state }: Stateful): boolean => (state & QStyle.State_Enabled) !== 0;
export const isSelected = ({ state }: Stateful): boolean => (state & QStyle.State_Selected) !== 0;
export const isHorizontal = ({ state }: Stateful): boolean =>
  (state & QStyle.State_Horizontal) !== 0;
export const isHovered = (option: Stateful): boolean =>
  isEnabled(option) && (option.state & QStyle.State_MouseOver) !== 0;
/** Fusion shows the focus only once the keyboard has been used. */
export const showsFocus = ({ state }: Stateful): boolean =>
  !!(state & QStyle.State_HasFocus && state & QStyle.State_KeyboardFocusChange);
export const hasFeature = (option: { readonly features: number }, feature: number): boolean =>
  (option.features & feature) !== 0;
