"""How long does a held button wait before each step, and how far does an adaptive spin box step?"""
from PyQt6.QtCore import QAbstractEventDispatcher, QEventLoop, QPoint, Qt
from PyQt6.QtTest import QTest
from PyQt6.QtWidgets import QDoubleSpinBox, QProxyStyle, QScrollBar, QSpinBox, QStyle

from probe import application, record

app = application()


class Paced(QProxyStyle):
    def styleHint(self, hint, *rest):
        return self.rate if hint == QStyle.StyleHint.SH_SpinBox_ClickAutoRepeatRate else super().styleHint(hint, *rest)


def waits(widget, point, count):
    """The interval of the widget's timer after each of its first steps."""
    widget.setRange(0, 9999)
    widget.show()
    QTest.mousePress(widget, Qt.MouseButton.LeftButton, pos=point(widget))
    seen = {}
    while len(seen) < count:
        seen[widget.value()] = QAbstractEventDispatcher.instance().registeredTimers(widget)[-1].interval
        app.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
    QTest.mouseRelease(widget, Qt.MouseButton.LeftButton)
    return list(seen.values())


def accelerated(rate):
    box, style = QSpinBox(accelerated=True), Paced("Fusion")
    style.rate = rate
    box.setStyle(style)
    return waits(box, lambda box: QPoint(box.width() - 6, 5), 28)


def adaptive(value, steps):
    box = QDoubleSpinBox(minimum=-1e6, maximum=1e6, stepType=QSpinBox.StepType.AdaptiveDecimalStepType)
    box.setValue(value)
    box.stepBy(steps)
    return [value, steps, box.value()]


record({
    "scrollBar": waits(QScrollBar(), lambda bar: QPoint(5, bar.height() - 4), 4),
    "acceleratedByRate": {rate: accelerated(rate) for rate in (40, 75, 150)},
    "adaptive": [adaptive(sign * value, steps) for value in (0, 0.05, 0.1, 0.99, 1, 9.9, 10, 55, 100, 101, 1000) for sign in (1, -1) for steps in (1, -1)],
})
