"""Where do containers put things: beside a plain widget, in a dock area, and in a status bar?"""
from itertools import product

from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import (QDockWidget, QHBoxLayout, QMainWindow, QProxyStyle, QStackedWidget, QStatusBar, QStyle,
                             QToolBox, QWidget)

from layout_cases import Probe, app, widget, window
from probe import box, record


def sized(hint, policy=5):
    return Probe(None, widget(hint, [10, 10], [5, policy]))


def neighbour(container, add):
    """The width that a Preferred widget of 60 px keeps beside a container, in 600 px."""
    host, plain = QWidget(window), sized([60, 20])
    add(container, sized([60, 20]))
    row = QHBoxLayout(host)
    row.addWidget(container)
    row.addWidget(plain)
    host.resize(600, 200)
    host.show()
    return plain.width()


def docks(contents, height):
    """The heights of docks on one side, whose contents are [height hint, policy]."""
    main, made = QMainWindow(), [QDockWidget() for _ in contents]
    main.setCentralWidget(sized([60, 20]))
    for dock, (hint, policy) in zip(made, contents):
        dock.setWidget(sized([50, hint], policy))
        main.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock)
    main.resize(400, height)
    main.show()
    app.processEvents()
    return [contents, height, [dock.height() for dock in made]]


class FrameSpy(QProxyStyle):
    frames = []

    def drawPrimitive(self, element, option, painter, target=None):
        if element == QStyle.PrimitiveElement.PE_FrameStatusBarItem:
            self.frames.append(box(option.rect))


def status(has_grip):
    """The rectangles of two normal widgets and a permanent one, and of the frames around them."""
    bar, items, spy = QStatusBar(window), [sized([40, 20]), sized([70, 20]), sized([50, 20])], FrameSpy('Fusion')
    bar.setStyle(spy)
    bar.setSizeGripEnabled(has_grip)
    bar.addWidget(items[0])
    bar.addWidget(items[1])
    bar.addPermanentWidget(items[2])
    bar.resize(400, 25)
    bar.show()
    app.processEvents()
    spy.frames = []
    bar.grab()
    bar.setStyle(None)
    return [has_grip, [box(item.geometry()) for item in items], spy.frames]


record(dict(
    neighbours=dict(stack=neighbour(QStackedWidget(), QStackedWidget.addWidget),
                    toolBox=neighbour(QToolBox(), lambda tools, page: tools.addItem(page, 'A'))),
    docks=[docks(*each) for each in product(
        [[[40, 5], [100, 5]], [[40, 7], [100, 5]], [[40, 0], [100, 5]], [[40, 5], [100, 5], [200, 5]]], [150, 320, 700])],
    status=[status(False), status(True)]))
