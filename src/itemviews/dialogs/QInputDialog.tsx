import { useRef, type FocusEvent, type ReactNode } from 'react';
import { clamp } from '../../core/clamp';
import { enumeration, type Enum } from '../../core/enumeration';
import { Qt } from '../../core/Qt';
import { useControlled } from '../../widgets/base/hooks';
import { handleOf, type QWidgetHandle } from '../../widgets/base/handle';
import { defineWidget, subclass } from '../../widgets/base/WidgetClass';
import { StandardButton } from '../../widgets/buttons/standardButtons';
import { QLabel } from '../../widgets/display/QLabel';
import { QLineEdit } from '../../widgets/inputs/QLineEdit';
import { QPlainTextEdit } from '../../widgets/inputs/QPlainTextEdit';
import { QDoubleSpinBox, QSpinBox } from '../../widgets/inputs/QSpinBox';
import { QVBoxLayout } from '../../widgets/layouts/QBoxLayout';
import { OkAndCancel } from '../../widgets/windows/dialogs/OkAndCancel';
import {
  DIALOG,
  useDialogRoot,
  useDialogWidget,
  type QDialogHandle,
  type QDialogProps,
} from '../../widgets/windows/dialogs/QDialog';
import { showDialog, type DialogParent } from '../../widgets/windows/dialogs/showDialog';
import { QComboBox } from '../combo/QComboBox';

/** The methods on the `ref` of a `QInputDialog`. */
export type QInputDialogHandle = QDialogHandle;

/** What a `QInputDialog` asks for, besides its label. */
export interface QInputDialogOptions<Value extends string | number = string | number> {
  /** What the editor starts with. */
  defaultValue?: Value;
  /**
   * For one line of text.
   * @default QLineEdit.Normal
   */
  echoMode?: Enum<'EchoMode'>;
  /**
   * For a number.
   * @default -2147483647
   */
  minimum?: number;
  /**
   * For a number.
   * @default 2147483647
   */
  maximum?: number;
  /**
   * For a number.
   * @default 1
   */
  step?: number;
  /**
   * For `QInputDialog.DoubleInput`.
   * @default 1
   */
  decimals?: number;
  /**
   * Whether a text that is none of the items may be typed.
   * @default false
   */
  comboBoxEditable?: boolean;
  /** @default 'OK' */
  okButtonText?: string;
  /** @default 'Cancel' */
  cancelButtonText?: string;
}

/** The props of `QInputDialog`. */
export interface QInputDialogProps
  extends Omit<QDialogProps, 'children' | 'inputMode'>, QInputDialogOptions {
  /** What is asked. `&` marks the mnemonic. */
  labelText?: string;
  /** @default QInputDialog.TextInput */
  inputMode?: Enum<'InputMode'>;
  /**
   * Takes several lines of text.
   * @default false
   */
  multiLine?: boolean;
  /** Offers these texts in a combo box. */
  comboBoxItems?: readonly string[];
  /** A text, or in the other modes a number; controlled. */
  value?: string | number;
  /** Called as the value is edited. */
  onValueChanged?: (value: string | number) => void;
  /** Called with the value when the dialog is accepted. */
  onValueSelected?: (value: string | number) => void;
}

const InputMode = /* @__PURE__ */ enumeration('InputMode', {
  TextInput: 0,
  IntInput: 1,
  DoubleInput: 2,
});
const INPUT_DIALOG = /* @__PURE__ */ subclass(DIALOG, 'QInputDialog', {
  defaults: { modal: true },
  enums: InputMode,
});
const LARGEST = 2147483647;

const selectAll = ({ target }: FocusEvent): void => (target as HTMLInputElement).select?.();

