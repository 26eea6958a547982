"""What size hints do labels, tab bars, containers and the parts of a main window have, as their contents vary?

A row is [kind, inputs, sizeHint, minimumSizeHint]; null is a hint that is not asked.
"""
from itertools import product

from PyQt6.QtCore import Qt
from PyQt6.QtGui import QColor, QIcon, QPixmap
from PyQt6.QtWidgets import (QAbstractButton, QDockWidget, QGroupBox, QLabel, QMainWindow, QMenu, QProxyStyle,
                             QScrollArea, QStatusBar, QStyle, QTabBar, QTabWidget, QTextEdit, QToolBox, QWidget)

from layout_cases import UNLIMITED, Probe, app, widget
from probe import pair, record

rows = []


def ask(kind, inputs, target, hint=True, least=True):
    rows.append([kind, inputs, pair(target.sizeHint()) if hint else None,
                 pair(target.minimumSizeHint()) if least else None])


def with_font(target, points):
    font = app.font()
    font.setPointSize(points)
    target.setFont(font)
    return target


def sized(size):
    return Probe(None, widget(size, [1, 1]))


def icon(is_wanted):
    pixmap = QPixmap(16, 16)
    pixmap.fill(QColor('red'))
    return QIcon(pixmap) if is_wanted else QIcon()


# Short words show the width of the column. The counts lie on both sides of each change of column.
for points, most, words in [*product([9], [UNLIMITED, 300], [1, 11, 12, 17, 18, 21, 22, 34, 35, 69, 126, 127, 201, 202, 400]),
                            *product([18], [UNLIMITED], [10, 25, 50, 150, 300])]:
    label = with_font(QLabel(' '.join('i' * words)), points)
    label.setWordWrap(True)
    label.setMaximumWidth(most)
    ask('label', dict(points=points, most=most, words=words), label)

for words in [10, 18, 30, 200, 400]:
    label = with_font(QLabel(' '.join('i' * words)), 9)
    label.setWordWrap(True)
    label.setMargin(12)
    ask('label', dict(points=9, most=UNLIMITED, words=words, margin=12), label)

for mode, scrolls, texts in product(range(4), [False, True], [['Abc'], ['Abcd'], ['WWiiiiMM', '&Abcdefgh']]):
    bar = QTabBar()
    bar.setElideMode(Qt.TextElideMode(mode))
    bar.setUsesScrollButtons(scrolls)
    for text in texts:
        bar.addTab(text)
    ask('tabBar', dict(mode=mode, scrolls=scrolls, texts=texts), bar)

for has_icon, closable in product([False, True], repeat=2):
    bar = QTabBar()
    bar.setTabsClosable(closable)
    bar.addTab(icon(has_icon), 'Abcd')
    ask('tabBar', dict(texts=['Abcd'], icon=has_icon, closable=closable), bar)

for count, scrolls, page in product([1, 3, 8], [False, True], [[10, 10], [300, 80]]):
    tabs = QTabWidget()
    tabs.setUsesScrollButtons(scrolls)
    for _ in range(count):
        tabs.addTab(sized(page), 'Abcd')
    ask('tabWidget', dict(count=count, scrolls=scrolls, page=page), tabs)

for points, contents, policy in product([9, 18], [None, [200, 100], [2000, 2000]], range(3)):
    area = with_font(QScrollArea(), points)
    area.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy(policy))
    if contents:
        area.setWidget(sized(contents))
    ask('scrollArea', dict(points=points, contents=contents, policy=policy), area, least=policy != 1)

for title, checkable in product(['A', 'A longer title'], [False, True]):
    group = QGroupBox(title)
    group.setCheckable(checkable)
    ask('groupBox', dict(title=title, checkable=checkable), group, hint=False)

for points, has_icon in product([9, 18], [False, True]):
    tools = with_font(QToolBox(), points)
    tools.addItem(QWidget(), icon(has_icon), 'Abcd')
    ask('toolBoxTab', dict(points=points, icon=has_icon), tools.findChild(QAbstractButton), least=has_icon)

for sizes, grip in product([[], [[40, 10]], [[40, 30], [70, 10]]], [False, True]):
    status = QStatusBar()
    status.setSizeGripEnabled(grip)
    for size in sizes:
        status.addPermanentWidget(sized(size))
    status.show()
    app.processEvents()
    ask('statusBar', dict(sizes=sizes, grip=grip), status, least=False)

for frame, margin, indent in product([0, 1], [0, 2, 5], [-1, 9]):
    label = QLabel('Abcd', frameShape=QLabel.Shape(frame), margin=margin, indent=indent)
    ask('framedLabel', dict(frameShape=frame, margin=margin, indent=indent), label)

for points, policy in product([9, 18], [0, 2]):
    editor = with_font(QTextEdit(sizeAdjustPolicy=QTextEdit.SizeAdjustPolicy(policy)), points)
    editor.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    editor.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    ask('scroller', dict(points=points, policy=policy), editor, least=False)

for sizes in [[[40, 20]], [[40, 30], [70, 20]], [[40, 20]] * 3]:
    main = QMainWindow()
    tools = main.addToolBar('')
    for size in sizes:
        tools.addWidget(sized(size))
    ask('toolBar', dict(sizes=sizes), tools)

# In `items`, - is a separator, i an item with an icon, c a checkable one, and s one with a shortcut.
for items in ['a', 'ai', 'ac', 'as', 'aics', '-a', 'a-', 'a-a', 'a--a', '--a---a--']:
    menu = QMenu()
    for letter in items:
        action = menu.addSeparator() if letter == '-' else menu.addAction(icon(letter == 'i'), 'Abcd')
        action.setCheckable(letter == 'c')
        action.setShortcut('Ctrl+O' if letter == 's' else '')
    ask('menu', dict(items=items), menu, least=False)


class WithMetrics(QProxyStyle):
    def __init__(self, base, metrics):
        super().__init__(base)
        self.metrics = metrics

    def pixelMetric(self, metric, option=None, target=None):
        name = QStyle.PixelMetric(metric).name
        return self.metrics[name] if name in self.metrics else super().pixelMetric(metric, option, target)


METRICS = [{}, dict(PM_DockWidgetTitleBarButtonMargin=0), dict(PM_DockWidgetTitleBarButtonMargin=8),
           dict(PM_DockWidgetTitleMargin=5), dict(PM_DockWidgetFrameWidth=5), dict(PM_SmallIconSize=8)]
for style, metrics in product(['Fusion', 'Windows'], METRICS):
    app.setStyle(WithMetrics(style, metrics))
    for points, features in [(9, 0), (9, 5), (18, 1)]:
        main, dock = QMainWindow(), with_font(QDockWidget('Title'), points)
        dock.setFeatures(QDockWidget.DockWidgetFeature(features))
        dock.setWidget(sized([1, 1]))
        main.addDockWidget(Qt.DockWidgetArea.LeftDockWidgetArea, dock)
        ask('dock', dict(style=style, metrics=metrics, points=points, features=features), dock, hint=False)

record(rows)
