import { Profiler } from 'react';
import {
  QApplication,
  QColor,
  QEvent,
  QFont,
  QModelIndex,
  QRect,
  QSize,
  QStyle,
  QStyledItemDelegate,
  QStyleOptionButton,
  QStyleOptionProgressBar,
  QStyleOptionViewItem,
  Qt,
  QTreeView,
} from 'react-qwidgets';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { accessibilityViolations } from '../support/axe';
import { click, moveMouse, press, pressMouse, releaseMouse } from '../support/input';
import { expectColor, pixelsOf } from '../support/pixels';
import { boxOf, nextFrame, render } from '../support/render';
import { CountModel, node, NodeModel, numbered } from './models';
import { mountView } from './support';

const box = (rect) => [rect.x(), rect.y(), rect.width(), rect.height()];

class Counting extends QStyledItemDelegate {
  painted = [];
  paint(painter, option, index) {
    this.painted.push(index.data());
    super.paint(painter, option, index);
  }
  async during(action) {
    this.painted = [];
    await action();
    await nextFrame();
    return this.painted;
  }
}

describe('repainting', () => {
  test('hover repaints two rows, scrolling only new rows, and a change only its item', async () => {
    const [model, delegate] = [new NodeModel(numbered(100)), new Counting()];
    const tree = await mountView({ model, itemDelegate: delegate });
    // The focus changes the state of every item.
    await delegate.during(async () => tree.view.setFocus());
    await delegate.during(() => tree.click('n0'));
    expect(new Set(await delegate.during(() => tree.click('n1')))).toEqual(new Set(['n0', 'n1']));
    expect(await delegate.during(() => moveMouse(tree.row('n4')))).toEqual(['n1', 'n4']);
    expect(await delegate.during(() => press('ArrowDown'))).toEqual(['n1', 'n2']);
    expect(await delegate.during(() => moveMouse(tree.container, [400, 5]))).toEqual(['n4']);
    expect(
      await delegate.during(() => model.setData(model.find('n5'), 'five', Qt.DisplayRole)),
    ).toEqual(['five']);
    expect(await delegate.during(() => tree.view.verticalScrollBar().setValue(2))).toEqual([
      'n15',
      'n16',
    ]);
    expect(await delegate.during(() => model.insert(model.root, 90, [node('far')]))).toEqual([]);
    expect(await delegate.during(() => tree.update({ className: 'other' }))).toEqual([]);
  });

  test('10,000 changes in one tick cost one render of the rows', async () => {
    const [model, delegate, onRender] = [new NodeModel(numbered(100)), new Counting(), vi.fn()];
    const Profiled = (props) => (
      <Profiler id="tree" onRender={onRender}>
        <QTreeView headerHidden verticalScrollBarPolicy={Qt.ScrollBarAlwaysOff} {...props} />
      </Profiler>
    );
    const tree = await mountView({ model, itemDelegate: delegate }, Profiled);
    onRender.mockClear();
    const painted = await delegate.during(() => {
      for (let step = 0; step < 10_000; step++) model.insert(model.root, 0, [node(`new${step}`)]);
    });
    expect([onRender.mock.calls.length, painted.length, tree.shown()[0]]).toEqual([
      1,
      tree.rows().length,
      'new9999',
    ]);
  });
});

