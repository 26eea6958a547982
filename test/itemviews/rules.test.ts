// Sizes and short rules of item views, against what the probes recorded in Qt.
import {
  QColor,
  QItemDelegate,
  QItemSelectionModel,
  QListView,
  QPalette,
  QRect,
  QSize,
  QStandardItemModel,
  QStyle,
  QStyleOptionMenuItem,
  Qt,
  QTableView,
} from 'react-qwidgets';
import { afterEach, expect, test, vi } from 'vitest';
import { ColumnList } from '../../src/itemviews/column/ColumnList';
import { fieldSizes, sizeOfLabels } from '../../src/itemviews/combo/comboField';
import { MenuDelegate } from '../../src/itemviews/combo/popupDelegates';
import { edgeOf } from '../../src/itemviews/dragdrop/dropTarget';
import { paintedSection } from '../../src/itemviews/header/paintedSection';
import { headerHint, sectionHint } from '../../src/itemviews/header/sectionOption';
import { DRAG_DISTANCE } from '../../src/itemviews/view/dragDistance';
import { widgetOf } from '../../src/widgets/base/handle';
import { headless, listOf, modeNamed, recorded } from './headless';

const rules = recorded('itemviews/shortRules');

/** Gives every key of `answers` to `ask`, split into words, and expects the same answers. */
function expectSame(answers, ask) {
  const ours = Object.keys(answers).map((key) => [key, ask(...key.split(' '))]);
  expect(Object.fromEntries(ours)).toEqual(answers);
}

/** A painter that draws nothing. */
const blindPainter = (methods = {}) =>
  new Proxy(methods, { get: (own, name) => own[name] ?? vi.fn() });

afterEach(() => vi.restoreAllMocks());

test('the edges of an item that drop beside it', () => {
  expectSame(recorded('itemviews/dropZones'), (size) => [edgeOf(+size), edgeOf(+size)]);
  expect(DRAG_DISTANCE).toBe(rules.startDragDistance);
});

test('the field of a combo box', () => {
  const { fonts, ...sizes } = recorded('itemviews/comboContents');
  expectSame(sizes, (points, side, policy, letters, hasPlaceholder, items) => {
    const { height, advance, ink } = fonts[points];
    const fontMetrics = {
      height: () => height,
      horizontalAdvance: (letter) => advance[letter],
      boundingRect: (text) => new QRect(0, 0, ink[text], height),
    };
    const look = { fontMetrics, iconSize: new QSize(+side, +side) };
    const labels = (items ? items.split(',') : []).map((item) => ({
      text: item.replace('*', ''),
      hasIcon: item.endsWith('*'),
    }));
    const isFixed = policy === 'fixed';
    return fieldSizes(look, isFixed ? new QSize() : sizeOfLabels(look, labels), {
      letters: +letters,
      hasIcon: isFixed || items.includes('*'),
      placeholder: +hasPlaceholder ? 'Choose' : '',
    }).flatMap((size) => [size.width(), size.height()]);
  });
});

test("the entries of a combo box's menu", () => {
  const model = listOf(['current', 'this & that', 'red', '']);
  model.item(2).setBackground(new QColor('red'));
  model.item(3).setAccessibleDescription('separator');
  const nameOf = (value, names) => names.find((name) => QStyleOptionMenuItem[name] === value);
  expectSame(recorded('itemviews/comboMenu'), (side) => {
    const { host, delegates } = headless(QListView, { model, iconSize: new QSize(+side, +side) });
    const draw = vi.spyOn(host.widget.style(), 'drawControl').mockImplementation(() => {});
    return [0, 1, 2, 3].map((row) => {
      const delegate = new MenuDelegate(host.widget, () => 0);
      delegate.paint(blindPainter(), delegates.newOption(), model.index(row, 0));
      const [, entry] = draw.mock.lastCall;
      return {
        text: entry.text,
        type: nameOf(entry.menuItemType, ['Normal', 'Separator']),
        checkType: nameOf(entry.checkType, ['NonExclusive']),
        checked: entry.checked,
        iconColumn: entry.maxIconWidth,
        isRed: entry.palette.color(QPalette.Window).name() === '#ff0000',
      };
    });
  });
});

test('type-ahead, except that a repeated letter steps on', () => {
  vi.spyOn(performance, 'now').mockReturnValue(0);
  const model = listOf(['ab', 'b', 'Ac', 'abc', 'ba', 'ac']);
  const type = (row, letters) => {
    const { selection, keys } = headless(QListView, { model });
    selection.setCurrent(model.index(+row, 0));
    return [...letters].map((letter) => (keys.search(letter), selection.current().row()));
  };
  const unrepeated = Object.entries(rules.typeAhead).filter(([key]) => !/aa|bb/.test(key));
  expectSame(Object.fromEntries(unrepeated), type);
  expect(type(0, 'aaaaa')).toEqual([2, 3, 5, 0, 2]);
});

