"""Puts questions of geometry to a widget's style, in the form that test/style/geometry.test.ts replays."""
import enum
import os
import random
from pathlib import Path

from probe import box, pair
from qt import QtCore, QtGui, QtWidgets
from spy import ask, new_option

PICTURE = Path(__file__).parent / "style/tile.png"
# More cases, to search for faults: `PROBE_SCALE=50 npm run probe -- NAME`. Record at scale 1.
SCALE = int(os.environ.get("PROBE_SCALE", 1))


def plain(value):
    """A field or an answer as JSON. An icon is `true`."""
    if isinstance(value, enum.Enum):
        return value.value
    if isinstance(value, QtGui.QIcon):
        return not value.isNull()
    if isinstance(value, (QtCore.QRect, QtCore.QSize)):
        return box(value) if isinstance(value, QtCore.QRect) else pair(value)
    return value if isinstance(value, (str, bool, float)) else int(value)


def icon():
    """An icon of 16 by 16 pixels."""
    pixmap = QtGui.QPixmap(16, 16)
    pixmap.fill(QtGui.QColor("red"))
    return QtGui.QIcon(pixmap)


def case(widget, option, elements, style="Fusion", sheet="", size=(120, 30), state="Enabled", contents=(40, 14),
         **fields):
    """Qt's answers for `elements` of a new `widget`, which is a class name. In a sheet, `url(@)` is 12 by 12 pixels."""
    if QtWidgets.QApplication.instance().property("probed") != style:
        QtWidgets.QApplication.setStyle(style)
        QtWidgets.QApplication.instance().setProperty("probed", style)
    parent = QtWidgets.QWidget()
    given = [QtCore.Qt.Orientation.Horizontal] if widget == "QHeaderView" else []
    made = getattr(QtWidgets, widget)(*given, parent)
    if "orientation" in fields and hasattr(made, "setOrientation"):
        made.setOrientation(fields["orientation"])
    made.setStyleSheet(sheet.replace("@", str(PICTURE)))
    made.ensurePolished()
    filled = new_option(option, QtCore.QRect(0, 0, *size), state, fields, made)
    if option == "ViewItem":
        # As a view does. Without it, Qt does not ask the sheet for the size of an item's check box.
        filled.widget = made
    answers = {name: plain(ask(made.style(), name, filled, made, QtCore.QSize(*contents)))
               for name in elements.split()}
    return {"widget": widget, "option": option, "style": style, "sheet": sheet, "size": size, "state": state,
            "contents": contents, "fields": {name: plain(value) for name, value in fields.items()},
            "answers": answers}


class Dice(random.Random):
    """Makes up declarations of the kind that people write."""

    def maybe(self, chance, text):
        return f"{text};" if self.random() < chance else ""

    def lengths(self, low, high, most=4):
        return " ".join(str(self.randint(low, high)) for _ in range(self.randint(1, most)))

    def box(self):
        border = self.choice(["border:none", f"border:{self.randint(1, 3)} solid", "border-bottom:2 solid",
                              "border-radius:3", "border-width:2"])
        fill = self.choice(["red", "red", "qlineargradient(x2:1,stop:0 red,stop:1 blue)"])
        return (self.maybe(0.4, f"background:{fill}") + self.maybe(0.4, border) + self.maybe(0.2, "color:red") +
                self.maybe(0.25, f"margin:{self.lengths(0, 4)}") + self.maybe(0.35, f"padding:{self.lengths(0, 6)}"))

    def size(self):
        return "".join(self.maybe(chance, f"{prefix}{axis}:{self.randint(6, 40)}") for axis in ("width", "height")
                       for prefix, chance in (("", 0.3), ("min-", 0.12), ("max-", 0.06))) + self.maybe(0.15, "image:url(@)")

    def place(self):
        position = f"{self.choice(['top', 'bottom', 'center', ''])} {self.choice(['left', 'right', 'center'])}"
        return (self.maybe(0.35, f"subcontrol-position:{position.strip()}") +
                self.maybe(0.3, f"subcontrol-origin:{self.choice(['margin', 'border', 'padding', 'content'])}") +
                self.maybe(0.12, f"position:{self.choice(['absolute', 'relative'])}") +
                "".join(self.maybe(0.12, f"{side}:{self.randint(-3, 5)}") for side in ("left", "top", "right", "bottom")))

    def part(self):
        return self.box() + self.size() + self.place()

    def direction(self):
        return self.choice([QtCore.Qt.LayoutDirection.LeftToRight] * 3 + [QtCore.Qt.LayoutDirection.RightToLeft])
