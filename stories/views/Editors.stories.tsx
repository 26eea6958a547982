import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  QColor,
  QComboBox,
  QItemEditorFactory,
  QPainter,
  QPalette,
  QPoint,
  QSlider,
  QSpinBox,
  QStandardItemModel,
  QStyle,
  QStyledItemDelegate,
  QStyleOptionProgressBar,
  QStyleOptionViewItem,
  Qt,
  QTableView,
  WidgetEditorFactory,
  type Const,
  type ItemEditorProps,
  type QAbstractItemDelegate,
  type QModelIndex,
} from 'react-qwidgets';

type Option = Const<QStyleOptionViewItem>;

/** Two columns: names, and values that `delegate` paints and edits. */
function Sheet(props: { rows: [string, unknown][]; delegate: () => QAbstractItemDelegate }) {
  const [delegate] = useState(props.delegate);
  const [model] = useState(() => {
    const created = new QStandardItemModel(props.rows.length, 2);
    created.setHorizontalHeaderLabels(['Name', 'Value']);
    props.rows.forEach((row, y) =>
      row.forEach((value, x) => created.setData(created.index(y, x), value)),
    );
    return created;
  });
  return (
    <QTableView
      aria-label="Values"
      model={model}
      itemDelegateForColumn={{ 1: delegate }}
      horizontalHeader={{ stretchLastSection: true }}
      style={{ width: 340, height: 190 }}
    />
  );
}

export default { title: 'Delegates/Editors' } satisfies Meta;

/** Double-click a value, or start typing. These are Qt's editors for each type. */
export const ByType: StoryObj = {
  render: () => (
    <Sheet
      rows={[
        ['Title', 'Dune'],
        ['Pages', 412],
        ['Price', 9.5],
        ['In stock', true],
        ['Due', new Date(2030, 4, 17)],
      ]}
      delegate={() => {
        const delegate = new QStyledItemDelegate();
        delegate.setItemEditorFactory(new WidgetEditorFactory());
        return delegate;
      }}
    />
  ),
};

function StarEditor({ value, onChange, onCommit, label }: ItemEditorProps<number>) {
  const rate = (stars: number) => onChange(Math.max(0, Math.min(stars, 5)));
  return (
    <div
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuemax={5}
      aria-valuenow={value}
      style={{ display: 'flex', alignItems: 'center', color: '#c77700', fontSize: 18 }}
      onKeyDown={({ key }) => rate(value + +(key === 'ArrowRight') - +(key === 'ArrowLeft'))}
      onClick={onCommit}
    >
      {[1, 2, 3, 4, 5].map((star) => (
        <span
          key={star}
          style={{ width: 20, textAlign: 'center' }}
          onPointerEnter={() => rate(star)}
        >
          {star <= value ? '★' : '☆'}
        </span>
      ))}
    </div>
  );
}

class StarDelegate extends QStyledItemDelegate {
  override createEditor() {
    return StarEditor;
  }

  override paint(painter: QPainter, option: Option, index: QModelIndex) {
    const item = new QStyleOptionViewItem(option);
    this.initStyleOption(item, index);
    option.widget.style().drawPrimitive(QStyle.PE_PanelItemViewItem, item, painter, option.widget);
    const star = Array.from({ length: 10 }, (_, at) => {
      const [radius, angle] = [at % 2 ? 3.5 : 8, (at * Math.PI) / 5];
      return new QPoint(radius * Math.sin(angle), -radius * Math.cos(angle));
    });
    painter.save();
    painter.setRenderHint(QPainter.Antialiasing);
    painter.setPen(Qt.NoPen);
    painter.setBrush(
      option.state & QStyle.State_Selected
        ? option.palette.highlightedText()
        : new QColor('#c77700'),
    );
    painter.translate(option.rect.x() + 10, option.rect.center().y() + 1);
    for (let count = Number(index.data()); count > 0; count--) {
      painter.drawPolygon(star);
      painter.translate(20, 0);
    }
    painter.restore();
  }
}

/** A painted value, and an editor of plain HTML. */
export const StarRating: StoryObj = {
  render: () => (
    <Sheet
      rows={[
        ['Soup', 3],
        ['Bread', 5],
        ['Salad', 1],
      ]}
      delegate={() => new StarDelegate()}
    />
  ),
};

class SpinBoxDelegate extends QStyledItemDelegate {
  override createEditor() {
    return ({ value, onChange, label }: ItemEditorProps<number>) => (
      <QSpinBox
        accessibleName={label}
        frame={false}
        maximum={12}
        value={value}
        onValueChanged={onChange}
      />
    );
  }
}

export const SpinBox: StoryObj = {
  render: () => (
    <Sheet
      rows={[
        ['Eggs', 6],
        ['Lemons', 2],
      ]}
      delegate={() => new SpinBoxDelegate()}
    />
  ),
};

const COLORS = ['#d9480f', '#2b8a3e', '#1864ab', '#862e9c'];

function ColorEditor({ value, onChange, label }: ItemEditorProps<QColor>) {
  const [model] = useState(() => {
    const created = new QStandardItemModel(COLORS.length, 1);
    COLORS.forEach((name, row) => {
      created.setData(created.index(row, 0), name);
      created.setData(created.index(row, 0), new QColor(name), Qt.DecorationRole);
    });
    return created;
  });
  return (
    <QComboBox
      accessibleName={label}
      model={model}
      currentText={value.name()}
      onTextActivated={(name) => onChange(new QColor(name))}
    />
  );
}

class ColorDelegate extends QStyledItemDelegate {
  constructor() {
    super();
    const factory = new QItemEditorFactory();
    factory.registerEditor(QColor, ColorEditor);
    this.setItemEditorFactory(factory);
  }

  override displayText(value: unknown) {
    return (value as QColor).name();
  }

  override initStyleOption(option: QStyleOptionViewItem, index: QModelIndex) {
    super.initStyleOption(option, index);
    option.palette.setColor(QPalette.Text, index.data() as QColor);
  }
}

/** A factory chooses the editor by the value's class. */
export const ColorEditorFactory: StoryObj = {
  render: () => (
    <Sheet
      rows={[
        ['Warning', new QColor('#d9480f')],
        ['Link', new QColor('#1864ab')],
      ]}
      delegate={() => new ColorDelegate()}
    />
  ),
};

class ProgressDelegate extends QStyledItemDelegate {
  override paint(painter: QPainter, option: Option, index: QModelIndex) {
    const bar = new QStyleOptionProgressBar(option);
    bar.rect = option.rect.adjusted(2, 3, -2, -3);
    bar.state |= QStyle.State_Horizontal;
    bar.maximum = 100;
    bar.progress = Number(index.data());
    bar.text = `${bar.progress}%`;
    bar.textVisible = true;
    bar.textAlignment = Qt.AlignCenter;
    option.widget.style().drawControl(QStyle.CE_ProgressBar, bar, painter);
  }

  override createEditor() {
    return ({ value, onChange, label }: ItemEditorProps<number>) => (
      <QSlider
        accessibleName={label}
        orientation={Qt.Horizontal}
        maximum={100}
        value={value}
        onValueChanged={onChange}
      />
    );
  }
}

export const ProgressBar: StoryObj = {
  render: () => (
    <Sheet
      rows={[
        ['Upload', 80],
        ['Index', 35],
      ]}
      delegate={() => new ProgressDelegate()}
    />
  ),
};
