"""Where a QLineEdit puts the buttons of its actions, and how they widen its size hint."""
from probe import QtWidgets, application, box, pair, record

app = application()
edit = QtWidgets.QLineEdit("a")
edit.setClearButtonEnabled(True)
icon = edit.style().standardIcon(QtWidgets.QStyle.StandardPixmap.SP_DirIcon)
POSITIONS = {"a": 0, "b": 0, "c": 1, "d": 1}
for name, position in POSITIONS.items():
    edit.addAction(icon, QtWidgets.QLineEdit.ActionPosition(position)).setText(name)
edit.resize(300, 22)
edit.show()
buttons = edit.findChildren(QtWidgets.QToolButton)
record({"positions": POSITIONS, "hint": pair(edit.sizeHint()),
        "boxes": {button.defaultAction().text() or "Clear text": box(button.geometry()) for button in buttons}})
