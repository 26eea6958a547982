"""How much room does a combo box ask its style to put a frame around, for its size hint and its minimum?

`fonts` has the line height and the widths of the texts for each point size. A case is "points iconSide policy
minimumContentsLength hasPlaceholder items", where * marks an item with an icon; its answer is both sizes.
"""
from itertools import product

from PyQt6.QtCore import QSize
from PyQt6.QtGui import QFont, QFontMetrics, QIcon, QPixmap
from PyQt6.QtWidgets import QComboBox, QProxyStyle, QStyle

from probe import application, pair, record

app = application()
PLACEHOLDER = "Choose"


class Bare(QProxyStyle):
    def sizeFromContents(self, kind, option, size, widget):
        return size if kind == QStyle.ContentsType.CT_ComboBox else super().sizeFromContents(kind, option, size, widget)


def font(points):
    sized = QFont(app.font())
    sized.setPointSize(points)
    return sized


style, picture, answers = Bare("Fusion"), QPixmap(64, 64), {"fonts": {}}
picture.fill()
for points in (5, 9, 16):
    metrics = QFontMetrics(font(points))
    answers["fonts"][points] = {
        "height": metrics.height(), "advance": {letter: metrics.horizontalAdvance(letter) for letter in "xX"},
        "ink": {text: metrics.boundingRect(text).width() for text in ("a", "Widest", PLACEHOLDER)}}
for (points, side), policy, length, hasPlaceholder, items in product(
        [(5, 8), (9, 16), (9, 32), (16, 16)], ["AdjustToContents", "AdjustToMinimumContentsLengthWithIcon"], [0, 2, 12],
        [0, 1], ["", "a", "a,Widest", "a*,Widest", "a,Widest*"]):
    combo = QComboBox()
    combo.setStyle(style)
    combo.setFont(font(points))
    combo.setIconSize(QSize(side, side))
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy[policy])
    combo.setMinimumContentsLength(length)
    combo.setPlaceholderText(PLACEHOLDER * hasPlaceholder)
    for item in filter(None, items.split(",")):
        combo.addItem(QIcon(picture) if "*" in item else QIcon(), item.strip("*"))
    name = f"{points} {side} {'fitted' if policy == 'AdjustToContents' else 'fixed'} {length} {hasPlaceholder} {items}"
    answers[name] = pair(combo.sizeHint()) + pair(combo.minimumSizeHint())
record(answers)
