import type { ReactNode } from 'react';
import { QDateTimeEdit } from '../../widgets/inputs/QDateTimeEdit';
import { QDoubleSpinBox, QSpinBox } from '../../widgets/inputs/QSpinBox';
import { QComboBox } from '../combo/QComboBox';
import type { ItemEditorProps } from './ItemEditor';
import { QItemEditorFactory } from './QItemEditorFactory';

const RANGE = { minimum: -Number.MAX_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER };
const BOOLEANS = ['False', 'True'];

function IntegerEditor({ value, onChange, label }: ItemEditorProps<number>): ReactNode {
  return (
    <QSpinBox
      {...RANGE}
      frame={false}
      accessibleName={label}
      value={value}
      onValueChanged={onChange}
    />
  );
}

function NumberEditor({ value, onChange, label }: ItemEditorProps<number>): ReactNode {
  return (
    <QDoubleSpinBox
      {...RANGE}
      frame={false}
      accessibleName={label}
      value={value}
      onValueChanged={onChange}
    />
  );
}

function BooleanEditor({ value, onChange, label }: ItemEditorProps<boolean>): ReactNode {
  return (
    <QComboBox
      items={BOOLEANS}
      frame={false}
      accessibleName={label}
      currentIndex={+value}
      onCurrentIndexChanged={(row) => onChange(row === 1)}
    />
  );
}

function DateEditor({ value, onChange, label }: ItemEditorProps<Date>): ReactNode {
  return (
    <QDateTimeEdit
      frame={false}
      accessibleName={label}
      dateTime={value}
      onDateTimeChanged={onChange}
    />
  );
}

/** Qt's own editors: spin boxes, a combo box and a date editor. They are not the default because of their size. */
export class WidgetEditorFactory extends QItemEditorFactory {
  constructor() {
    super();
    this.registerEditor('integer', IntegerEditor);
    this.registerEditor('number', NumberEditor);
    this.registerEditor('boolean', BooleanEditor);
    this.registerEditor(Date, DateEditor);
  }
}
