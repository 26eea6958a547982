// The default editors. They are the real widgets, so a style sheet reaches them as it does in Qt.
import { useState, type ReactNode, type Ref } from 'react';
import { QFont } from '../../core/QFont';
import { Qt } from '../../core/Qt';
import { Shape } from '../../style/looks/containers/frameShape';
import { QDateTimeEdit } from '../../widgets/inputs/QDateTimeEdit';
import { QLineEdit } from '../../widgets/inputs/QLineEdit';
import { QPlainTextEdit } from '../../widgets/inputs/QPlainTextEdit';
import { QDoubleSpinBox } from '../../widgets/inputs/QSpinBox';
import { QComboBox } from '../combo/QComboBox';
import { useValueText, type DefaultEditorProps } from './DefaultEditor';
import type { ItemEditorProps } from './ItemEditor';

const BOOLEANS = ['False', 'True'];
const FIRST_DAY = '0100-01-01T00:00';

/** What every editor's widget gets. */
export function cellProps({
  index,
  label,
  isRefused,
  ref,
}: Omit<ItemEditorProps, 'onChange'> & Pick<DefaultEditorProps, 'ref'>) {
  const font = index.data(Qt.FontRole);
  return {
    ref: ref as Ref<never> | undefined,
    font: font instanceof QFont ? font : undefined,
    accessibleName: label,
    'aria-invalid': isRefused || undefined,
    style: { width: '100%', height: '100%' },
  };
}

function TextEditor(props: DefaultEditorProps): ReactNode {
  const [text, setText] = useValueText(props);
  // A line edit would drop the line breaks.
  const [hasLines] = useState(text.includes('\n'));
  return hasLines ? (
    <QPlainTextEdit
      {...cellProps(props)}
      frameShape={Shape.NoFrame}
      tabChangesFocus
      plainText={text}
      onTextChanged={setText}
    />
  ) : (
    <QLineEdit
      {...cellProps(props)}
      frame={false}
      maxLength={2 ** 31 - 1}
      inputProps={props.type === 'bigint' ? { pattern: '-?[0-9]+', required: true } : undefined}
      text={text}
      onTextChanged={setText}
    />
  );
}

/** JavaScript has one type of number. So this takes any, rounds none, and a whole one may become a fraction. */
function NumberEditor(props: DefaultEditorProps): ReactNode {
  const value = Number(props.value);
  const [isWhole] = useState(Number.isInteger(value));
  const places = /\.(\d+)/.exec(`${value}`)?.[1]!.length ?? 0;
  return (
    <QDoubleSpinBox
      {...cellProps(props)}
      subclassName={isWhole ? 'QSpinBox' : undefined}
      frame={false}
      minimum={-Number.MAX_VALUE}
      maximum={Number.MAX_VALUE}
      decimals={100}
      value={value}
      // A step adds no digits, as 1.1 - 1 would.
      textFromValue={(number) => `${number === value ? number : +number.toFixed(places)}`}
      valueFromText={(text) => (/^[-+]?\d*\.?\d*(e[-+]?\d*)?$/i.test(text) ? +text : undefined)}
      onTextChanged={(text) => props.onChange(+text)}
    />
  );
}

function BooleanEditor(props: DefaultEditorProps): ReactNode {
  return (
    <QComboBox
      {...cellProps(props)}
      items={BOOLEANS}
      frame={false}
      currentIndex={props.value ? 1 : 0}
      onCurrentIndexChanged={(row) => props.onChange(row === 1)}
    />
  );
}

function DateEditor(props: DefaultEditorProps): ReactNode {
  const { value } = props;
  return (
    <QDateTimeEdit
      {...cellProps(props)}
      frame={false}
      minimumDateTime={new Date(FIRST_DAY)}
      dateTime={value instanceof Date && !Number.isNaN(+value) ? value : undefined}
      onDateTimeChanged={props.onChange}
    />
  );
}

const EDITORS = {
  string: TextEditor,
  bigint: TextEditor,
  number: NumberEditor,
  boolean: BooleanEditor,
  Date: DateEditor,
};

export default function WidgetEditor(props: DefaultEditorProps): ReactNode {
  const Editor = EDITORS[props.type];
  return <Editor {...props} />;
}
