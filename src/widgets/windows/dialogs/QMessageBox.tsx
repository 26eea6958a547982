import { useId, useState, type ReactNode } from 'react';
import type { Enum } from '../../../core/enumeration';
import { Qt } from '../../../core/Qt';
import { QFontMetrics } from '../../../painting/QFontMetrics';
import { QStyle } from '../../../style/QStyle';
import { useWidgetEnvironment, type WidgetEnvironment } from '../../base/Environment';
import { handleOf } from '../../base/handle';
import { defineWidget } from '../../base/WidgetClass';
import { QDialogButtonBox } from '../../buttons/QDialogButtonBox';
import { ButtonRole, StandardButton, standardButtonsIn } from '../../buttons/standardButtons';
import { QLabel } from '../../display/QLabel';
import { QTextEdit } from '../../inputs/QTextEdit';
import { QHBoxLayout, QVBoxLayout } from '../../layouts/QBoxLayout';
import { QLayoutItem } from '../../layouts/QLayoutItem';
import { escapeChoice, type Choice } from './escapeChoice';
import { MESSAGE_BOX, MessageIcon, type QMessageBoxProps } from './messageBoxProps';
import { useDialogRoot, useDialogWidget, type QDialogHandle } from './QDialog';
import { showDialog, type DialogParent } from './showDialog';

const ICON_SIDE = 32;
const WIDEST_TEXT = 420;
const { AcceptRole, YesRole, RejectRole, NoRole, ActionRole } = ButtonRole;

function standardButtonsOf({ standardButtons, customButtons }: QMessageBoxProps): number {
  return standardButtons || (customButtons?.length ? StandardButton.NoButton : StandardButton.Ok);
}

function choicesOf(props: QMessageBoxProps): Choice[] {
  return [
    ...standardButtonsIn(standardButtonsOf(props)).map(({ button, role }) => ({
      result: button,
      role,
    })),
    ...(props.customButtons ?? []).map(({ buttonRole }, at) => ({ result: at, role: buttonRole })),
  ];
}

function MessageBody({
  props,
  textId,
  done,
}: {
  props: QMessageBoxProps;
  textId: string;
  done(result: number): void;
}): ReactNode {
  const {
    text = '',
    informativeText,
    detailedText,
    textFormat = Qt.PlainText,
    icon,
    customButtons = [],
    buttonProps,
  } = props;
  const { style, font, application } = useWidgetEnvironment() as WidgetEnvironment;
  const [showsDetails, setShowsDetails] = useState(false);
  const choices = choicesOf(props);
  const preferred =
    props.defaultButton || (props.defaultButton === 0 && customButtons.length)
      ? props.defaultButton
      : choices.find(({ role }) => role === AcceptRole || role === YesRole)?.result;
  const buttonFor = (result: number, own?: { onClicked?(checked: boolean): void }): object => ({
    ...own,
    // In Firefox, Orca reads nothing of an alert dialog but the button that has the focus.
    ...(result === (preferred ?? result) && { 'aria-describedby': textId }),
    ...(result === preferred && { default: true, 'data-autofocus': '' }),
    onClicked(checked: boolean) {
      own?.onClicked?.(checked);
      done(result);
    },
  });
  const details = {
    buttonRole: ActionRole,
    text: showsDetails
      ? application.tr('QMessageBox', 'Hide Details...')
      : application.tr('QMessageBox', 'Show Details...'),
    onClicked: () => setShowsDetails(!showsDetails),
  };
  const wraps = new QFontMetrics(font).size(0, text).width() > WIDEST_TEXT;
  const label = {
    textFormat,
    alignment: Qt.AlignLeft | Qt.AlignTop,
    openExternalLinks: true,
    textInteractionFlags: style.styleHint(QStyle.SH_MessageBox_TextInteractionFlags),
  };
  return (
    <QVBoxLayout>
      <QHBoxLayout spacing={19}>
        {!!icon && (
          <QLayoutItem alignment={Qt.AlignTop}>
            <QLabel
              objectName="qt_msgboxex_icon_label"
              aria-hidden
              pixmap={style
                .standardIcon(QStyle.SP_MessageBoxInformation + icon - 1)
                .pixmap(Math.min(ICON_SIDE, style.pixelMetric(QStyle.PM_MessageBoxIconSize)))}
            />
          </QLayoutItem>
        )}
        <QLayoutItem stretch={1}>
          <QVBoxLayout spacing={6}>
            <QLabel
              {...label}
              objectName="qt_msgbox_label"
              id={textId}
              text={text}
              wordWrap={wraps}
              minimumWidth={wraps ? 327 : undefined}
            />
            {informativeText && (
              <QLabel
                {...label}
                objectName="qt_msgbox_informativelabel"
                text={informativeText}
                wordWrap
              />
            )}
            {props.children}
          </QVBoxLayout>
        </QLayoutItem>
      </QHBoxLayout>
      <QDialogButtonBox
        objectName="qt_msgbox_buttonbox"
        centerButtons={!!style.styleHint(QStyle.SH_MessageBox_CenterButtons)}
        standardButtons={standardButtonsOf(props)}
        buttonProps={Object.fromEntries(
          choices.map(({ result }) => [result, buttonFor(result, buttonProps?.[result])]),
        )}
        customButtons={[
          ...customButtons.map((button, at) => ({ ...button, ...buttonFor(at, button) })),
          ...(detailedText ? [details] : []),
        ]}
      />
      {detailedText && showsDetails && (
        <QTextEdit
          readOnly
          plainText={detailedText}
          accessibleName={application.tr('QMessageBox', 'Details')}
          maximumHeight={100}
        />
      )}
    </QVBoxLayout>
  );
}

