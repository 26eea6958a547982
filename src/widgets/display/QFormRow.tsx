import { cloneElement, isValidElement, useMemo, type ReactNode } from 'react';
import { Qt } from '../../core/Qt';
import { useWidgetHandle } from '../base/handle';
import { measuring } from '../base/measuring';
import { typeOf } from '../base/typeOf';
import { useWidget } from '../base/useWidget';
import { WIDGET } from '../base/WidgetClass';
import { WidgetRoot } from '../base/WidgetRoot';
import { useBuddy, type Buddy } from './labelBuddy';
import type { QLabelProps } from './labelProps';
import { QLabel } from './QLabel';
import { recordForServer } from '../server/serverLayout';
import { QLayoutItem, useItemWrapper } from '../layouts/QLayoutItem';

/** The props of QFormRow. */
export interface QFormRowProps {
  /**
   * Plain text, in which `&` marks the mnemonic, or any node. Without it, the field takes both columns.
   * @default none
   */
  label?: ReactNode;
  /**
   * The field: a widget, a layout or an element.
   * @default none
   */
  children?: ReactNode;
}

// A button has a name of its own, so the label goes to an input beside it if there is one.
const INPUT = 'input:not([type=hidden]),textarea,select,[role=combobox],[role=slider]';
const CONTROL = 'button,[tabindex]';

const NodeLabel = /* @__PURE__ */ measuring(function NodeLabel({
  buddy,
  children,
}: {
  buddy: Buddy;
  children: ReactNode;
}): ReactNode {
  const widget = useWidget(WIDGET, {});
  useWidgetHandle(widget, {});
  const id = useBuddy(widget, buddy, '');
  return (
    <WidgetRoot widget={widget} rest={{ id, style: { alignItems: 'center' } }}>
      {children}
    </WidgetRoot>
  );
});

function labelFor(label: ReactNode, buddy: Buddy): ReactNode {
  if (typeof label === 'string')
    return <QLabel text={label} textFormat={Qt.PlainText} buddy={buddy} />;
  if (isValidElement<QLabelProps>(label) && typeOf(label) === QLabel) {
    return cloneElement(label, { buddy: label.props.buddy ?? buddy });
  }
  return <NodeLabel buddy={buddy}>{label}</NodeLabel>;
}

/** A row of a QFormLayout, as Qt's `addRow` makes it. The label names the first control in the field. */
export function QFormRow({ label, children }: QFormRowProps): ReactNode {
  const hasLabel = label != null && label !== false;
  const field = useItemWrapper(hasLabel ? { column: 1 } : {});
  const { ref } = field;
  const buddy = useMemo<Buddy>(
    () => ({
      get current() {
        const first = (selector: string): HTMLElement | null =>
          ref.current?.querySelector(selector) ?? null;
        return first(INPUT) ?? first(CONTROL);
      },
    }),
    [ref],
  );
  return recordForServer(
    <>
      {hasLabel && <QLayoutItem column={0}>{labelFor(label, buddy)}</QLayoutItem>}
      <div {...field}>{children}</div>
    </>,
  );
}
