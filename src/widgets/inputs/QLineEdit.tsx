import { useRef, type MouseEvent, type ReactNode } from 'react';
import { enumeration, type Enum } from '../../core/enumeration';
import { QIcon } from '../../core/QIcon';
import { QMargins } from '../../core/QMargins';
import { QPalette } from '../../core/QPalette';
import type { QRect } from '../../core/QRect';
import { QSizePolicy } from '../../core/QSizePolicy';
import { Qt } from '../../core/Qt';
import { QFontMetrics } from '../../painting/QFontMetrics';
import type { QPainter } from '../../painting/QPainter';
import { cssClass } from '../../qss/cssRule';
import { Pseudo } from '../../qss/pseudoStates';
import { QStyleOptionFrame } from '../../style/options/QStyleOptionFrame';
import { QStyle } from '../../style/QStyle';
import type { WidgetEnvironment } from '../base/Environment';
import { useWidgetHandle } from '../base/handle';
import { mergeProps } from '../base/mergeProps';
import { useWidget } from '../base/useWidget';
import { defineWidget, subclass, WIDGET } from '../base/WidgetClass';
import { WidgetRoot } from '../base/WidgetRoot';
import type { CompleterHost, QLineEditProps } from './lineEditProps';
import {
  classNames,
  controlLook,
  directionOf,
  inputPlacement,
  lineRect,
  paletteInState,
  textAlign,
} from '../display/controlLook';
import { splitControlProps, UNLABELLED_ROOT } from './text/controlProps';
import { lendingMethods, useLentControl } from './text/lendControl';
import { lineHints } from './text/lineHints';
import { actionButtons, sideButtonPlace } from './text/sideButtons';
import { usePasswordPeek } from './text/usePasswordPeek';
import { useLineEditing } from './useLineEditing';

const ECHO_MODES = /* @__PURE__ */ enumeration('EchoMode', {
  Normal: 0,
  NoEcho: 1,
  Password: 2,
  PasswordEchoOnEdit: 3,
});

const LINE_EDIT = /* @__PURE__ */ subclass(WIDGET, 'QLineEdit', {
  defaults: {
    defaultText: '',
    placeholderText: '',
    echoMode: ECHO_MODES.Normal,
    readOnly: false,
    maxLength: 32767,
    alignment: Qt.AlignLeft | Qt.AlignVCenter,
    frame: true,
    clearButtonEnabled: false,
    inputMask: '',
  },
  enums: {
    ...ECHO_MODES,
    .../* @__PURE__ */ enumeration('ActionPosition', { LeadingPosition: 0, TrailingPosition: 1 }),
  },
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.Expanding, QSizePolicy.Fixed),
  focusPolicy: Qt.StrongFocus,
  foregroundRole: QPalette.Text,
  backgroundRole: QPalette.Base,
});

const SIDE_BUTTON = /* @__PURE__ */ cssClass(
  'position:absolute;margin:0;padding:0;border:0;background:none;cursor:default',
);
const NO_LIMITS = { minWidth: 0, minHeight: 0, maxWidth: 'none', maxHeight: 'none' };

const BROWSER_DOT = '\u2022';

