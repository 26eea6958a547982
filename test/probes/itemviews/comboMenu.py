"""What does the style get told about each item of a combo box's menu-like popup, for two sizes of icon?"""
from PyQt6.QtCore import QSize, Qt
from PyQt6.QtGui import QColor
from PyQt6.QtWidgets import QComboBox, QProxyStyle, QStyle

from probe import application, record

app = application()
seen = {}


class Spy(QProxyStyle):
    def drawControl(self, element, option, painter, widget):
        if element == QStyle.ControlElement.CE_MenuItem:
            seen[option.rect.y()] = {
                "text": option.text, "type": option.menuItemType.name, "checkType": option.checkType.name,
                "checked": option.checked, "iconColumn": option.maxIconWidth,
                "isRed": option.palette.window().color() == QColor("red")}


style, answers = Spy("Fusion"), {}
for side in (16, 30):
    combo = QComboBox()
    combo.setStyle(style)
    combo.setIconSize(QSize(side, side))
    combo.addItems(["current", "this & that", "red"])
    combo.setItemData(2, QColor("red"), Qt.ItemDataRole.BackgroundRole)
    combo.insertSeparator(3)
    combo.show()
    combo.showPopup()
    seen.clear()
    combo.view().grab()
    answers[str(side)] = [seen[y] for y in sorted(seen)]
    combo.hidePopup()
record(answers)
