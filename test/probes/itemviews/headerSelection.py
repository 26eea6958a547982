"""What do presses and drags in the headers of a table select, and which cell becomes current?

The table has 4 by 4 cells, and each case starts after a click on the cell in row 1, column 1. A case is "mode
behavior". A step is r or c for the header, then ^ for Control and + for Shift, then the sections that the mouse
goes through; R and C stand for selectRow() and selectColumn(). An answer is the selected cells, as one hex digit
for each row in which column 0 is the lowest bit, the current cell, and the first row in view. With `hidden`, column 0 is
hidden and row 3 is shown first. With `large`, one cell fills the view, which is scrolled to column 2.
"""
from PyQt6.QtCore import QEvent, QPoint, QPointF, Qt
from PyQt6.QtGui import QMouseEvent, QStandardItemModel
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import QTableView

from probe import application, record

app = application()
LEFT, NONE = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


def play(mode, behavior, steps):
    model, view = QStandardItemModel(4, 4), QTableView()
    view.setModel(model)
    view.setSelectionMode(view.SelectionMode[mode + "Selection"])
    view.setSelectionBehavior(view.SelectionBehavior["Select" + behavior])
    view.resize(500, 300)
    view.show()
    window, states = view.windowHandle(), []
    QTest.mouseClick(window, LEFT, NONE, view.viewport().mapTo(view, view.visualRect(model.index(1, 1)).center()))
    for step in steps.split():
        sections = [int(digit) for digit in step if digit.isdigit()]
        if step == "hidden":
            view.hideColumn(0)
            view.verticalHeader().moveSection(3, 0)
        elif step == "large":
            for section in range(4):
                view.setColumnWidth(section, 400)
                view.setRowHeight(section, 200)
            QTest.qWait(20)
            view.horizontalScrollBar().setValue(2)
            view.verticalScrollBar().setValue(0)
        elif step[0] in "RC":
            (view.selectRow if step[0] == "R" else view.selectColumn)(sections[0])
        else:
            header = view.verticalHeader() if step[0] == "r" else view.horizontalHeader()
            held = Qt.KeyboardModifier(0x04000000 * ("^" in step) + 0x02000000 * ("+" in step))
            along = [header.sectionViewportPosition(section) + 15 for section in sections]
            points = [QPoint(5, at) if step[0] == "r" else QPoint(at, 5) for at in along]
            QTest.mousePress(window, LEFT, held, header.mapTo(view, points[0]))
            for point in map(QPointF, points[1:]):
                app.sendEvent(header.viewport(),
                              QMouseEvent(QEvent.Type.MouseMove, point, point, Qt.MouseButton.NoButton, LEFT, held))
            QTest.mouseRelease(window, LEFT, held, header.mapTo(view, points[-1]))
        selected, current = view.selectionModel().isSelected, view.currentIndex()
        cells = "".join("%x" % sum(selected(model.index(r, c)) << c for c in range(4)) for r in range(4))
        states.append(f"{cells}/{current.row()}{current.column()}/{view.verticalScrollBar().value()}")
    view.close()
    return " ".join(states)


STEPS = ["r2 r2 r0", "c2 c0", "r0 r^2 r^0", "r0 r+2 r+1", "c3 c+1 c^2", "r0121", "r3 r^01", "r023 r^32", "r0 r^3 r+2",
         "r^1", "r+3", "r0 r^+2", "r0 r+23", "R2 R0 R0 C3", "r2 R2", "hidden r2 r+3 c2", "hidden r31",
         "large r0 R3", "hidden C0"]
record({f"{mode} {behavior}": {steps: play(mode, behavior, steps) for steps in STEPS}
        for mode in ["No", "Single", "Multi", "Extended", "Contiguous"] for behavior in ["Items", "Rows", "Columns"]})
