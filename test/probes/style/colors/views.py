"""The colours of Fusion's header sections, sort arrow and grid lines, and of its focus frame on a bright highlight."""
from colors import drawing, fit_colors, palette_of, veil
from probe import application
from qt import QtGui, QtWidgets
from spy import ask

app = application()
section = drawing("Fusion", "CE_HeaderSection", "Header", (20, 60))
arrow = drawing("Fusion", "PE_IndicatorHeaderArrow", "Header", (10, 10),
                sortIndicator=QtWidgets.QStyleOptionHeader.SortIndicator.SortUp)
focus = drawing("Fusion", "PE_FrameFocusRect", "FocusRect", (40, 60), "Enabled KeyboardFocusChange")


def is_bright(palette):
    """Above this level the frame jumps to other colours, as the outline of a focused button does."""
    return palette.highlight().color().value() > 200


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
    "BRIGHT_FOCUS_LINE": (focus(0, 30), is_bright),
    "BRIGHT_FOCUS_TOP": (focus(20, 2), is_bright),
    "BRIGHT_FOCUS_BOTTOM": (focus(20, -3), is_bright),
})
