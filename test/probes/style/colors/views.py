"""The colours of Fusion's header sections, sort arrow and grid lines."""
from colors import drawing, fit_colors, palette_of, veil
from probe import application
from qt import QtGui, QtWidgets
from spy import ask

app = application()
section = drawing("Fusion", "CE_HeaderSection", "Header", (20, 60))
arrow = drawing("Fusion", "PE_IndicatorHeaderArrow", "Header", (10, 10),
                sortIndicator=QtWidgets.QStyleOptionHeader.SortIndicator.SortUp)


def grid(names):
    option = QtWidgets.QStyleOption()
    option.palette = palette_of(names)
    return QtGui.QColor.fromRgba(ask(app.style(), "SH_Table_GridLineColor", option) & 0xFFFFFFFF)


fit_colors({
    "SECTION_EDGE": section(5, 0),
    "SECTION_TOP": section(5, 1),
    "SECTION_ABOVE_MIDDLE": section(5, 29),
    "SECTION_BELOW_MIDDLE": section(5, 30),
    "SECTION_BOTTOM": section(5, 55),
    "SECTION_LINE": section(5, -1),
    "SECTION_DIVIDER": veil(section(-1, 15), section(5, 15)),
    "SORT_ARROW": arrow(4, 3),
    "GRID_LINE": grid,
})