/** A one-line text editor, on a native `<input>`. */
export const QLineEdit = /* @__PURE__ */ defineWidget(
  LINE_EDIT,
  function QLineEdit(given: QLineEditProps): ReactNode {
    const widget = useWidget(LINE_EDIT, given, {
      pseudoStates:
        (given.readOnly ? Pseudo.readOnly : Pseudo.editable) |
        (given.frame === false ? Pseudo.noFrame : 0n),
    });
    // prettier-ignore
    const {
      placeholderText, echoMode, readOnly, alignment, frame, textMargins = new QMargins(), clearButtonEnabled,
      clearButtonLabel, actions, completer, name, inputProps, validator, inputMask,
      validationMessage = widget.environment.application.tr('QLineEdit', 'Enter a complete and valid value.'),
      text: _text, defaultText: _default, maxLength: _maxLength, onTextChanged: _changed, onTextEdited: _edited,
      onReturnPressed: _return, onEditingFinished: _finished, onInputRejected: _rejected,
      onSelectionChanged: _selection, onCursorPositionChanged: _cursor, ...rest
    } = widget.props;
    const editing = useLineEditing(widget, widget.props);
    const { display, input } = editing;
    // Qt's style sheets see a combo box and its editor as one widget.
    const isEmbedded = !!widget.parentEnvironment.description?.classNames.includes('QComboBox');
    const styled = isEmbedded
      ? (widget.parentEnvironment as WidgetEnvironment)
      : widget.environment;
    const { font } = styled;
    const palette = paletteInState(widget, styled);

    const isHidden =
      echoMode !== ECHO_MODES.Normal &&
      !(echoMode === ECHO_MODES.PasswordEchoOnEdit && widget.hasFocus());
    const dot =
      echoMode === ECHO_MODES.NoEcho
        ? ''
        : String.fromCodePoint(widget.hint(QStyle.SH_LineEdit_PasswordCharacter));
    const mayPeek = echoMode === ECHO_MODES.Password && widget.hasFocus();
    const { values } = styled.rules.rule('', Pseudo.enabled | Pseudo.focus);
    const peek = usePasswordPeek(
      { edited: editing.edited, inputRef: input.ref },
      display,
      mayPeek ? (values['lineedit-password-mask-delay'] ?? 0) : 0,
    );
    const displayText = isHidden ? (peek?.(dot) ?? dot.repeat(display.length)) : display;
    const own = useWidgetHandle(widget, {
      ...editing.methods,
      ...lendingMethods(widget),
      displayText: () => displayText,
    });
    const host = useRef<CompleterHost>(undefined);
    if (completer)
      host.current ??= { lineEdit: own.handle, inputRef: input.ref, edited: editing.edited };

    const style = widget.style();
    const direction = widget.layoutDirection();
    const option = widget.restingOption(QStyleOptionFrame);
    option.fontMetrics = new QFontMetrics(font);
    option.lineWidth = frame && !isEmbedded ? widget.metric(QStyle.PM_DefaultFrameWidth) : 0;
    option.state |= QStyle.State_Sunken | (readOnly ? QStyle.State_ReadOnly : 0);
    const buttons = actionButtons(widget, actions);
    const room = buttons.length || clearButtonEnabled ? sideButtonPlace(widget, option.rect)[1] : 0;
    const hints = lineHints(
      widget,
      option,
      textMargins.plus(new QMargins(0, 0, room * (buttons.length + +clearButtonEnabled), 0)),
    );
    if (clearButtonEnabled && editing.text) {
      buttons.push({
        icon: style.standardIcon(QStyle.SP_LineEditClearButton, option, widget),
        iconText: clearButtonLabel ?? widget.environment.application.tr('QLineEdit', 'Clear text'),
        enabled: !readOnly,
        trigger() {
          own.handle.setFocus();
          editing.clearByUser();
        },
      });
    }
    const countAt = (isLeading: boolean, among = buttons): number =>
      among.filter((each) => !!each.isLeading === isLeading).length;
    function lineIn(rect: QRect): QRect {
      option.rect = rect;
      const area = (
        isEmbedded ? rect : style.subElementRect(QStyle.SE_LineEditContents, option, widget)
      ).marginsRemoved(textMargins);
      const isMirrored = direction === Qt.RightToLeft;
      area.adjust(room * countAt(!isMirrored), 0, -room * countAt(isMirrored), 0);
      return lineRect(area, font, alignment);
    }
    // Browsers have their own dots, which are shown only while the cursor must line up with them.
    const paintsDots = isHidden && (!widget.hasFocus() || !dot || !!peek);
    const textDirection = directionOf(isHidden ? '' : display, direction);
    // A sheet may give it another padding while it is hovered or focused.
    option.state |= widget.flagsInRules();
    const { placement, places, cutAt } = widget.fromRect(hints.sizeHint, (rect) => {
      const line = lineIn(rect);
      return {
        placement: inputPlacement(rect, rect, line, font, textAlign(textDirection, alignment)),
        places: buttons.map(
          ({ isLeading = false }, at) =>
            sideButtonPlace(widget, rect, countAt(isLeading, buttons.slice(0, at)), isLeading)[0],
        ),
        cutAt:
          option.fontMetrics.horizontalAdvance(display) > line.width() ? line.width() : undefined,
      };
    });
    // As in Qt, a long text shows its end.
    if (cutAt !== undefined && !widget.hasFocus()) {
      widget.effect('showEnd', `${cutAt} ${textDirection} ${display}`, () => {
        const element = input.ref.current;
        if (element)
          element.scrollLeft = element.scrollWidth * (textDirection === Qt.RightToLeft ? -1 : 1);
      });
    }
    // As with HTML's `pattern`, a field may stay empty unless it is required.
    const isRefused = editing.isBlank
      ? !!inputMask && !!inputProps?.required
      : !editing.isAcceptable;
    if (isRefused) {
      widget.effect('validity', validationMessage, () => {
        const element = input.ref.current;
        element?.setCustomValidity(validationMessage);
        return () => element?.setCustomValidity('');
      });
    }

    function paint(painter: QPainter): void {
      widget.refresh(option);
      if (!isEmbedded) style.drawPrimitive(QStyle.PE_PanelLineEdit, option, painter, widget);
      painter.setPen(palette.color(QPalette.Text));
      if (paintsDots && displayText)
        painter.drawText(
          lineIn(widget.rect()),
          (alignment & Qt.AlignHorizontal_Mask) | Qt.AlignTop,
          peek?.(BROWSER_DOT) ?? displayText,
        );
      buttons.forEach(({ icon, enabled }, at) =>
        new QIcon(icon).paint(
          painter,
          places[at]!.adjusted(3, 1, -3, -1),
          Qt.AlignCenter,
          enabled && widget.isEnabled() ? QIcon.Normal : QIcon.Disabled,
        ),
      );
    }

    const look = controlLook(font, palette);
    const [rootProps, controlProps] = splitControlProps(widget, rest);
    const ownAttributes = mergeProps(
      input.attributes,
      editing.handlers,
      {
        type: isHidden ? 'password' : 'text',
        name: inputMask ? undefined : name,
        placeholder: placeholderText || undefined,
        readOnly,
        disabled: !widget.isEnabled(),
        spellCheck: false,
        dir: textDirection === Qt.RightToLeft ? 'rtl' : 'ltr',
        autoComplete: completer ? 'off' : undefined,
        'aria-invalid': (!!editing.text && !!validator && !editing.isAcceptable) || undefined,
        className: classNames(look),
        style: {
          ...placement,
          ...(paintsDots && { color: 'transparent', forcedColorAdjust: 'none' as const }),
          cursor: widget.common.cursor === undefined ? undefined : 'inherit',
        },
      },
      controlProps,
    );
    const attributes = useLentControl(widget, ownAttributes, inputProps, editing.methods.setText);
    return (
      <WidgetRoot
        widget={widget}
        rest={rootProps}
        as="span"
        dom={{ ...UNLABELLED_ROOT, style: isEmbedded ? NO_LIMITS : undefined }}
        hints={hints}
        paint={paint}
        css={[...look, SIDE_BUTTON]}
      >
        <input {...attributes} ref={input.ref} />
        {inputMask && name && (
          <input type="hidden" name={name} value={editing.text} disabled={!widget.isEnabled()} />
        )}
        {buttons.map(({ iconText, enabled, isTabStop, trigger }, at) => (
          <button
            key={at}
            type="button"
            tabIndex={isTabStop ? 0 : -1}
            aria-label={iconText}
            aria-hidden={iconText ? undefined : true}
            title={isTabStop ? iconText : undefined}
            disabled={!enabled || !widget.isEnabled()}
            className={SIDE_BUTTON.className}
            style={{
              left: places[at]!.x(),
              top: places[at]!.y(),
              width: places[at]!.width(),
              height: places[at]!.height(),
            }}
            onMouseDown={(event: MouseEvent) => event.preventDefault()}
            onClick={trigger}
          />
        ))}
        {completer?.renderFor(host.current!)}
      </WidgetRoot>
    );
  },
);

export declare namespace QLineEdit {
  type EchoMode = Enum<'EchoMode'>;
  type ActionPosition = Enum<'ActionPosition'>;
}
