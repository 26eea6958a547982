"""Where do menus, bars and docks put what is only drawn? Notes the sub-elements that a style is asked for, the
left edges of labels, the box of an icon, and for handles, separators and grips the box of all their ink."""
import numpy as np
from probe import application, box, record
from qt import QtCore, QtGui, QtWidgets
from questions import icon, plain
from scipy import ndimage
from spy import ask, new_option

app = application()
font = app.font()
font.setStyleStrategy(QtGui.QFont.StyleStrategy.NoAntialias)
app.setFont(font)
Item = QtWidgets.QStyleOptionMenuItem
# A full block inks its whole cell, so its left edge is that of the text.
BLOCK, TEXT_COLOR, ICON_COLOR = "█", 0xff0000fe, 0xffff0000


class Spy(QtWidgets.QProxyStyle):
    def drawPrimitive(self, element, option, painter, widget=None):
        if element == self.asked:
            super().drawPrimitive(element, option, painter, widget)
        else:
            self.parts[element.name] = box(option.rect)


def boxes(mask):
    found = ndimage.find_objects(ndimage.label(mask)[0])
    return sorted([x.start, y.start, x.stop - x.start, y.stop - y.start] for y, x in found)


def case(widget, option, element, size, sheet="", state="Enabled", **fields):
    parent = QtWidgets.QMainWindow()
    made = getattr(QtWidgets, widget)(parent)
    made.setStyleSheet(sheet)
    made.ensurePolished()
    given = new_option(option, QtCore.QRect(0, 0, *size), state, fields, made)
    palette = given.palette
    for role in ("Text", "ButtonText", "WindowText"):
        palette.setColor(getattr(QtGui.QPalette.ColorRole, role), QtGui.QColor(TEXT_COLOR))
    given.palette = palette
    spy.parts, spy.asked = {}, getattr(QtWidgets.QStyle.PrimitiveElement, element, None)
    picture = ask(made.style(), element, given, made)
    pixels = np.frombuffer(picture.bits().asstring(picture.sizeInBytes()), np.uint32).reshape(size[::-1])
    if "text" in fields or "title" in fields:
        found = {"parts": spy.parts, "texts": [each[0] for each in boxes(pixels == TEXT_COLOR)],
                 "icons": boxes(pixels == ICON_COLOR)}
    else:
        [(y, x)] = ndimage.find_objects((pixels != 0).astype(int))
        found = {"ink": [x.start, y.start, x.stop - x.start, y.stop - y.start]}
    return {"style": style, "widget": widget, "option": option, "element": element, "size": size, "sheet": sheet,
            "state": state, "fields": {name: plain(value) for name, value in fields.items()}, "found": found}


CHECKED = {"checkType": Item.CheckType.NonExclusive, "checked": True, "menuHasCheckableItems": True}
PICTURED = {"icon": icon(), "maxIconWidth": 20}
PLAIN = {"text": f"{BLOCK}\t{BLOCK}", "reservedShortcutWidth": 40, "menuItemType": Item.MenuItemType.Normal,
         "checkType": Item.CheckType.NotCheckable, "menuHasCheckableItems": False, "maxIconWidth": 0}
SHEETS = ["", "QMenu{background:white}", "*::item{padding:2 9 4 7;margin:1}",
          "*::item{border:2 solid}*::indicator{width:24;left:3}*::icon{padding:2}*::right-arrow{width:8}"]
cases = []
for style in ("Fusion", "Windows"):
    app.setStyle(spy := Spy(style))
    for sheet in SHEETS:
        for height, fields in ((22, CHECKED | {"menuItemType": Item.MenuItemType.SubMenu}), (22, PICTURED),
                               (30, PICTURED | CHECKED), (40, CHECKED), (22, {})):
            cases.append(case("QMenu", "MenuItem", "CE_MenuItem", (200, height), sheet, **PLAIN | fields))
    for fields in (CHECKED, PICTURED):
        cases.append(case("QComboBox", "MenuItem", "CE_MenuItem", (200, 22), **PLAIN | fields))
    for sheet in ("", "*::title{padding:2 9}", "*::title{padding:2 9;text-align:left}", "*::title{border:3 solid}"):
        cases.append(case("QDockWidget", "DockWidget", "CE_DockWidgetTitle", (200, 24), sheet, title=BLOCK))
    for state, turn in (("Enabled Horizontal", 1), ("Enabled", -1)):
        cases.append(case("QToolBar", "ToolBar", "PE_IndicatorToolBarHandle", (9, 30)[::turn], state=state))
        cases.append(case("QToolBar", "ToolBar", "PE_IndicatorToolBarSeparator", (6, 30)[::turn], state=state))
        if style == "Fusion":
            cases.append(case("QWidget", "", "PE_IndicatorDockWidgetResizeHandle", (40, 6)[::turn], state=state))
    cases.append(case("QSizeGrip", "SizeGrip", "CE_SizeGrip", (17, 17), corner=QtCore.Qt.Corner.BottomRightCorner))
record(cases)
