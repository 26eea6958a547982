// The default editors. They are the real widgets, so a style sheet reaches them as it does in Qt.
import { useState, type ReactNode } from 'react';
import { dateFormatOf } from '../../core/locale/dateNames';
import { USUAL_LOCALE } from '../../core/locale/localeName';
import { toLocalNumber, toPlainNumber } from '../../core/locale/numerals';
import { QFont } from '../../core/QFont';
import { Qt } from '../../core/Qt';
import { Shape } from '../../style/looks/containers/frameShape';
import { useWidgetEnvironment } from '../../widgets/base/Environment';
import { QDateTimeEdit } from '../../widgets/inputs/QDateTimeEdit';
import { QLineEdit } from '../../widgets/inputs/QLineEdit';
import { QPlainTextEdit } from '../../widgets/inputs/QPlainTextEdit';
import { QDoubleSpinBox } from '../../widgets/inputs/QSpinBox';
import { QComboBox } from '../combo/QComboBox';
import { useValueText, type DefaultEditorProps } from './DefaultEditor';
import type { ItemEditorProps } from './ItemEditor';

const FIRST_DAY = '0100-01-01T00:00';
/** An editor of several lines reaches beyond a low cell. */
const LINES_HEIGHT = 70;

/** What every editor's widget gets. */
export function cellProps({
  index,
  label,
  isRefused,
  ref,
}: Omit<ItemEditorProps, 'onChange'> & Pick<DefaultEditorProps, 'ref'>): object {
  const font = index.data(Qt.FontRole);
  return {
    ref,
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
      minimumHeight={LINES_HEIGHT}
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
  const { locale = USUAL_LOCALE } = useWidgetEnvironment();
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
      textFromValue={(number) =>
        toLocalNumber(`${number === value ? number : +number.toFixed(places)}`, locale, false)
      }
      valueFromText={(text) => {
        const plain = toPlainNumber(text, locale);
        return /^[-+]?\d*\.?\d*(e[-+]?\d*)?$/i.test(plain) ? +plain : undefined;
      }}
      onTextChanged={(text) => props.onChange(+toPlainNumber(text, locale))}
    />
  );
}

function BooleanEditor(props: DefaultEditorProps): ReactNode {
  const { application } = useWidgetEnvironment();
  return (
    <QComboBox
      {...cellProps(props)}
      items={[
        application.tr('QBooleanComboBox', 'False'),
        application.tr('QBooleanComboBox', 'True'),
      ]}
      frame={false}
      currentIndex={props.value ? 1 : 0}
      onCurrentIndexChanged={(row) => props.onChange(row === 1)}
    />
  );
}

/** The locale's short format, with all of the year, so that any date can be typed. */
const editingFormat = (locale: string): string =>
  dateFormatOf(locale, 'both').replace(/y+/, 'yyyy');

function DateEditor(props: DefaultEditorProps): ReactNode {
  const { value } = props;
  const { locale } = useWidgetEnvironment();
  return (
    <QDateTimeEdit
      {...cellProps(props)}
      frame={false}
      displayFormat={locale && editingFormat(locale)}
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
