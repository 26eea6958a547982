"""What size of contents does each control hand to its style's sizeFromContents(), over fonts, labels and ranges?

An entry is [class, font size in pixels, props, the style's metrics, the answer]. It also prints which runs of one
letter are as wide as an empty push button's contents in every font.
"""
import itertools
import string

from PyQt6 import QtWidgets
from PyQt6.QtCore import QSize, Qt
from PyQt6.QtGui import QFont, QFontMetrics, QIcon, QPixmap
from PyQt6.QtWidgets import QProxyStyle, QSlider, QStyle, QToolButton

from probe import application, pair, record

app = application()
ENUMS = {"toolButtonStyle": Qt.ToolButtonStyle, "popupMode": QToolButton.ToolButtonPopupMode, "tickPosition": QSlider.TickPosition}


class Spy(QProxyStyle):
    def __init__(self, metrics):
        super().__init__("Fusion")
        self.metrics = metrics

    def pixelMetric(self, metric, option=None, widget=None):
        return self.metrics[metric.name] if metric.name in self.metrics else super().pixelMetric(metric, option, widget)

    def sizeFromContents(self, kind, option, size, widget):
        self.seen = pair(size) + ([option.toolButtonStyle.value] if kind == QStyle.ContentsType.CT_ToolButton else [])
        return super().sizeFromContents(kind, option, size, widget)


def contents(name, font, props, metrics):
    widget, spy = getattr(QtWidgets, name)(), Spy(metrics)
    widget.setStyle(spy)
    widget.setFont(font)
    for prop, value in props.items():
        if prop == "icon":
            widget.setIconSize(QSize(value, value))
            value = QIcon(QPixmap(value, value)) if value != 17 else QIcon()
        getattr(widget, f"set{prop[0].upper()}{prop[1:]}")(ENUMS[prop](value) if prop in ENUMS else value)
    widget.sizeHint()
    return spy.seen


def font_of(pixels, family="DejaVu Sans", bold=False):
    font = QFont(app.font())
    font.setFamily(family)
    font.setPixelSize(pixels)
    font.setBold(bold)
    return font


def sweep(**choices):
    return [dict(zip(choices, values)) for values in itertools.product(*choices.values())]


# An icon of 17 pixels stands for an icon size without an icon.
LABELS = dict(text=["", "&Open"], icon=[17, 8, 32])
CASES = [
    ("QPushButton", sweep(**LABELS), [{}]),
    ("QToolButton", sweep(**LABELS, toolButtonStyle=range(4)) + sweep(text=["a"], icon=[8], popupMode=[1]), [{}]),
    ("QProgressBar", [{}], sweep(PM_ProgressBarChunkWidth=[0, 8, 9, 10, 30])),
    ("QLineEdit", [{}], sweep(PM_SmallIconSize=[16, 40])),
    ("QSpinBox", sweep(maximum=[9, 99999], prefix=["", "$"], suffix=["", " cm"]), [{}]),
    ("QDoubleSpinBox", sweep(maximum=[10.0 ** digits for digits in (12, 13, 14, 15, 16, 17, 18, 20)]), [{}]),
    ("QSlider", sweep(tickPosition=range(4)), sweep(PM_SliderThickness=[10, 30])),
    ("QScrollBar", [{}], sweep(PM_ScrollBarExtent=[10, 30], PM_ScrollBarSliderMin=[7, 20])),
]
record([
    [name, pixels, props, metrics, contents(name, font_of(pixels), props, metrics)]
    for name, *swept in CASES for pixels in (12, 20) for props, metrics in itertools.product(*swept)
])

fonts = [font_of(*each) for each in itertools.product((9, 12, 31), ("DejaVu Sans", "DejaVu Serif"), (False, True))]
widths = [contents("QPushButton", font, {}, {})[0] for font in fonts]
print("as wide as no label:", [
    (count, letter) for count in range(1, 12) for letter in string.ascii_letters + string.digits
    if widths == [QFontMetrics(font).size(0, letter * count).width() for font in fonts]])