describe('QStyledItemDelegate', () => {
  test('draws every standard role, and a plain item with one element in its row', async () => {
    const font = new QFont();
    font.setBold(true);
    const roles = {
      [Qt.DisplayRole]: 1234.56789,
      [Qt.DecorationRole]: new QColor('#ff8000'),
      [Qt.FontRole]: font,
      [Qt.ForegroundRole]: new QColor('#008000'),
      [Qt.BackgroundRole]: new QColor('#ffffc0'),
      [Qt.TextAlignmentRole]: Qt.AlignRight | Qt.AlignVCenter,
      [Qt.CheckStateRole]: Qt.PartiallyChecked,
      [Qt.AccessibleTextRole]: 'A number',
      [Qt.ToolTipRole]: 'A tip',
    };
    const model = new NodeModel([
      node('rich', [], { roles }),
      node('<b>plain</b>'),
      node('two\nlines'),
    ]);
    const tree = await mountView({ model, styleSheet: 'QTreeView { outline: 0 }' });
    const [rich, plain, tall] = tree.rows();
    const { color, fontWeight, textAlign } = getComputedStyle(rich.lastElementChild);
    expect([rich.textContent, color, fontWeight, textAlign]).toEqual([
      '1,234.57',
      'rgb(0, 128, 0)',
      '700',
      'right',
    ]);
    expect([rich.ariaLabel, rich.ariaChecked]).toEqual(['A number', 'mixed']);
    expect([rich, plain, tall].map((row) => row.offsetHeight)).toEqual([18, 14, 28]);
    expect([plain.textContent, plain.querySelectorAll('*').length]).toEqual(['<b>plain</b>', 1]);
    const pixel = await pixelsOf(tree.viewport);
    expect([pixel(50, 9), pixel(100, 9)]).toEqual(['#ff8000', '#ffffc0']);
    await moveMouse(rich);
    await expect
      .poll(() => document.querySelector('[role=tooltip]')?.textContent, { timeout: 3000 })
      .toBe('A tip');
  });

  test("lays out an item with Qt's rectangles, also under a sheet", async () => {
    const tree = await mountView({ model: new CountModel(1) });
    const option = new QStyleOptionViewItem();
    const { HasCheckIndicator, HasDecoration, HasDisplay } = QStyleOptionViewItem;
    Object.assign(option, {
      rect: new QRect(10, 100, 200, 40),
      text: 'Hello',
      features: HasCheckIndicator | HasDecoration | HasDisplay,
      decorationSize: new QSize(16, 16),
      decorationAlignment: Qt.AlignCenter,
      displayAlignment: Qt.AlignVCenter,
      showDecorationSelected: true,
    });
    const measure = async (props) => {
      await tree.update(props);
      const style = tree.view.style();
      const size = style.sizeFromContents(QStyle.CT_ItemViewItem, option, new QSize(), tree.view);
      const parts = ['CheckIndicator', 'Decoration', 'Text'].map((part) =>
        style.subElementRect(QStyle[`SE_ItemViewItem${part}`], option, tree.view),
      );
      return [[size.width(), size.height()], ...parts.map(box)].join(' ');
    };
    expect(await measure({})).toBe('79,18 13,113,14,14 33,112,16,16 52,100,158,40');
    expect(await measure({ styleSheet: '::item { padding: 4px 10px }' })).toBe(
      '99,26 23,113,14,14 43,112,16,16 62,104,138,32',
    );
    expect(await measure({ styleSheet: '::item { min-height: 26px; padding: 2px }' })).toMatch(
      /^83,30 15,113/,
    );
    expect(await measure({ styleSheet: '::indicator { width: 20px; height: 20px }' })).toBe(
      '79,18 13,110,20,20 33,112,16,16 52,100,158,40',
    );
    expect(await measure({ widgetStyle: 'Windows' })).toBe(
      '78,18 13,114,13,13 32,112,16,16 51,100,159,40',
    );
    Object.assign(option, {
      decorationPosition: QStyleOptionViewItem.Top,
      showDecorationSelected: false,
      rect: new QRect(10, 100, 200, 60),
    });
    expect(await measure({})).toBe('57,33 13,123,14,14 112,101,16,16 30,132,37,14');
  });

  test('follows ::item, ::branch and ::indicator in their states', async () => {
    const styleSheet = `
      QTreeView { alternate-background-color: #eeffee; paint-alternating-row-colors-for-empty-area: 1 }
      QTreeView::item:hover { background: #ffff00 }
      QTreeView::item:selected:active { background: #00ff00 }
      QTreeView::branch:has-children:open { background: #ff00ff }
      QTreeView::branch:has-siblings:!adjoins-item { background: #00ffff }
      QTreeView::indicator:checked { background: #0000ff }`;
    const checked = node('checked', [], { roles: { [Qt.CheckStateRole]: Qt.Checked } });
    const model = new NodeModel([node('folder', [checked, node('b'), node('c')]), node('last')]);
    const tree = await mountView({
      model,
      styleSheet,
      alternatingRowColors: true,
      defaultExpandedLevels: 1,
    });
    await tree.click('b');
    await moveMouse(tree.row('last'));
    const pixel = await pixelsOf(tree.viewport);
    const colors = [
      pixel(2, 2),
      pixel(2, 16),
      pixel(50, 21),
      pixel(200, 21),
      pixel(30, 35),
      pixel(200, 63),
    ];
    expect([pixel(200, 77), pixel(200, 91)]).toEqual(['#eeffee', '#ffffff']);
    expect(colors.join(' ')).toBe('#ff00ff #00ffff #0000ff #eeffee #00ff00 #ffff00');
  });

  test('elides on any side, and makes room for wrapped text', async () => {
    const text = 'the quick brown fox jumps over the lazy dog again and again';
    const tree = await mountView({
      model: new NodeModel([node(text)]),
      textElideMode: Qt.ElideMiddle,
    });
    expect([tree.rows()[0].lastChild.dataset.shown, tree.rows()[0].textContent]).toEqual([
      expect.stringMatching(/^the quick.*….*again$/),
      text,
    ]);
    await tree.update({ wordWrap: true });
    expect([tree.rows()[0].textContent, tree.rows()[0].offsetHeight]).toEqual([text, 28]);
  });

  test('can be given for a row or a column, and can change its size hint', async () => {
    class Tagged extends QStyledItemDelegate {
      height = 20;
      constructor(public tag) {
        super();
      }
      displayText = (value) => `${this.tag}${value}`;
      sizeHint = () => new QSize(0, this.height);
    }
    const forRow = new Tagged('R');
    const delegates = {
      itemDelegateForRow: { 1: forRow },
      itemDelegateForColumn: { 1: new Tagged('C') },
    };
    const tree = await mountView({ model: new NodeModel(numbered(3), 2), ...delegates });
    expect(tree.rows().map((row) => row.textContent)).toEqual(['n0Cn0:1', 'Rn1Rn1:1', 'n2Cn2:1']);
    forRow.height = 50;
    forRow.sizeHintChanged.emit(new QModelIndex());
    await nextFrame();
    expect(tree.top('n2')).toBe(70);
    tree.unmount();
    expect(forRow.sizeHintChanged.receivers()).toBe(0);
  });

  test('gives way to an index widget, which keeps its own input', async () => {
    const model = new NodeModel(numbered(3));
    const tree = await mountView({ model });
    tree.view.setIndexWidget(model.find('n1'), <input aria-label="Note" />);
    await nextFrame();
    const input = tree.viewport.querySelector('input');
    await click(input);
    await press('n', '2');
    expect([input.value, tree.current(), boxOf(input, tree.viewport).slice(0, 2)]).toEqual([
      'n2',
      null,
      [20, 14],
    ]);
  });

  test('a delegate, a model or a node that throws costs one cell, and says why', async () => {
    const Broken = () => {
      throw new Error('bad node');
    };
    class Faulty extends QStyledItemDelegate {
      paint(painter, option, index) {
        super.paint(painter, option, index);
        if (index.row() === 1) option.rect.setX(5);
        if (index.row() === 3) painter.drawNode(option.rect, <Broken />);
      }
    }
    const model = new NodeModel(numbered(5));
    Object.defineProperty(model.root.children[2], 'roles', { get: () => JSON.parse('{') });
    Object.defineProperty(model.root.children[4], 'children', { get: () => undefined });
    const onItemError = vi.fn();
    vi.mocked(console.error).mockImplementation(() => {});
    const tree = await mountView({ model, itemDelegate: new Faulty(), onItemError });
    expect(
      tree
        .shown()
        .map((text) => text[0])
        .join(''),
    ).toBe('n⚠⚠⚠n');
    const messages = onItemError.mock.calls.map(([error]) => error.message).join('\n');
    expect(messages).toMatch(
      /Faulty.paint\(\) failed for row 1, column 0: option.rect is read-only/,
    );
    expect(messages).toMatch(/row 2, column 0: .*JSON/);
    expect(messages).toMatch(/NodeModel.rowCount\(\) failed for row 4/);
    expect(messages).toMatch(/row 3, column 0: bad node/);
    vi.mocked(console.error).mockClear();
  });
});

