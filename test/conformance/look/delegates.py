"""Delegates that paint, as applications write them. delegates.mjs has the same ones for the library."""
from PyQt6.QtCore import QPoint, QRect, QSize, Qt
from PyQt6.QtGui import QColor, QFont, QPainter
from PyQt6.QtWidgets import (QItemDelegate, QStyle, QStyledItemDelegate, QStyleOptionButton, QStyleOptionProgressBar,
                             QStyleOptionViewItem)

State, Element = QStyle.StateFlag, QStyle.ControlElement


class Tall(QStyledItemDelegate):
    def sizeHint(self, option, index):
        return QSize(100, 34)


class Button(Tall):
    def paint(self, painter, option, index):
        item = QStyleOptionViewItem(option)
        item.rect = option.rect.adjusted(0, 0, -30, 0)
        super().paint(painter, item, index)
        button = QStyleOptionButton()
        button.rect = QRect(option.rect.right() - 26, option.rect.y() + 5, 24, 24)
        button.state = State.State_Enabled
        button.text = "+"
        option.widget.style().drawControl(Element.CE_PushButton, button, painter)


class Progress(Tall):
    def paint(self, painter, option, index):
        bar = QStyleOptionProgressBar()
        bar.rect = option.rect.adjusted(4, 6, -4, -6)
        bar.state = State.State_Enabled | State.State_Horizontal
        bar.maximum, bar.progress = 100, 20 + 60 * index.row()
        bar.text, bar.textVisible = f"{bar.progress}%", True
        option.widget.style().drawControl(Element.CE_ProgressBar, bar, painter)


class Stars(Tall):
    def paint(self, painter, option, index):
        is_selected = option.state & State.State_Selected
        if is_selected:
            painter.fillRect(option.rect, option.palette.highlight())
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(option.palette.highlightedText() if is_selected else option.palette.text())
        painter.translate(option.rect.x(), option.rect.y() + 7)
        for _ in range(3 + index.row()):
            corners = [QPoint(*each) for each in [(10, 0), (16, 19), (0, 7), (20, 7), (4, 19)]]
            painter.drawPolygon(*corners)
            painter.translate(24, 0)
        painter.restore()


class Summary(Tall):
    def paint(self, painter, option, index):
        option.widget.style().drawPrimitive(QStyle.PrimitiveElement.PE_PanelItemViewItem, option, painter, option.widget)
        text = option.rect.adjusted(4, 2, -4, -2)
        painter.save()
        painter.setPen(QColor("#a01010" if option.state & State.State_Active else "#101010"))
        summary = option.fontMetrics.elidedText(index.data(), Qt.TextElideMode.ElideMiddle, text.width())
        painter.drawText(text, Qt.AlignmentFlag.AlignTop, summary)
        font = QFont(option.font)
        font.setBold(True)
        painter.setFont(font)
        painter.drawText(text, Qt.AlignmentFlag.AlignBottom | Qt.AlignmentFlag.AlignRight, "today")
        painter.restore()


DELEGATES = {"button": Button, "progress": Progress, "stars": Stars, "summary": Summary, "older": QItemDelegate}
