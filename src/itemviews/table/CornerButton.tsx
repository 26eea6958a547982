import { useState, type ReactNode } from 'react';
import { QPalette } from '../../core/QPalette';
import { QSize } from '../../core/QSize';
import { QStyleOptionHeader } from '../../style/options/QStyleOptionHeader';
import { QStyle } from '../../style/QStyle';
import { useWidgetHandle } from '../../widgets/base/handle';
import { measuring } from '../../widgets/base/measuring';
import { useWidget } from '../../widgets/base/useWidget';
import { subclass, WIDGET } from '../../widgets/base/WidgetClass';
import { WidgetRoot } from '../../widgets/base/WidgetRoot';

const CORNER_BUTTON = /* @__PURE__ */ subclass(
  /* @__PURE__ */ subclass(WIDGET, 'QAbstractButton'),
  'QTableCornerButton',
  { foregroundRole: QPalette.ButtonText, backgroundRole: QPalette.Button },
);

interface CornerButtonProps {
  enabled: boolean;
  onPressed(): void;
  onClicked(): void;
}

/** Where a table's headers meet. It is for the pointer alone: the keyboard has Ctrl+A. */
export const CornerButton = /* @__PURE__ */ measuring(function CornerButton({
  enabled,
  onPressed,
  onClicked,
}: CornerButtonProps): ReactNode {
  const widget = useWidget(CORNER_BUTTON, { enabled });
  const [isDown, setDown] = useState(false);
  useWidgetHandle(widget, {});
  const option = widget.option(QStyleOptionHeader);
  option.state &= QStyle.State_Enabled | QStyle.State_Active;
  if (isDown) option.state |= QStyle.State_Sunken;
  option.rect = widget.rectOr(new QSize(20, 20));
  option.position = QStyleOptionHeader.OnlyOneSection;
  return (
    <WidgetRoot
      widget={widget}
      rest={{}}
      paint={(painter) => widget.style().drawControl(QStyle.CE_Header, option, painter, widget)}
      dom={{
        'aria-hidden': true,
        onMouseDown(event) {
          event.preventDefault();
          setDown(!event.button);
          onPressed();
        },
        onMouseUp: () => setDown(false),
        onMouseLeave: () => setDown(false),
        onClick: onClicked,
      }}
    />
  );
});