test('the current item when a row is removed', () => {
  expectSame(rules.afterRemoval, (mode, row, removed) => {
    const model = listOf('abcde');
    model.item(1).setEnabled(mode !== 'Single');
    const { selection } = headless(QListView, { model, selectionMode: modeNamed(mode) });
    selection.setCurrent(model.index(+row, 0));
    model.removeRow(+removed);
    return [selection.current(), ...selection.model.selectedIndexes()].map((each) => each.data());
  });
});

test('the sort indicator under clicks', () => {
  expectSame(rules.sortClicks, (clearable, first) => {
    const model = new QStandardItemModel(1, 2);
    model.setHeaderData(1, Qt.Horizontal, +first, Qt.InitialSortOrderRole);
    const { columnHeader: header } = headless(QTableView, { model });
    header.set('sortIndicatorClearable', clearable === '1');
    const { sort } = header;
    // Without a section, the order shows nowhere.
    return [1, 1, 1, 1, 0].map(
      (at) => (sort.advance(at), [sort.section, sort.section < 0 ? 0 : sort.order]),
    );
  });
});

test('the sections that decide how thick a header is', () => {
  const thickens = (section) => {
    const model = new QStandardItemModel(1, 300);
    model.setHeaderData(section, Qt.Horizontal, new QSize(50, 90), Qt.SizeHintRole);
    const { columnHeader: header } = headless(QTableView, { model });
    return headerHint(header, header.look).height() === 90;
  };
  const [last, next] = rules.thickeningSections;
  expect([last, last + 1, next - 1, next].map(thickens)).toEqual([true, false, false, true]);
});

test('what the style is told about a section', () => {
  const { measured, ...drawn } = rules.sectionOptions;
  const model = new QStandardItemModel(2, 4);
  const { columnHeader: header, host, selectors, selection } = headless(QTableView, { model });
  const widget = header.look;
  const headerWidget = Object.create(widget, { reader: { value: widgetOf(host.widget).reader } });
  selectors.column.selectAndShow(1);
  selection.model.select(model.index(0, 3), QItemSelectionModel.Select);
  const draw = vi.spyOn(widget.style(), 'drawControl').mockImplementation(() => {});
  // A header that shows no selection does not look for selected neighbours either, to save the time.
  drawn['0 0'] = drawn['0 0'].map((answer) => answer.replace(/\d$/, '0'));
  expectSame(drawn, (clickable, highlights) => {
    header.set('sectionsClickable', clickable === '1');
    header.set('highlightSections', highlights === '1');
    return [0, 1, 2, 3].map((line) => {
      paintedSection({ header, widget: headerWidget, input: {}, thickness: 20 }, line);
      const [, { state, position, selectedPosition }] = draw.mock.lastCall;
      const flags = [QStyle.State_On, QStyle.State_Sunken].map((flag) => +!!(state & flag));
      return [...flags, position, selectedPosition].join(' ');
    });
  });
  const measure = vi.spyOn(widget.style(), 'sizeFromContents').mockReturnValue(new QSize());
  header.set('showSortIndicator', true);
  sectionHint(header, widget, 2);
  const [, { fontMetrics, sortIndicator }] = measure.mock.lastCall;
  const isBold =
    fontMetrics.horizontalAdvance('title') > widget.fontMetrics().horizontalAdvance('title');
  expect({ isBold, hasIndicator: !!sortIndicator }).toEqual(measured);
});

test("the width of a column view's arrow", () => {
  const model = listOf('a');
  const { options, host } = headless(QListView, { model });
  const view = new ColumnList(true);
  view.configure(options, host);
  vi.spyOn(view.delegates, 'paint').mockImplementation(() => {});
  const draw = vi.spyOn(host.widget.style(), 'drawPrimitive').mockImplementation(() => {});
  expectSame(rules.columnArrow, (height) => {
    const option = Object.assign(view.delegates.newOption(), { state: QStyle.State_Children });
    view.paintCell(blindPainter(), option, {}, new QRect(0, 0, 200, +height), {});
    return draw.mock.lastCall[1].rect.width();
  });
});

test("the inset of QItemDelegate's text", () => {
  const { host, delegates } = headless(QListView, { model: listOf('a') });
  const option = delegates.newOption();
  expectSame(rules.plainDelegateInset, (margin) => {
    vi.spyOn(widgetOf(host.widget).environment.baseStyle, 'pixelMetric').mockReturnValue(+margin);
    const drawText = vi.fn();
    new QItemDelegate().drawDisplay(
      blindPainter({ drawText }),
      option,
      new QRect(0, 0, 70, 20),
      'H',
    );
    return drawText.mock.lastCall[0].x();
  });
});
