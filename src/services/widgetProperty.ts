// Reads and writes a Qt property of a mounted widget, through the methods of its handle.
import { toText } from '../model/values';
import type { QWidgetHandle } from '../widgets/base/handle';

export interface WidgetProperty {
  readonly name: string;
  read(): unknown;
  write(value: unknown): void;
}

// The property that holds what the user enters, the more derived class first.
// prettier-ignore
const MAIN_PROPERTIES = {
  QDateEdit: 'date', QTimeEdit: 'time', QDateTimeEdit: 'dateTime', QCalendarWidget: 'selectedDate',
  QSpinBox: 'value', QDoubleSpinBox: 'value', QAbstractSlider: 'value', QProgressBar: 'value',
  QAbstractButton: 'checked', QGroupBox: 'checked', QComboBox: 'currentText', QLineEdit: 'text', QLabel: 'text',
  QPlainTextEdit: 'plainText', QTextEdit: 'html', QKeySequenceEdit: 'keySequence',
};

/** `value` in the type of `sample`, since a model may hold a number as text. */
function converted(value: unknown, sample: unknown): unknown {
  if (typeof sample === 'string') return toText(value);
  if (typeof sample === 'number') return Number(value) || 0;
  if (typeof sample === 'boolean') return !!value && value !== 'false' && value !== '0';
  if (!(sample instanceof Date)) return value;
  // A day alone would be read as UTC.
  const date = new Date(
    typeof value === 'string'
      ? value.replace(/^\d+-\d+-\d+$/, '$&T00:00')
      : ((value ?? NaN) as Date),
  );
  return Number.isNaN(+date) ? sample : date;
}

export function widgetProperty(widget: QWidgetHandle, given?: string): WidgetProperty {
  if (typeof widget?.inherits !== 'function')
    throw new TypeError(
      "QDataWidgetMapper needs the handle of a mounted widget. Use mapper.refFor(section) as the widget's ref.",
    );
  const name =
    given ?? Object.entries(MAIN_PROPERTIES).find(([each]) => widget.inherits(each))?.[1] ?? '';
  const methods = widget as unknown as Record<string, ((value?: unknown) => unknown) | undefined>;
  const capital = name.replace(/^./, (first) => first.toUpperCase());
  const read = methods[name] ?? methods[`is${capital}`] ?? methods[`to${capital}`];
  const write = methods[`set${capital}`];
  if (!read || !write)
    throw new TypeError(
      `QDataWidgetMapper cannot read and set ${name ? `"${name}"` : 'a value'} of the widget "${widget.objectName()}". Name a property whose setter is on its ref.`,
    );
  return {
    name,
    read: () => read.call(widget),
    write: (value) => write.call(widget, converted(value, read.call(widget))),
  };
}
