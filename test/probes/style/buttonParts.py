"""Which primitives, texts and icons does a button draw through its style, and where?

A proxy style under the sheet notes each primitive and text, and the icon is found by its ink. Three faults of Qt's are
left out: a split tool button's focus frame is not mirrored, a pressed one's icon and text shift apart when it is
mirrored, and a push button's arrow ignores a top margin.
"""
import itertools

from probe import application, box, record
from qt import QtCore, QtGui, QtWidgets
from questions import icon, plain
from spy import draw, new_option

app = application()
Qt, SubControl = QtCore.Qt, QtWidgets.QStyle.SubControl
Push, Tool = QtWidgets.QStyleOptionButton.ButtonFeature, QtWidgets.QStyleOptionToolButton.ToolButtonFeature
SIZE = (100, 40)
ICON = {"icon": icon(), "iconSize": QtCore.QSize(16, 16)}
MIRRORED = {"direction": Qt.LayoutDirection.RightToLeft}
FRAME = "*{border:2 solid;margin:3;padding:1}"
seen = []


class Noting(QtWidgets.QProxyStyle):
    def drawPrimitive(self, element, option, painter, widget=None):
        seen.append([element.name, *box(option.rect)])

    def drawItemText(self, painter, rect, flags, palette, enabled, text, role=None):
        seen.extend([["text", *box(rect)]] if text else [])


def case(style, widget, option, element, sheet, state, fields):
    parent = QtWidgets.QWidget()
    made = getattr(QtWidgets, widget)(parent)
    made.setStyleSheet(sheet)
    made.ensurePolished()
    filled = new_option(option, QtCore.QRect(0, 0, *SIZE), f"Enabled {state}", {"text": "Text", **fields}, made)
    picture = QtGui.QImage(*SIZE, QtGui.QImage.Format.Format_RGB32)
    picture.fill(0)
    painter = QtGui.QPainter(picture)
    painter.setLayoutDirection(filled.direction)
    seen.clear()
    draw(made.style(), element, filled, painter, made)
    painter.end()
    ink = QtCore.QRect()
    for x, y in itertools.product(*map(range, SIZE)):
        if picture.pixel(x, y) == 0xFFFF0000:
            ink |= QtCore.QRect(x, y, 1, 1)
    return [style, widget, option, element, sheet, state, {name: plain(value) for name, value in fields.items()},
            sorted(seen + ([] if ink.isEmpty() else [["icon", *box(ink)]]))]


def push_cases():
    menu = {"features": Push.HasMenu}
    for fields in ({}, ICON, {**ICON, **menu}, {**ICON, **menu, **MIRRORED}, {"features": Push.Flat},
                   {"features": Push.DefaultButton | Push.AutoDefaultButton}):
        yield from (("", state, fields) for state in ("Raised HasFocus", "Sunken"))
    for sheet in (FRAME, "*::menu-indicator{width:20}", "*{padding:4}*::menu-indicator{height:9;width:9}"):
        yield sheet, "Raised", menu
    for side, more in itertools.product(("left", "center", "right"), ({}, MIRRORED, menu)):
        yield f"*{{border:none;text-align:{side}}}", "Raised", {**ICON, **more}


def check_cases():
    for sheet in ("", "*{padding:2}", "*::indicator{width:9;height:9}"):
        yield from ((sheet, "HasFocus", fields) for fields in ({}, MIRRORED))
        yield sheet, "On", ICON


def tool_cases():
    whole = {**ICON, "subControls": SubControl.SC_ToolButton, "activeSubControls": SubControl.SC_ToolButton}
    arrow = {**whole, "features": Tool.Arrow, "arrowType": Qt.ArrowType.UpArrow}
    menu = {**whole, "features": Tool.HasMenu}
    split = {**whole, "features": Tool.HasMenu | Tool.MenuButtonPopup,
             "subControls": SubControl.SC_ToolButton | SubControl.SC_ToolButtonMenu}
    for label, fields in itertools.product(list(Qt.ToolButtonStyle)[:4], (arrow, {**whole, **MIRRORED})):
        yield "", "Sunken" if fields is arrow else "Raised", {**fields, "toolButtonStyle": label}
    for state in ("Raised HasFocus", "Raised AutoRaise", "Raised AutoRaise MouseOver", "On AutoRaise"):
        yield "", state, split
    yield "", "Sunken", {**split, "activeSubControls": SubControl.SC_ToolButtonMenu}
    for own in ("", "*{padding:3}", FRAME):
        yield from ((own, "Raised", fields) for fields in (arrow, {**menu, **MIRRORED}, split))
        yield own + "*::menu-indicator{width:20}", "Raised", menu
        yield own + "*::menu-button{width:20}*::menu-arrow{width:6}", "Raised", split
        yield own + "*::menu-button{width:20}*::menu-arrow{padding:1 2}", "Raised", split
        yield own + "*::menu-button{width:20}", "Raised", {**split, "features": Tool.MenuButtonPopup}


KINDS = [
    ("QPushButton", "Button", "CE_PushButton", push_cases),
    ("QCheckBox", "Button", "CE_CheckBox", check_cases),
    ("QRadioButton", "Button", "CE_RadioButton", check_cases),
    ("QToolButton", "ToolButton", "CC_ToolButton", tool_cases),
]
answers = []
for name in ("Fusion", "Windows"):
    app.setStyle(noting := Noting(name))
    answers += [case(name, *kind, *each) for *kind, cases in KINDS for each in cases()]
record(answers)
