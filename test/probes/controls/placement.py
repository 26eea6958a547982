"""In which order does a QDialogButtonBox put the roles, and where is a line edit's clear button?"""
from PyQt6.QtWidgets import QDialogButtonBox, QLineEdit, QProxyStyle, QToolButton

from probe import application, box, record

app = application()


class Told(QProxyStyle):
    def __init__(self, **answers):
        super().__init__("Fusion")
        self.answers = answers

    def styleHint(self, hint, *rest):
        return self.answers[hint.name] if hint.name in self.answers else super().styleHint(hint, *rest)

    def pixelMetric(self, metric, *rest):
        return self.answers[metric.name] if metric.name in self.answers else super().pixelMetric(metric, *rest)


def roles(layout):
    """Those in the left half of a wide box, and those in the right half."""
    row, style = QDialogButtonBox(), Told(SH_DialogButtonLayout=layout)
    row.setStyle(style)
    buttons = [row.addButton("a", QDialogButtonBox.ButtonRole(role)) for role in range(9)]
    row.resize(3000, 40)
    row.show()
    order = sorted(range(9), key=lambda role: buttons[role].x())
    return [[role for role in order if (buttons[role].x() > 1200) == is_right] for is_right in (False, True)]


def clear_button(side, margin):
    edit, style = QLineEdit("a"), Told(PM_LineEditIconSize=side, PM_LineEditIconMargin=margin)
    edit.setStyle(style)
    edit.setClearButtonEnabled(True)
    edit.resize(200, 41)
    edit.show()
    return [side, margin, box(edit.findChild(QToolButton).geometry())]


record({"rolesByLayout": [roles(layout) for layout in range(4)],
        "clearButtonIn200By41": [clear_button(side, margin) for side in (10, 16, 31) for margin in (0, 4)]})
