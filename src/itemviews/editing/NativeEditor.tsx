// The default editors. They are native controls in a line edit's look, so that no view pulls in the input widgets.
import { useState, type ChangeEvent, type ReactNode } from 'react';
import { QFont } from '../../core/QFont';
import { QMargins } from '../../core/QMargins';
import { QPalette } from '../../core/QPalette';
import { Qt } from '../../core/Qt';
import { toText } from '../../model/values';
import { QStyle } from '../../style/QStyle';
import { QStyleOptionFrame } from '../../style/options/QStyleOptionFrame';
import { useWidgetHandle } from '../../widgets/base/handle';
import { measuring } from '../../widgets/base/measuring';
import { useWidget } from '../../widgets/base/useWidget';
import { subclass, WIDGET } from '../../widgets/base/WidgetClass';
import { WidgetRoot } from '../../widgets/base/WidgetRoot';
import { classNames, controlLook, paletteInState } from '../../widgets/display/controlLook';
import type { ItemEditorComponent, ItemEditorProps } from './ItemEditor';

/** How a type of value appears in a native control. `parse` gives undefined for a text that is no such value. */
interface Field {
  readonly tag?: 'select' | 'textarea';
  readonly attributes?: object;
  format(value: unknown): string;
  parse(text: string): unknown;
}

const EDITOR = /* @__PURE__ */ subclass(WIDGET, 'QLineEdit', {
  foregroundRole: QPalette.Text,
  backgroundRole: QPalette.Base,
});

const NativeEditor = /* @__PURE__ */ measuring(function NativeEditor({
  field,
  ...props
}: ItemEditorProps & { field: Field }): ReactNode {
  const { value, onChange, index, isRefused, label } = props;
  const font = index.data(Qt.FontRole);
  const widget = useWidget(EDITOR, { font: font instanceof QFont ? font : undefined });
  useWidgetHandle(widget, {});
  // The text is kept too, as `1.0` and an unfinished date do not follow from their values.
  const [typed, setTyped] = useState<{ text: string; value: unknown }>();
  const option = widget.option(QStyleOptionFrame);
  const palette = paletteInState(widget);
  const look = controlLook(widget.environment.font, palette);
  const { edges } = widget.environment.rules.rule('', 0n).border;
  const [top, right, bottom, left] = edges.map((edge) => edge.width);
  const Tag = field.tag ?? 'input';
  const control = {
    ...field.attributes,
    className: classNames(look),
    style: {
      padding: '0 2px',
      width: '100%',
      appearance: 'auto',
      colorScheme: palette.color(QPalette.Base).value() < 128 ? 'dark' : 'light',
    } as const,
    spellCheck: false,
    'aria-label': label,
    'aria-invalid': isRefused || undefined,
    value: typed && Object.is(typed.value, value) ? typed.text : field.format(value),
    onChange({ target }: ChangeEvent<{ value: string }>) {
      const next = field.parse(target.value) ?? value;
      setTyped({ text: target.value, value: next });
      onChange(next);
    },
  };
  return (
    <WidgetRoot
      widget={widget}
      rest={{}}
      css={look}
      contentsMargins={new QMargins(left!, top!, right!, bottom!)}
      paint={(painter) =>
        widget.style().drawPrimitive(QStyle.PE_PanelLineEdit, option, painter, widget)
      }
    >
      <Tag {...control} />
    </WidgetRoot>
  );
});

const editorOf =
  (field: Field): ItemEditorComponent =>
  (props) => <NativeEditor {...props} field={field} />;

const TEXT: Field = { format: toText, parse: (text) => text };

function localText(value: unknown): string {
  if (!(value instanceof Date) || Number.isNaN(value.getTime())) return '';
  return new Date(+value - value.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
}

/** The editor for a type of value: its `typeof`, or 'Date'. */
export function nativeEditorFor(type: string, value: unknown): ItemEditorComponent {
  if (type === 'number') {
    // JavaScript has one type of number, so a whole one may become a fraction too.
    return editorOf({
      attributes: { type: 'number', step: 'any', required: true },
      format: toText,
      parse: (text) => (text ? Number(text) : undefined),
    });
  }
  if (type === 'bigint') {
    return editorOf({
      attributes: { inputMode: 'numeric', pattern: '-?[0-9]+', required: true },
      format: toText,
      parse: (text) => (/^-?\d+$/.test(text) ? BigInt(text) : undefined),
    });
  }
  if (type === 'Date') {
    return editorOf({
      attributes: { type: 'datetime-local', step: 1, required: true },
      format: localText,
      parse: (text) => (text ? new Date(text) : undefined),
    });
  }
  if (type === 'boolean') {
    const children = ['False', 'True'].map((text) => <option key={text}>{text}</option>);
    return editorOf({
      tag: 'select',
      attributes: { children },
      format: (given) => (given ? 'True' : 'False'),
      parse: (text) => text === 'True',
    });
  }
  // An input would drop the line breaks.
  return editorOf(toText(value).includes('\n') ? { ...TEXT, tag: 'textarea' } : TEXT);
}
