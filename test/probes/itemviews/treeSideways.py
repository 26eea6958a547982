"""What do Left and Right do in a tree of three columns that is too narrow for them?

The tree is `open` (with `inner`, which is open and holds `deep`, and `leaf`), `closed` (with `unseen`), `dull`
(open, with the disabled `off` and with `on`) and `last`. A case is "behavior expandable entersChildren scrolled key":
`entersChildren` is the style's SH_ItemView_ArrowKeysNavigateIntoChildren. For each current cell, the answer is the
cell that the key leads to, `toggles`, `scrolls`, or nothing.
"""
from itertools import product

from PyQt6.QtCore import Qt
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import QProxyStyle, QStyle, QTreeWidget, QTreeWidgetItem

from probe import application, record

app = application()
PARENTS = {"open": None, "inner": "open", "deep": "inner", "leaf": "open", "closed": None, "unseen": "closed",
           "dull": None, "off": "dull", "on": "dull", "last": None}


class Style(QProxyStyle):
    enters = 0

    def styleHint(self, hint, *rest):
        isAsked = hint == QStyle.StyleHint.SH_ItemView_ArrowKeysNavigateIntoChildren
        return self.enters if isAsked else super().styleHint(hint, *rest)


style, view, items = Style("Fusion"), QTreeWidget(), {}
view.setStyle(style)
view.setColumnCount(3)
view.setAutoScroll(False)
for name, parent in PARENTS.items():
    items[name] = QTreeWidgetItem(items[parent] if parent else view, [f"{name}{column}" for column in range(3)])
items["off"].setDisabled(True)
view.resize(150, 300)
view.show()
bar = view.horizontalScrollBar()


def press(key, name, column, scrolled):
    for each, item in items.items():
        item.setExpanded(each in ("open", "inner", "dull"))
    view.setCurrentItem(items[name], column)
    app.processEvents()
    bar.setValue(scrolled)
    wasOpen = items[name].isExpanded()
    QTest.keyClick(view, Qt.Key["Key_" + key])
    now = view.currentIndex().data()
    changes = {now: now != f"{name}{column}", "toggles": items[name].isExpanded() != wasOpen, "scrolls": bar.value() != scrolled}
    return " ".join(change for change, happened in changes.items() if happened)


answers = {}
for behavior, expandable, style.enters, scrolled, key in product(
        ["Rows", "Items", "Columns"], [1, 0], [1, 0], [0, 40], ["Left", "Right"]):
    view.setSelectionBehavior(view.SelectionBehavior["Select" + behavior])
    view.setItemsExpandable(bool(expandable))
    answers[f"{behavior} {expandable} {style.enters} {scrolled} {key}"] = {
        f"{name}{column}": press(key, name, column, scrolled)
        for name in ["open", "inner", "leaf", "closed", "dull", "last"] for column in range(3)}
record(answers)