function MessageBox(props: QMessageBoxProps): ReactNode {
  const {
    text: _a,
    informativeText: _b,
    detailedText: _c,
    textFormat: _d,
    icon: _e,
    standardButtons: _f,
    ...more
  } = props;
  const {
    customButtons: _g,
    buttonProps: _h,
    defaultButton: _i,
    escapeButton,
    ...dialogProps
  } = more;
  const widget = useDialogWidget(MESSAGE_BOX, dialogProps);
  const textId = useId();
  const choices = choicesOf(props);
  const children = (
    <MessageBody
      props={props}
      textId={textId}
      done={(result) => handleOf<QDialogHandle>(widget).done(result)}
    />
  );
  return useDialogRoot(
    widget,
    { ...widget.props, children },
    {
      role: 'alertdialog',
      describedBy: textId,
      escapeResult: escapeButton ?? escapeChoice(choices)?.result ?? null,
      accepts(result) {
        const { role } = choices.find((choice) => choice.result === result) ?? {};
        return (
          role === AcceptRole ||
          role === YesRole ||
          (role === RejectRole || role === NoRole ? false : undefined)
        );
      },
    },
  );
}

/** Shows a message box with any props, and resolves to the button that closes it. */
function exec(parent: DialogParent, props: QMessageBoxProps): Promise<Enum<'StandardButtons'>> {
  return showDialog(parent, (finish) => (
    <QMessageBox
      {...props}
      defaultOpen
      onFinished={(result) => {
        finish(result);
        props.onFinished?.(result);
      }}
    />
  ));
}

/** Shows a message, and resolves to the standard button that closes it. */
type Ask = (
  parent: DialogParent,
  title: string,
  text: string,
  buttons?: Enum<'StandardButtons'>,
  defaultButton?: Enum<'StandardButtons'>,
) => Promise<Enum<'StandardButtons'>>;

const ask =
  (icon: Enum<'MessageBoxIcon'>, usual = StandardButton.Ok): Ask =>
  (parent, windowTitle, text, standardButtons = usual, defaultButton) =>
    exec(parent, { icon, windowTitle, text, standardButtons, defaultButton });

/** A modal dialog that tells or asks something: as a component, or through statics that return promises. */
export const QMessageBox = /* @__PURE__ */ (() =>
  Object.assign(defineWidget(MESSAGE_BOX, MessageBox), {
    displayName: 'QMessageBox',
    exec,
    information: ask(MessageIcon.Information),
    warning: ask(MessageIcon.Warning),
    critical: ask(MessageIcon.Critical),
    question: ask(MessageIcon.Question, StandardButton.Yes | StandardButton.No),
    /** Shows a text about the application, which may be rich text. */
    async about(parent: DialogParent, windowTitle: string, text: string): Promise<void> {
      await exec(parent, { windowTitle, text, textFormat: Qt.AutoText });
    },
  }))();

export declare namespace QMessageBox {
  type Icon = Enum<'MessageBoxIcon'>;
  type StandardButtons = Enum<'StandardButtons'>;
}
