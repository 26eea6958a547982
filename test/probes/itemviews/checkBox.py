"""Which events does QStyledItemDelegate.editorEvent() take for an item's check box, and what state follows?

`events` has "taken state" for an unchecked, checkable item, by "type button-or-key place". `items` has the same for
Space, by "flags viewIsEnabled state", where the flags are Enabled, Checkable and Tristate.
"""
from itertools import product

from PyQt6.QtCore import QEvent, QPointF, QRect, Qt
from PyQt6.QtGui import QKeyEvent, QMouseEvent, QStandardItem, QStandardItemModel
from PyQt6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem

from probe import application, record

app = application()
FLAGS = {"E": Qt.ItemFlag.ItemIsEnabled, "C": Qt.ItemFlag.ItemIsUserCheckable, "T": Qt.ItemFlag.ItemIsUserTristate}
PLAIN, CHECK = Qt.KeyboardModifier.NoModifier, Qt.ItemDataRole.CheckStateRole


def send(event, flags="EC", isEnabled=1, state=0):
    model, item, option = QStandardItemModel(), QStandardItem("text"), QStyleOptionViewItem()
    item.setFlags(Qt.ItemFlag(sum(FLAGS[flag].value for flag in flags if flag != "-")))
    item.setData(state, CHECK)
    model.appendRow(item)
    option.rect = QRect(0, 0, 100, 20)
    option.state = QStyle.StateFlag(isEnabled)
    isTaken = QStyledItemDelegate().editorEvent(event, model, option, item.index())
    return f"{int(isTaken)} {item.data(CHECK)}"


events = {}
for kind, name, x in product(["MouseButtonPress", "MouseButtonDblClick", "MouseButtonRelease", "MouseMove"],
                             ["Left", "Right", "Middle"], [10, 50]):
    at, button = QPointF(x, 10), Qt.MouseButton[name + "Button"]
    events[f"{kind} {name} {x}"] = send(QMouseEvent(QEvent.Type[kind], at, at, button, button, PLAIN))
for kind, name in product(["KeyPress", "KeyRelease"], ["Space", "Select", "Return", "A"]):
    events[f"{kind} {name}"] = send(QKeyEvent(QEvent.Type[kind], Qt.Key["Key_" + name], PLAIN))
space = QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_Space, PLAIN)
record({"events": events,
        "items": {f"{''.join(flags)} {isEnabled} {state}": send(space, flags, isEnabled, state)
                  for *flags, isEnabled, state in product("E-", "C-", "T-", [1, 0], [None, 0, 1, 2])}})