function InputDialog(props: QInputDialogProps): ReactNode {
  const {
    labelText,
    inputMode = InputMode.TextInput,
    multiLine,
    comboBoxItems: items,
    comboBoxEditable,
    echoMode,
    ...more
  } = props;
  const {
    minimum = -LARGEST,
    maximum = LARGEST,
    step = 1,
    decimals = 1,
    okButtonText,
    cancelButtonText,
    ...others
  } = more;
  const { value: given, defaultValue, onValueChanged, onValueSelected, ...dialogProps } = others;
  const isText = inputMode === InputMode.TextInput;
  const offered =
    items && !comboBoxEditable && !items.includes(defaultValue as string)
      ? undefined
      : defaultValue;
  const initial = isText
    ? (offered ?? items?.[0] ?? '')
    : clamp(Number(defaultValue ?? 0), minimum, maximum);
  const [value, setValue, readValue] = useControlled(given, initial, onValueChanged);
  const widget = useDialogWidget(INPUT_DIALOG, { minimumWidth: 200, ...dialogProps });
  const editor = useRef<QWidgetHandle>(null);

  const shared = {
    ref: (mounted: QWidgetHandle | null) => void (editor.current = mounted),
    onFocus: selectAll,
  };
  const number = {
    ...shared,
    minimum,
    maximum,
    singleStep: step,
    value: Number(value),
    onValueChanged: setValue,
  };
  const editorOf = (): ReactNode => {
    if (inputMode === InputMode.IntInput) return <QSpinBox {...number} />;
    if (inputMode === InputMode.DoubleInput)
      return <QDoubleSpinBox {...number} decimals={decimals} />;
    if (items) {
      return (
        <QComboBox
          {...shared}
          items={items}
          editable={comboBoxEditable}
          currentText={String(value)}
          onCurrentTextChanged={setValue}
        />
      );
    }
    if (multiLine)
      return <QPlainTextEdit {...shared} plainText={String(value)} onTextChanged={setValue} />;
    return (
      <QLineEdit {...shared} echoMode={echoMode} text={String(value)} onTextChanged={setValue} />
    );
  };
  const { Ok, Cancel } = StandardButton;
  const children = (
    <QVBoxLayout>
      <QLabel text={labelText} textFormat={Qt.PlainText} buddy={editor} />
      {editorOf()}
      <OkAndCancel
        dialog={() => handleOf<QDialogHandle>(widget)}
        buttonProps={{
          [Ok]: okButtonText === undefined ? {} : { text: okButtonText },
          [Cancel]: cancelButtonText === undefined ? {} : { text: cancelButtonText },
        }}
      />
    </QVBoxLayout>
  );
  const onDone = (isAccepted: boolean): unknown => isAccepted && onValueSelected?.(readValue());
  return useDialogRoot(widget, { ...widget.props, children }, { onDone });
}

/** Asks for a value, and resolves to it; to undefined if the dialog is cancelled. */
type Ask<Value extends string | number> = (
  parent: DialogParent,
  title: string,
  label: string,
  options?: QInputDialogOptions<Value>,
) => Promise<Value | undefined>;

function ask<Value extends string | number>(kind: QInputDialogProps): Ask<Value> {
  return (parent, windowTitle, labelText, options) =>
    showDialog(parent, (finish) => (
      <QInputDialog
        {...{ ...options, ...kind, windowTitle, labelText }}
        defaultOpen
        onValueSelected={(value) => finish(value as Value)}
        onRejected={() => finish(undefined)}
      />
    ));
}

/** A modal dialog that asks for one value: as a component, or through statics that return promises. */
export const QInputDialog = /* @__PURE__ */ (() =>
  Object.assign(defineWidget(INPUT_DIALOG, InputDialog), {
    displayName: 'QInputDialog',
    getText: ask<string>({}),
    getMultiLineText: ask<string>({ multiLine: true }),
    getInt: ask<number>({ inputMode: InputMode.IntInput }),
    getDouble: ask<number>({ inputMode: InputMode.DoubleInput }),
    /** Asks for one of `items`. */
    getItem: (
      parent: DialogParent,
      title: string,
      label: string,
      items: readonly string[],
      options?: QInputDialogOptions<string>,
    ) => ask<string>({ comboBoxItems: items })(parent, title, label, options),
  }))();

export declare namespace QInputDialog {
  type InputMode = Enum<'InputMode'>;
}
