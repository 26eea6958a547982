"""Where branches and the arrows of views leave ink, and which colour an item's text has under a sheet."""
from probe import Qt, application, record
from qt import QtCore, QtWidgets
from questions import plain
from spy import ask, new_option

app = application()
Item, Sort = QtWidgets.QStyleOptionViewItem, QtWidgets.QStyleOptionHeader.SortIndicator
MIRRORED = {"direction": Qt.LayoutDirection.RightToLeft}
BRANCHES = "Children,Children Open,Item,Sibling,Item Sibling Children".split(",")
DRAWINGS = [
    *[("PE_IndicatorBranch", "", f"Enabled {state}", fields) for state in BRANCHES for fields in ({}, MIRRORED)],
    *[("PE_IndicatorHeaderArrow", "Header", "Enabled", {"sortIndicator": order}) for order in Sort],
    *[("PE_IndicatorColumnViewArrow", "ViewItem", "Enabled", fields) for fields in ({}, MIRRORED)],
]
RULES = ["", "color:red", "color:red;border:none", "color:red;selection-color:blue", "background:lime",
         "color:red;selection-color:blue;background:lime"]


def ink(style, element, kind, state, fields):
    option = new_option(kind, QtCore.QRect(0, 0, 20, 18), state, fields)
    picture = ask(QtWidgets.QStyleFactory.create(style), element, option)
    inked = [(x, y) for x in range(20) for y in range(18) if picture.pixelColor(x, y).alpha() > 40]
    edges = [pick(point[axis] for point in inked) for pick in (min, max) for axis in (0, 1)] if inked else []
    return [style, element, kind, state, {name: plain(value) for name, value in fields.items()}, edges]


def text_color(rule, state):
    view = QtWidgets.QListView()
    view.setStyleSheet(f"::item{{{rule}}}")
    option = new_option("ViewItem", QtCore.QRect(0, 0, 60, 14), state,
                        {"text": "██", "features": Item.ViewItemFeature.HasDisplay}, view)
    return [rule, state, ask(view.style(), "CE_ItemViewItem", option, view).pixelColor(7, 7).name()]


record({
    "ink": [ink(style, *drawing) for style in ("Fusion", "Windows") for drawing in DRAWINGS],
    "text": [text_color(rule, state) for rule in RULES for state in ("Enabled Active", "Enabled Active Selected")],
})
