import type { ReactNode } from 'react';
import { QPalette } from '../../core/QPalette';
import { QSizePolicy } from '../../core/QSizePolicy';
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

/** The methods on the `ref` of a `QRadioButton`. */
export type QRadioButtonHandle = QAbstractButtonHandle;

/** The props of `QRadioButton`. */
export type QRadioButtonProps = QAbstractButtonProps;

const RADIO_BUTTON = /* @__PURE__ */ subclass(ABSTRACT_BUTTON, 'QRadioButton', {
  defaults: { checkable: true, autoExclusive: true },
  sizePolicy: /* @__PURE__ */ new QSizePolicy(QSizePolicy.Minimum, QSizePolicy.Fixed),
  foregroundRole: QPalette.WindowText,
});

/** One of several choices. Radio buttons with the same parent widget exclude each other. */
export const QRadioButton = /* @__PURE__ */ defineWidget(
  RADIO_BUTTON,
  function QRadioButton(given: QRadioButtonProps): ReactNode {
    const widget = useWidget(RADIO_BUTTON, given);
    const button = useAbstractButton(widget, widget.props);
    useWidgetHandle(widget, button.methods);
    return <CheckButtonRoot widget={widget} button={button} role="radio" />;
  },
);
