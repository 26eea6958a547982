import { QDoubleSpinBox, QSpinBox } from '../../widgets/inputs/QSpinBox';
import type { ItemEditorComponent, ItemEditorProps } from './ItemEditor';
import { QItemEditorFactory } from './QItemEditorFactory';
import WidgetEditor, { cellProps } from './widgetEditors';

const spinEditor = (SpinBox: typeof QSpinBox | typeof QDoubleSpinBox): ItemEditorComponent =>
  function SpinEditor(props: ItemEditorProps<number>) {
    return (
      <SpinBox
        {...cellProps(props)}
        frame={false}
        minimum={-Number.MAX_SAFE_INTEGER}
        maximum={Number.MAX_SAFE_INTEGER}
        value={props.value}
        onValueChanged={props.onChange}
      />
    );
  };

/** Edits numbers by Qt's rules: a whole one stays whole, and a fraction has two decimals. Its code is never fetched later. */
export class WidgetEditorFactory extends QItemEditorFactory {
  constructor() {
    super();
    this.registerEditor('integer', spinEditor(QSpinBox));
    this.registerEditor('number', spinEditor(QDoubleSpinBox));
    this.registerEditor('boolean', (props) => <WidgetEditor {...props} type="boolean" />);
    this.registerEditor(Date, (props) => <WidgetEditor {...props} type="Date" />);
  }
}
