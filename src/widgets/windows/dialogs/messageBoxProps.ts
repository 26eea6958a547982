import type { ReactNode } from 'react';
import { enumeration, type Enum } from '../../../core/enumeration';
import type { Qt } from '../../../core/Qt';
import { subclass } from '../../base/WidgetClass';
import type { CustomDialogButton, QDialogButtonBoxProps } from '../../buttons/QDialogButtonBox';
import { ButtonRole, StandardButton } from '../../buttons/standardButtons';
import { DIALOG, type QDialogHandle, type QDialogProps } from './QDialog';

/** The methods on the `ref` of a `QMessageBox`. */
export type QMessageBoxHandle = QDialogHandle;

/** The props of `QMessageBox`. It finishes with a standard button's value, or with a custom button's index. */
export interface QMessageBoxProps extends QDialogProps {
  /**
   * The message.
   * @default ''
   */
  text?: string;
  /**
   * A second paragraph.
   * @default ''
   */
  informativeText?: string;
  /**
   * Plain text behind a Show Details button.
   * @default ''
   */
  detailedText?: string;
  /**
   * Plain unless asked for, so that a file name in the message stays text.
   * @default Qt.PlainText
   */
  textFormat?: Qt.TextFormat;
  /** @default QMessageBox.NoIcon */
  icon?: Enum<'MessageBoxIcon'>;
  /** `QMessageBox.Ok`, unless these or custom buttons are given. */
  standardButtons?: Enum<'StandardButtons'>;
  /** More buttons, as Qt's `addButton` adds them. */
  customButtons?: readonly CustomDialogButton[];
  /** Props for standard buttons, by their value. */
  buttonProps?: QDialogButtonBoxProps['buttonProps'];
  /** The button that Enter clicks; the one that accepts, unless given. */
  defaultButton?: number;
  /** The button that Escape clicks; unless given, Cancel, the only button, or the only one that rejects. */
  escapeButton?: number;
  /** Shown below the text, such as a check box. */
  children?: ReactNode;
}

export const MessageIcon = /* @__PURE__ */ enumeration('MessageBoxIcon', {
  NoIcon: 0,
  Information: 1,
  Warning: 2,
  Critical: 3,
  Question: 4,
});

export const MESSAGE_BOX = /* @__PURE__ */ subclass(DIALOG, 'QMessageBox', {
  defaults: { modal: true },
  enums: { ...MessageIcon, ...StandardButton, ...ButtonRole },
});
