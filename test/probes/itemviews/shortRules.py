"""Rules of item views that take a line or two each. The docstring of each function says what it asks."""
from itertools import product

from PyQt6.QtCore import QRect, QSize, Qt
from PyQt6.QtGui import QImage, QPainter, QStandardItem, QStandardItemModel
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import (QColumnView, QItemDelegate, QListView, QProxyStyle, QStyle, QStyleOptionViewItem,
                             QTableView)

from probe import application, record

app = application()


def listOf(texts):
    model = QStandardItemModel()
    for text in texts:
        model.appendRow(QStandardItem(text))
    return model


def typeAhead():
    """The current row after each letter that is typed quickly, by "first row, letters"."""
    app.setKeyboardInputInterval(60000)
    model, answers = listOf(["ab", "b", "Ac", "abc", "ba", "ac"]), {}
    for row, letters in product([0, 2, 5], ["aaaaa", "abc", "ac", "ba", "bb", "az", "Ab"]):
        view, rows = QListView(), []
        view.setModel(model)
        view.setCurrentIndex(model.index(row, 0))
        for letter in letters:
            view.keyboardSearch(letter)
            rows.append(view.currentIndex().row())
        answers[f"{row} {letters}"] = rows
    return answers


def afterRemoval():
    """The current and the selected item of `abcde` once a row goes, by "mode current removed"; b is disabled."""
    answers = {}
    for mode, (row, removed) in product(["Single", "Extended"], [(0, 0), (3, 3), (4, 4), (3, 2)]):
        model, view = listOf("abcde"), QListView()
        model.item(1).setEnabled(mode != "Single")
        view.setModel(model)
        view.setSelectionMode(view.SelectionMode[mode + "Selection"])
        view.setCurrentIndex(model.index(row, 0))
        model.removeRow(removed)
        answers[f"{mode} {row} {removed}"] = [view.currentIndex().data(), *(i.data() for i in view.selectedIndexes())]
    return answers


def sortClicks():
    """The indicator's section and order after clicks on sections 1, 1, 1, 1 and 0, by "clearable InitialSortOrderRole"."""
    answers = {}
    for clearable, first in product([0, 1], [0, 1]):
        model, view, states = QStandardItemModel(1, 2), QTableView(), []
        model.setHeaderData(1, Qt.Orientation.Horizontal, first, Qt.ItemDataRole.InitialSortOrderRole)
        view.setModel(model)
        view.show()
        header = view.horizontalHeader()
        header.setSortIndicatorShown(True)
        header.setSortIndicatorClearable(bool(clearable))
        for section in (1, 1, 1, 1, 0):
            QTest.mouseClick(header.viewport(), Qt.MouseButton.LeftButton, pos=QRect(100 * section, 0, 100, 10).center())
            states.append([header.sortIndicatorSection(), header.sortIndicatorOrder().value])
        answers[f"{clearable} {first}"] = states
    return answers


def thickeningSections():
    """Which of 300 sections make a header thicker if they alone are tall: the last of the first run, and the next."""
    def thickens(section):
        model, view = QStandardItemModel(1, 300), QTableView()
        model.setHeaderData(section, Qt.Orientation.Horizontal, QSize(50, 90), Qt.ItemDataRole.SizeHintRole)
        view.setModel(model)
        return view.horizontalHeader().sizeHint().height() == 90

    ignored = [section for section in range(300) if not thickens(section)]
    return [ignored[0] - 1, ignored[-1] + 1]


def sectionOptions():
    """The "On Sunken position selectedPosition" for each title of four columns, with column 1 and a cell of 3 selected.

    The key is "clickable highlights". Also whether a title is measured in bold, and with a sort indicator that is
    on another section.
    """
    drawn, answers = {}, {}

    class Spy(QProxyStyle):
        def drawControl(self, element, option, painter, widget):
            if element == QStyle.ControlElement.CE_Header and option.orientation == Qt.Orientation.Horizontal:
                flags = [int(flag in option.state) for flag in (QStyle.StateFlag.State_On, QStyle.StateFlag.State_Sunken)]
                drawn[option.section] = " ".join(map(str, flags + [option.position.value, option.selectedPosition.value]))

        def sizeFromContents(self, kind, option, size, widget):
            if kind == QStyle.ContentsType.CT_HeaderSection:
                isWider = option.fontMetrics.horizontalAdvance("title") > widget.fontMetrics().horizontalAdvance("title")
                answers["measured"] = {"isBold": isWider, "hasIndicator": bool(option.sortIndicator.value)}
            return super().sizeFromContents(kind, option, size, widget)

    style, model, view = Spy("Fusion"), QStandardItemModel(2, 4), QTableView()
    view.setModel(model)
    header = view.horizontalHeader()
    header.setStyle(style)
    view.resize(600, 200)
    view.show()
    view.selectColumn(1)
    view.selectionModel().select(model.index(0, 3), view.selectionModel().SelectionFlag.Select)
    for clickable, highlights in [(1, 1), (0, 0)]:
        header.setSectionsClickable(bool(clickable))
        header.setHighlightSections(bool(highlights))
        header.grab()
        answers[f"{clickable} {highlights}"] = [drawn[section] for section in range(4)]
    header.setSortIndicatorShown(True)
    header.sectionSizeHint(2)
    return answers


def columnArrow():
    """The width of a column view's arrow, by the height of its row."""
    answers = {}

    class Spy(QProxyStyle):
        def drawPrimitive(self, element, option, painter, widget):
            if element == QStyle.PrimitiveElement.PE_IndicatorColumnViewArrow:
                answers[option.rect.height()] = option.rect.width()

    app.setStyle(Spy("Fusion"))
    model, view = listOf("abcdefg"), QColumnView()
    for row, height in enumerate([12, 13, 14, 17, 22, 30, 61]):
        model.item(row).setSizeHint(QSize(50, height))
        model.item(row).appendRow(QStandardItem())
    view.setModel(model)
    view.resize(400, 400)
    view.grab()
    return answers


def plainDelegateInset():
    """How far right of its rectangle's edge QItemDelegate starts a text, by the style's PM_FocusFrameHMargin."""
    class Margin(QProxyStyle):
        def pixelMetric(self, metric, *rest):
            return margin if metric == QStyle.PixelMetric.PM_FocusFrameHMargin else super().pixelMetric(metric, *rest)

    def firstInk(draw):
        image = QImage(80, 20, QImage.Format.Format_ARGB32)
        image.fill(0)
        with QPainter(image) as painter:
            draw(painter)
        return min(x for x in range(80) for y in range(20) if image.pixel(x, y))

    margin, rect, answers = 0, QRect(10, 0, 70, 20), {}
    app.setStyle(Margin("Fusion"))
    for margin in (0, 2, 7):
        inset = firstInk(lambda painter: QItemDelegate().drawDisplay(painter, QStyleOptionViewItem(), rect, "H"))
        answers[margin] = inset - firstInk(lambda painter: painter.drawText(rect, 0, "H"))
    return answers


def startDragDistance():
    """The pixels after which Qt takes a press for a drag."""
    return app.startDragDistance()


record({ask.__name__: ask() for ask in (
    typeAhead, afterRemoval, sortClicks, thickeningSections, sectionOptions, columnArrow,
    plainDelegateInset, startDragDistance)})
