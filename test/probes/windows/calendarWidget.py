"""The texts in a QCalendarWidget's cells, and its size hint without the navigation bar."""
from probe import Qt, QtWidgets, application, pair, record

app = application()
Calendar = QtWidgets.QCalendarWidget


def cells(year, month, first_day):
    calendar = Calendar()
    calendar.setFirstDayOfWeek(Qt.DayOfWeek(first_day))
    calendar.setCurrentPage(year, month)
    model = calendar.findChild(QtWidgets.QTableView).model()
    texts = [str(model.index(row, column).data()) for row in range(7) for column in range(8)]
    return [year, month, first_day, " ".join(texts).strip()]


def hint(horizontal, vertical):
    calendar = Calendar()
    calendar.setNavigationBarVisible(False)
    calendar.setHorizontalHeaderFormat(Calendar.HorizontalHeaderFormat(horizontal))
    calendar.setVerticalHeaderFormat(Calendar.VerticalHeaderFormat(vertical))
    return [horizontal, vertical, pair(calendar.sizeHint())]


record({
    "cells": [cells(*page, day) for page in ((2021, 1), (2021, 2), (2024, 12), (1969, 6)) for day in (1, 3, 7)],
    "hints": [hint(horizontal, vertical) for horizontal in range(4) for vertical in range(2)],
})