describe('a painted push button', () => {
  class Staging extends QStyledItemDelegate {
    events = [];
    onStage = vi.fn();
    sizeHint = () => new QSize(0, 22);
    buttonRect = (option) => new QRect(option.rect.right() - 29, option.rect.y() + 1, 30, 20);
    paint(painter, option, index) {
      super.paint(painter, option, index);
      const button = new QStyleOptionButton();
      button.rect = this.buttonRect(option);
      button.text = '+';
      button.state = option.state;
      button.accessibleName = `Stage ${index.data()}`;
      button.onClicked = () => this.onStage(index);
      QApplication.style().drawControl(QStyle.CE_PushButton, button, painter);
    }
    editorEvent(event, model, option, index) {
      const isClick =
        event.type() === QEvent.MouseButtonPress || event.type() === QEvent.MouseButtonRelease;
      if (isClick && this.buttonRect(option).contains(event.pos()))
        this.events.push(`${event.type()} ${index.data()}`);
      return super.editorEvent(event, model, option, index);
    }
  }

  async function mountStaging(props = {}) {
    const [model, delegate] = [new NodeModel(numbered(50)), new Staging()];
    const tree = await mountView({ model, itemDelegate: delegate, ...props });
    const button = (name) =>
      tree.viewport.querySelector(`[role=button][aria-label="Stage ${name}"]`);
    const staged = () => delegate.onStage.mock.calls.map(([index]) => index.data());
    return { ...tree, model, delegate, button, staged };
  }

  test('is styled as a child of the view, reaches editorEvent, and leaves the selection alone', async () => {
    const styleSheet = `
      QTreeView QPushButton { border: none; background: #0000ff; font-size: 15px }
      QTreeView QPushButton:hover { background: #00ff00 }
      QTreeView QPushButton:pressed { background: #ff0000 }`;
    const tree = await mountStaging({ styleSheet });
    const colorOf = async (name) => (await pixelsOf(tree.button(name)))(2, 2);
    tree.view.verticalScrollBar().setValue(20);
    await nextFrame();
    await tree.click('n21');
    expectColor(await colorOf('n21'), '#0000ff');
    expect(getComputedStyle(tree.button('n21').lastElementChild).fontSize).toBe('15px');
    await moveMouse(tree.button('n23'));
    expectColor(await colorOf('n23'), '#00ff00');
    await pressMouse();
    expectColor(await colorOf('n23'), '#ff0000');
    await releaseMouse();
    expect([tree.staged(), tree.delegate.events]).toEqual([['n23'], ['2 n23', '3 n23']]);
    expect([tree.current(), tree.having('aria-selected')]).toEqual(['n21', ['n21']]);
    await pressMouse();
    await moveMouse(tree.button('n24'));
    await releaseMouse();
    tree.button('n25').click();
    expect(tree.staged()).toEqual(['n23', 'n25']);
    expect(await accessibilityViolations(tree.container)).toEqual([]);
  });

  test('works in a shadow root, beside a progress bar that takes the rules of its class', async () => {
    class Progress extends Staging {
      paint(painter, option, index) {
        super.paint(painter, option, index);
        const bar = Object.assign(new QStyleOptionProgressBar(), {
          maximum: 2,
          progress: 1,
          state: option.state | QStyle.State_Horizontal,
        });
        bar.rect = option.rect.adjusted(80, 2, -80, -2);
        option.widget.style().drawControl(QStyle.CE_ProgressBar, bar, painter);
      }
    }
    const host = document.body.appendChild(document.createElement('div'));
    onTestFinished(() => host.remove());
    const delegate = new Progress();
    const styleSheet =
      'QProgressBar { border: none; background: #00ffff } QProgressBar::chunk { background: #ff00ff }';
    const tree = (
      <QTreeView
        headerHidden
        model={new NodeModel(numbered(3))}
        itemDelegate={delegate}
        styleSheet={styleSheet}
      />
    );
    const { container } = render(tree, host.attachShadow({ mode: 'open' }));
    await nextFrame();
    const pixel = await pixelsOf(container.querySelector('[role=treeitem]'));
    expect([pixel(105, 11), pixel(170, 11)]).toEqual(['#ff00ff', '#00ffff']);
    await click(container.querySelector('[aria-label="Stage n1"]'));
    expect(delegate.onStage.mock.lastCall[0].data()).toBe('n1');
  });

  test('is reached by Tab in the current row, and gives the keys and the focus back', async () => {
    const tree = await mountStaging();
    await tree.click('n1');
    await press('Tab');
    expect(document.activeElement).toBe(tree.button('n1'));
    await press('Enter', 'Space');
    expect([tree.staged(), tree.delegate.events.slice(0, 2)]).toEqual([
      ['n1', 'n1'],
      ['2 n1', '3 n1'],
    ]);
    await press('ArrowDown');
    expect([document.activeElement, tree.current()]).toEqual([tree.viewport, 'n2']);
    tree.delegate.onStage.mockImplementation((index) =>
      tree.model.remove(tree.model.root, index.row()),
    );
    await press('Tab', 'Enter');
    expect([document.activeElement, tree.current()]).toEqual([tree.viewport, 'n3']);
  });
});
